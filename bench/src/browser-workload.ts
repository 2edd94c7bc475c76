import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { EgpsScan } from '@egps/elements';
import type { Page } from 'playwright-core';
import { LARGE_TABLE, LARGE_VCF, provideLarge, scanCommand } from './growth-workload.ts';
import { FOLDER, readOutput } from './inputs.ts';
import { measure } from './measure.ts';
import { frameTimes, withElement } from './page.ts';
import type { Workload } from './workload.ts';

const WINDOWS = 1e6;

/** In the page. */
async function scanChosenFiles(scan: EgpsScan): Promise<{ seconds: number; values: number[] }> {
  const [data, table] = Array.from(document.querySelector('input')!.files!);
  const started = performance.now();
  await new Promise((resolve, reject) => {
    scan.addEventListener('egps-load', resolve);
    scan.addEventListener('egps-error', ({ detail }) => reject(new Error(detail.message)));
    Object.assign(scan, { options: { stats: ['fst'] }, files: { table }, data });
  });
  return { seconds: (performance.now() - started) / 1000, values: [...scan.table!.series[0]!.values] };
}

/** In the page: the milliseconds between frames while a simulated table is panned at three zooms. */
async function pan(scan: EgpsScan, windows: number): Promise<number[]> {
  const each = windows / 20;
  const column = (value: (row: number) => number): Float64Array =>
    Float64Array.from({ length: windows }, (_, row) => value(row));
  const series = (['pi', 'tajima_d', 'pbs'] as const).flatMap((statistic, at) =>
    ['A', 'B'].map((name, shift) => ({
      name: `${statistic}_${name}`,
      statistic,
      populations: [name],
      values: column((row) => Math.sin(row * row + at + shift) * Math.sin(row / 9000)),
    })),
  );
  const chrom = Array.from({ length: windows }, (_, row) => `chr${1 + Math.floor(row / each)}`);
  const [start, end] = [column((row) => 1000 * (row % each) + 1), column((row) => 1000 * ((row % each) + 1))];
  await new Promise((resolve) => {
    scan.addEventListener('egps-load', resolve);
    scan.data = { chrom, start, end, length: column(() => 1000), variants: column(() => 5), series };
  });
  const gaps: number[] = [];
  for (const span of [0.9 * windows, windows / 100, 500]) {
    let last = await new Promise(requestAnimationFrame);
    for (let frame = 0; frame < 100; frame++) {
      const [from, to] = [0, span]
        .map((offset) => Math.floor(offset + (frame * span) / 1000))
        .map((row) => ({ chrom: chrom[row]!, position: start[row]! }));
      scan.view = { region: { from: from!, to: to! } };
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
  }
  return gaps;
}

async function scanLine(page: Page): Promise<string> {
  await page.setInputFiles(
    'input',
    [LARGE_VCF, LARGE_TABLE].map((name) => join(FOLDER, name)),
  );
  const { seconds, values } = await page
    .locator('egps-scan')
    .evaluate(scanChosenFiles, undefined, { timeout: 0 });
  const inNode = measure(scanCommand(LARGE_VCF)).seconds;
  const expected = readOutput('ours.tsv')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => Number(line.split('\t').at(-1)));
  if (
    values.length !== expected.length ||
    values.some((value, row) => Math.abs(value - expected[row]!) > 1e-9)
  )
    throw new Error("The browser's scan differs from the command's.");
  const bytes = Number(execFileSync('sh', ['-c', 'gzip -dc "$0" | wc -c', LARGE_VCF], { cwd: FOLDER }));
  return `scan of ${(bytes / 1e9).toFixed(2)} GB of text: ${seconds.toFixed(1)} s in Chromium, ${inNode.toFixed(1)} s in Node; the same ${values.length} windows (one run)`;
}

export const browserWorkload: Workload = {
  name: 'browser, VCF',
  async prepare() {
    await provideLarge();
    return [];
  },
  report: () =>
    withElement('egps-scan', async (page) => [
      await scanLine(page),
      `panning ${WINDOWS} windows of 6 columns: ${frameTimes(await page.locator('egps-scan').evaluate(pan, WINDOWS))}`,
    ]),
};
