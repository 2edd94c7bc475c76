import { expect, test } from 'vitest';
import { completed } from './connections.ts';
import { press, save, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();

test.each([
  [/Simulated RNA-seq counts/, /Volcano plot/],
  [/Simulated intensities/, /MA plot/],
])("the top hit of %s leads to a tree, from the panel's files", async (example, figure) => {
  const { page } = workbench;
  await press(page, example);
  await page.getByRole('img', { name: figure }).press('n');
  await press(page, 'Selected');
  await page.getByRole('menuitem', { name: 'Build the gene tree' }).click();
  await page
    .locator('egps-gene egps-tree')
    .getByRole('img', { name: /8 tips/ })
    .waitFor();
  expect(await save(page, 'Tree as Newick')).toMatch(/\('?species_G'?:[\d.e-]+,'?species_H'?:[\d.e-]+\)/);
});

test('the example of a gene has a broken copy', async () => {
  const { page } = workbench;
  await press(page, /A simulated gene in eight species/);
  await page.getByText('Frame shifts in species_F (codon 44)').waitFor();
  expect(await save(page, 'Flags as TSV')).toContain('species_F\tstop\t91\t');
});

test('a link follows the preferences, but for an assembly that the element knows', () => {
  const preferences = { of: () => ({ browser: 'ucsc-euro', assembly: 'mm39' }) };
  const urlOf = (more) =>
    completed({ action: 'genome-browser', query: '1:5-9', ...more }, [], preferences).url;
  expect(urlOf({})).toBe('https://genome-euro.ucsc.edu/cgi-bin/hgTracks?db=mm39&position=chr1:5-9');
  expect(urlOf({ assembly: 'hg19' })).toContain('db=hg19');
});
