import { join } from 'node:path';
import type { EgpsHeatmap } from '@egps/elements';
import { FOLDER, provide } from '../inputs.ts';
import { frameTimes, load, withElement } from '../page.ts';
import { matrixFile, simulateMatrix } from '../simulated/matrix.ts';
import type { Workload } from '../workload.ts';

const SIZES: [genes: number, samples: number][] = [
  [20_000, 100],
  [20_000, 500],
];
const TAG = 'egps-heatmap';

/** In the page: the milliseconds between frames while this share of each direction is panned across. */
async function pan(heatmap: EgpsHeatmap, share: number): Promise<number[]> {
  const times: number[] = [];
  for (let frame = 0; frame <= 100; frame++) {
    const from = (Math.min(share, 1 - share) * frame) / 101;
    heatmap.view = {
      ...heatmap.view,
      across: [from, from + Math.min(0.9, 5 * share) * (1 - from)],
      down: [from, from + share],
    };
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, frame) => time - times[frame]!);
}

function linesFor([genes, samples]: [number, number]): Promise<string[]> {
  return withElement(TAG, async (page) => {
    const heatmap = page.locator(TAG);
    await page.setInputFiles('input', join(FOLDER, matrixFile(genes, samples)));
    await heatmap.evaluate((element) => element.setAttribute('cluster', 'both'));
    const lines = [
      `${genes} × ${samples}: read, clustered both ways and painted after ${(await heatmap.evaluate(load)).toFixed(1)} s`,
    ];
    for (const share of [0.9, 0.03, 0.002])
      lines.push(`  ${share * genes} rows in view: ${frameTimes(await heatmap.evaluate(pan, share))}`);
    return lines;
  });
}

export const heatmapWorkload: Workload = {
  name: 'browser, heat map',
  async prepare() {
    for (const size of SIZES) await provide(matrixFile(...size), simulateMatrix(...size));
    return [];
  },
  report: async () => [...(await linesFor(SIZES[0]!)), ...(await linesFor(SIZES[1]!))],
};
