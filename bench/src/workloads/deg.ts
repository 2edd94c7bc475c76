import { join } from 'node:path';
import type { EgpsDeg } from '@egps/elements';
import { FOLDER, provide } from '../inputs.ts';
import { frameTimes, load, withElement } from '../page.ts';
import { matrixFile, simulateMatrix } from '../simulated/matrix.ts';
import type { Workload } from '../workload.ts';

const SIZE: [genes: number, samples: number] = [60_000, 8];
const TAG = 'egps-deg';

/** In the page: the milliseconds between frames while this share of each axis is panned through the thick of the points. */
async function pan(deg: EgpsDeg, [plot, share]: readonly ['volcano' | 'ma', number]): Promise<number[]> {
  const times: number[] = [];
  for (let frame = 0; frame <= 100; frame++) {
    const from = (1 - share) * (0.4 + frame / 500);
    const top = plot === 'ma' ? from : (1 - share) * (0.99 - frame / 1000);
    deg.view = { ...deg.view, plot, across: [from, from + share], down: [top, top + share] };
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, frame) => time - times[frame]!);
}

export const degWorkload: Workload = {
  name: 'browser, differential expression',
  async prepare() {
    await provide(matrixFile(...SIZE), simulateMatrix(...SIZE));
    return [];
  },
  report: () =>
    withElement(TAG, async (page) => {
      const deg = page.locator(TAG);
      await page.setInputFiles('input', join(FOLDER, matrixFile(...SIZE)));
      await deg.evaluate(async (element: EgpsDeg) => {
        const heading = await document.querySelector('input')!.files![0]!.slice(0, 1000).text();
        const groups = heading.split('\n')[0]!.split('\t').slice(1, 5).join('\n');
        Object.assign(element, { controls: true, groups, options: { scale: 'log2' } });
      });
      const lines = [
        `${SIZE.join(' × ')}: read, tested and painted after ${(await deg.evaluate(load)).toFixed(1)} s`,
      ];
      for (const plot of ['volcano', 'ma'] as const)
        for (const share of [0.9, 0.3, 0.05])
          lines.push(
            `  ${plot}, ${100 * share}% of each axis in view: ${frameTimes(await deg.evaluate(pan, [plot, share] as const))}`,
          );
      return lines;
    }),
};
