import { expect, test } from 'vitest';
import { drop, press, save, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();

test('the example of counts gives hits, which open as a heat map', async () => {
  const { page } = workbench;
  await press(page, /Simulated RNA-seq counts/);
  await page.getByRole('img', { name: /Volcano plot: treated against control/ }).waitFor();
  expect(await page.locator('egps-deg .remarks').innerText()).toMatch(/^"treated".*Voom/);
  const hits = (await save(page, 'Hits as TSV')).trim().split('\n').length - 1;
  await press(page, `${hits} hits`);
  await page.getByRole('menuitem', { name: 'Open as a heat map' }).click();
  await page
    .locator('egps-heatmap')
    .getByRole('img', { name: `${hits} rows` })
    .waitFor();
});

test('the example of intensities suits MAP', async () => {
  const { page } = workbench;
  await press(page, /Simulated intensities/);
  await page.getByRole('img', { name: /MA plot: treated against control/ }).waitFor();
  expect(await page.locator('egps-map .remarks').innerText()).toMatch(/^M is log2.*Of 5,000 proteins/);
});

test("a matrix finds eGPS's list of one group", async () => {
  const { page } = workbench;
  await drop(page, {
    'group.txt': 'c\nd\n',
    'm.rnaExp': 'ID\ta\tb\tc\td\nx\t1.5\t2.5\t7\t8\ny\t3\t3.5\t3\t4\n',
  });
  await press(page, 'Differential expression');
  await page.getByRole('img', { name: /others against listed/ }).waitFor();
  expect(await save(page, 'Table as TSV')).toContain('x\t-5.5\t');
});
