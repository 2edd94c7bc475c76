import { simulateCiri } from '@egps/omics/internal';
import { Random } from '@egps/runtime';
import { expect, test } from 'vitest';
import { drop, save, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();

test('the example gives the isoforms that were simulated', async () => {
  const { page } = workbench;
  await page.getByRole('button', { name: /Circular RNAs/ }).click();
  await page.getByText('1–2 of 5').waitFor();
  const rows = (await save(page, 'Isoforms as TSV')).split('\n').map((row) => row.split('\t'));
  expect(rows.slice(1, 6).map(([, length]) => Number(length))).toEqual([386, 302, 230, 290, 380]);
});

test("a list takes the library file of its own run, and not another's", async () => {
  const { page } = workbench;
  const { list, library } = simulateCiri(
    [{ contig: '1', isoforms: [{ exons: [[1, 300]], reads: 12 }] }],
    new Random(1),
  );
  await drop(page, {
    'b_library_length.list': library,
    'b_jav.list': list,
    'c_library_length.list': 'library_length:\t150\n',
  });
  for (const text of ['1 circRNA, 12 BSJ reads', '2,000 inserts', '1 insert,'])
    await page.getByText(text).waitFor();
  await page.getByRole('button', { name: 'circRNA isoforms', exact: true }).first().click();
  await page.getByText('The library has 2,000 insert lengths').waitFor();
  expect(await page.locator('egps-circrna canvas').getAttribute('aria-label')).toContain('300 nt, 12 reads');
});
