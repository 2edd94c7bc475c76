import { join } from 'node:path';
import type { EgpsAlignment, EgpsDistances } from '@egps/elements';
import type { Page } from 'playwright-core';
import { FOLDER, provide } from '../inputs.ts';
import { frameTimes, load, withElement } from '../page.ts';
import { simulateAlignment } from '../simulated/sequences.ts';
import type { Workload } from '../workload.ts';

type Size = [sequences: number, columns: number];

const TALL: Size = [10_000, 30_000];
const WIDE: Size = [100, 1_000_000];
const MANY: Size = [10_000, 2000];
const MATRIX: Size = [5000, 2000];

const fileOf = (size: Size): string => `${size.join('x')}.fasta`;

/** In the page: the milliseconds between frames while a view moves by so many cells a frame. */
async function scroll(
  viewer: EgpsAlignment | EgpsDistances,
  [view, step]: [object, number],
): Promise<number[]> {
  const gaps: number[] = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 100; frame++) {
    viewer.view = { ...view, left: step * frame, top: (step * frame) / 3 };
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

function linesFor(
  tag: string,
  size: Size,
  views: Record<string, [view: object, step: number]>,
): Promise<string[]> {
  return withElement(tag, async (page: Page) => {
    await page.setInputFiles('input', join(FOLDER, fileOf(size)));
    const lines = [
      `<${tag}> of ${size.join(' × ')}: first paint after ${(await page.locator(tag).evaluate(load)).toFixed(1)} s`,
    ];
    for (const [name, moving] of Object.entries(views))
      lines.push(`  ${name}: ${frameTimes(await page.locator(tag).evaluate(scroll, moving))}`);
    return lines;
  });
}

export const viewersWorkload: Workload = {
  name: 'browser, sequences and distances',
  async prepare() {
    for (const size of [TALL, WIDE, MANY, MATRIX]) await provide(fileOf(size), simulateAlignment(...size));
    return [];
  },
  async report() {
    const zooms: Parameters<typeof linesFor>[2] = {
      letters: [{}, 1.3],
      'colours only': [{ cellWidth: 0.5, cellHeight: 0.5 }, 20],
    };
    return [
      ...(await linesFor('egps-alignment', TALL, zooms)),
      ...(await linesFor('egps-alignment', WIDE, zooms)),
      ...(await linesFor('egps-distances', MATRIX, {
        table: [{}, 1.3],
        'heat map': [{ mode: 'heatmap', cell: 0.5 }, 20],
      })),
      ...(await linesFor('egps-tree', MANY, {})),
    ];
  },
};
