// The signs of an UpSet plot, their legend, and its ring chart.
import { arcPath } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import type { Box, Mark } from '../scene/scene.ts';
import { HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import { mixed } from '../scene/theme.ts';
import type { Theme } from '../scene/theme.ts';
import type { Comparison } from './comparison.ts';
import { traced } from './polygons.ts';
import type { Bar } from './upset-bars.ts';
import { MARGIN } from './wording.ts';

export type Sign = 'in' | 'out' | 'ignored' | 'star' | 'added';

export const MOST_RINGS = 8;
export const ADDED_COLOR = '#d55e00';

const STAR_COLOR = '#e69f00';
const SIZE = 11;
const LEGEND_ROW = 17;
const MEANINGS: Record<Sign, string> = {
  in: 'In the set',
  out: 'Not in the set',
  ignored: 'Ignored',
  added: 'Added bar',
  star: 'Starred',
};

/** So much of the ink over the background. */
export function tint({ ink, background }: Theme, share: number): string {
  return mixed(background, ink, share);
}

/** One sign at each of some points. `color` is that of a bar. */
export function signMark(
  sign: Sign,
  points: readonly Point[],
  radius: number,
  color: string,
  theme: Theme,
): Mark {
  if (sign === 'ignored')
    return {
      type: 'boxes',
      boxes: points.flatMap(([x, y]) => [x - radius, y - 0.75, 2 * radius, 1.5]),
      color: theme.muted,
    };
  if (sign === 'added')
    return {
      type: 'boxes',
      boxes: points.flatMap(([x, y]) => [x - radius, y - radius, 2 * radius, 2 * radius]),
      color: ADDED_COLOR,
    };
  if (sign !== 'star')
    return { type: 'dots', centres: points.flat(), radius, color: sign === 'in' ? color : tint(theme, 0.16) };
  const star = ([x, y]: Point): number[] =>
    traced(10, (angle) => {
      const reach = radius * (1 + 0.42 * Math.cos(5 * angle));
      return [x + reach * Math.sin(angle), y - reach * Math.cos(angle)];
    }).flat();
  return { type: 'polygons', paths: points.map(star), color: STAR_COLOR };
}

/** In rows from the left, for the signs that some bar has. */
export function upSetLegend(
  bars: readonly Bar[],
  width: number,
  top: number,
  theme: Theme,
): { marks: Mark[]; bottom: number } {
  const signs: Sign[] = ['in', 'out'];
  if (bars.some(({ out }) => out)) signs.push('ignored', 'added');
  if (bars.some(({ starred }) => starred)) signs.push('star');
  const widths = signs.map((sign) => textWidth(MEANINGS[sign], SIZE) + 28);
  const start = Math.max(MARGIN, width - MARGIN + 14 - widths.reduce((sum, each) => sum + each));
  let [x, y] = [start, top + 6];
  const marks = signs.flatMap((sign, at): Mark[] => {
    if (x + widths[at]! > width + 3) [x, y] = [start, y + LEGEND_ROW];
    const left = x;
    x += widths[at]!;
    return [
      signMark(sign, [[left + 5, y]], 4.5, tint(theme, 0.85), theme),
      {
        type: 'text',
        text: MEANINGS[sign],
        x: left + 14,
        y: y + HALF_CAP_HEIGHT * SIZE,
        size: SIZE,
        color: theme.ink,
      },
    ];
  });
  return { marks, bottom: y + 12 };
}

/** Sets overlap, so each has a ring of its own, of which the whole is the union. The largest is outermost. */
export function ringMarks({ shown, overlaps, colors }: Comparison, box: Box, theme: Theme): Mark[] {
  const { sizes, union } = overlaps;
  const sets = shown.toSorted((a, b) => sizes[b]! - sizes[a]!).slice(0, MOST_RINGS);
  const outer = Math.min(box.width, box.height - 18, 170) / 2;
  const centre: Point = [box.x + box.width / 2, box.y + (box.height - 18) / 2];
  const step = Math.min(0.2, 0.72 / sets.length) * outer;
  const band = (radius: number, share: number, color: string): Mark => ({
    type: 'polygons',
    paths: [
      [
        ...arcPath(centre, radius, -90, 360 * share - 90),
        ...arcPath(centre, radius - 0.8 * step, 360 * share - 90, -90),
      ],
    ],
    color,
  });
  return [
    ...sets.flatMap((set, at) => [
      band(outer - at * step, 1, tint(theme, 0.08)),
      band(outer - at * step, sizes[set]! / union || 0, colors[set]!),
    ]),
    {
      type: 'text',
      text: 'Share of the union',
      x: centre[0],
      y: centre[1] + outer + 14,
      size: box.width < 95 ? 9 : SIZE,
      color: theme.ink,
      anchor: 'middle',
    },
  ];
}
