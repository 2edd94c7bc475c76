import { listAt } from '../lists.ts';
import type { Mark } from '../scene/scene.ts';
import type { Coloring } from './coloring.ts';
import type { Placement, Stroke } from './placement.ts';

/** Where there is no room for coloured labels, the ends of the strokes show the colours. */
export function tipDots(
  { ends, rowsBefore, after, isEnd, strip }: Placement,
  strokes: readonly Stroke[],
  { palette, codes }: Coloring,
): Mark[] {
  const forks = new Set(strokes.map(({ node }) => node));
  const byCode = new Map<number, number[]>();
  for (const { node, path } of strokes) {
    const rows = rowsBefore[after[node]!]! - rowsBefore[node]!;
    const isLast = isEnd[node] || (strip ? rows * strip.pitch < 1 : !forks.has(node + 1));
    const code = codes[ends[rowsBefore[node]! + (rows >> 1)]!]!;
    if (isLast && code >= 0) listAt(byCode, code).push(...path.slice(-2));
  }
  return Array.from(byCode, ([code, centres]) => ({
    type: 'dots',
    centres,
    radius: 1.8,
    color: palette[code]!,
  }));
}
