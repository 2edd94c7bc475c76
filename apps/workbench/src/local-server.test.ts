import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { finished, press, save, useWorkbench } from './testing/browser.ts';

const workbench = useWorkbench();

test('egps open loads the files that it is given, and reads them by ranges', async () => {
  const { page } = workbench;
  const [node, script] = [
    process.env.EGPS_NODE ?? process.execPath,
    join(import.meta.dirname, '../../../packages/cli/dist/egps.js'),
  ];
  const words = 'open simulated-sweep.vcf.bgz simulated-populations.tsv --port 0 --print-only'.split(' ');
  const server = spawn(node, [script, ...words], { cwd: join(import.meta.dirname, '../dist/examples') });
  onTestFinished(() => void server.kill());
  await page.goto(String(await once(server.stdout, 'data')).trim());
  await page.getByText('3 groups').waitFor();
  await press(page, 'Window scan');
  expect(await save(page, 'Table as TSV')).toMatch(/^chrom.*pi_Highland/);
  await press(page, 'Look');
  await finished(page);
  const ranged = page.waitForResponse((response) => response.status() === 206);
  await page.locator('egps-vcf').evaluate((vcf) => void (vcf.view = { percent: 90 }));
  expect((await ranged).url()).toMatch(/\/[\da-f]{32}\/files\/0$/);
});
