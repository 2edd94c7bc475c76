import { expect, test } from 'vitest';
import { drop, press, save, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();

test('the example is aligned, and leads on to a tree', async () => {
  const { page } = workbench;
  await press(page, /From sequences to a tree/);
  await page.getByText(/Aligned 24 protein sequences/).waitFor();
  await page.locator('egps-alignment').getByRole('button', { name: 'Tree', exact: true }).click();
  await page
    .locator('egps-tree')
    .getByText(/Tree: /)
    .waitFor();
  expect((await save(page, /Newick/)).match(/protein_\d+/g)).toHaveLength(24);
});

test('unaligned sequences are aligned', async () => {
  const { page } = workbench;
  await drop(page, { 'raw.fa': '>a\nMKVLAAGIWDERTYHC\n>b\nMKVLAAGIWTYHC\n' });
  await page
    .getByRole('complementary', { name: 'Data' })
    .getByRole('button', { name: 'Align', exact: true })
    .click();
  await page.getByText(/Aligned 2 protein sequences/).waitFor();
  expect(await save(page, 'Alignment as FASTA')).toBe('>a\nMKVLAAGIWDERTYHC\n>b\nMKVLAAGIW---TYHC\n');
});
