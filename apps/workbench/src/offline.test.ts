import { expect, test } from 'vitest';
import { downloaded, finished, menu, press, useWorkbench } from './testing/browser.ts';

const workbench = useWorkbench({ serviceWorkers: 'allow' });

test('once loaded, it starts, analyses and exports with no network', async () => {
  const { page } = workbench;
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
  await page.reload();
  await press(page, /four clades/);
  await finished(page);
  expect(
    (await downloaded(page, () => menu(page, 'File', 'Export the figure', 'As PDF'))).toString('latin1'),
  ).toMatch(/^%PDF[^]*Arimo/);
});
