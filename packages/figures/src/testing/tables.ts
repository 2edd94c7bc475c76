import type { ScanTable } from '@egps/popgen';
import { textsOf } from '../scene/scene.ts';
import type { Scene } from '../scene/scene.ts';
import { textWidth } from '../scene/text.ts';

/** Windows of 1,000 bases on each contig, with a series for each `[statistic, ...populations]`. */
export function tableOf(
  windows: Record<string, number>,
  columns: string[][],
  value: (row: number) => number,
): ScanTable {
  const chrom = Object.entries(windows).flatMap(([name, count]) => Array.from({ length: count }, () => name));
  const start = Float64Array.from(
    Object.values(windows).flatMap((count) => Array.from({ length: count }, (_, at) => 1000 * at + 1)),
  );
  const series = columns.map(([statistic, ...populations]) => ({
    name: [statistic, ...populations].join('_'),
    statistic: statistic as 'pi',
    populations,
    values: start.map((_, row) => value(row)),
  }));
  return {
    chrom,
    start,
    end: start.map((first) => first + 999),
    length: start.map(() => 1000),
    variants: start.map(() => 7),
    series,
  };
}

/** The texts that stick out of the scene or lie on another. */
export function misplacedTexts(scene: Scene): string[] {
  const boxes = textsOf(scene).map(({ text, x, y, size, anchor = 'start', angle }) => {
    const width = textWidth(text, size);
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const [rise, fall] = [0.72 * size, 0.2 * size];
    return angle
      ? { text, left: x - rise, right: x + fall, top: y - width, bottom: y }
      : { text, left, right: left + width, top: y - rise, bottom: y + fall };
  });
  const isMisplaced = (box: (typeof boxes)[number]) =>
    box.left < 0 ||
    box.top < 0 ||
    box.right > scene.width ||
    box.bottom > scene.height ||
    boxes.some(
      (other) =>
        other !== box &&
        other.left < box.right - 0.01 &&
        box.left < other.right - 0.01 &&
        other.top < box.bottom - 0.01 &&
        box.top < other.bottom - 0.01,
    );
  return boxes.filter(isMisplaced).map(({ text }) => text);
}
