import type { ScanTable } from '@egps/popgen';
import { textsOf } from '../scene/scene.ts';
import type { Scene, TextMark } from '../scene/scene.ts';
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

type Corners = [number, number][];

function cornersOf(mark: TextMark): Corners {
  const { text, x, y, size, anchor = 'start', angle = 0 } = mark;
  const width = textWidth(text, size, mark);
  const left = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [top, bottom] = [-0.72 * size, 0.2 * size];
  const upright: Corners = [
    [left, top],
    [left + width, top],
    [left + width, bottom],
    [left, bottom],
  ];
  return upright.map(([a, b]) => [x + a * cos - b * sin, y + a * sin + b * cos]);
}

/** Whether all of `b` lies beyond one of the sides of `a`. */
function isBeyond(a: Corners, b: Corners): boolean {
  return a.some(([x, y], at) => {
    const [dx, dy] = [a[(at + 1) % 4]![0] - x, a[(at + 1) % 4]![1] - y];
    return b.every((corner) => dx * (corner[1] - y) - dy * (corner[0] - x) <= 0.01 * Math.hypot(dx, dy));
  });
}

/** The texts that stick out of the scene or lie on another. */
export function misplacedTexts(scene: Scene): string[] {
  const texts = textsOf(scene).map((mark) => ({ text: mark.text, corners: cornersOf(mark) }));
  const isMisplaced = ({ corners }: (typeof texts)[number]) =>
    corners.some(([x, y]) => x < 0 || y < 0 || x > scene.width || y > scene.height) ||
    texts.some(
      (other) =>
        other.corners !== corners && !isBeyond(corners, other.corners) && !isBeyond(other.corners, corners),
    );
  return texts.filter(isMisplaced).map(({ text }) => text);
}
