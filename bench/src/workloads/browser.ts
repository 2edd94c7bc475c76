import type { EgpsScan } from '@egps/elements';
import { frameTimes, withElement } from '../page.ts';
import type { Workload } from '../workload.ts';

const WINDOWS = 1e6;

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

export const browserWorkload: Workload = {
  name: 'browser, windows',
  prepare: () => Promise.resolve([]),
  report: () =>
    withElement('egps-scan', async (page) => [
      `panning ${WINDOWS} windows of 6 columns: ${frameTimes(await page.locator('egps-scan').evaluate(pan, WINDOWS))}`,
    ]),
};
