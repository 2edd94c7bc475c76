// Names beside their points: never on each other, and on as few points as can be.
import { contains, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { cornersOf, patchAt, patchesMeet } from '../scene/occupancy.ts';
import type { Patch } from '../scene/occupancy.ts';
import type { Box, Mark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import { isShown } from './points.ts';
import type { Placed } from './points.ts';

const [SIZE, HEIGHT, WIDEST] = [11, 13, 150];
const CELL = 3;
const DISTANCES = [6, 14, 24, 36, 52, 72, 96, 128, 168];
const HEADINGS = [0, 180, 270, 90, 315, 225, 45, 135, 340, 200, 20, 160, 295, 245, 65, 115];
/** What it costs, in pixels of distance, to cover a cell that has a point, to pass over one, and to cross another's line. */
const [COVERING, PASSING, CROSSING] = [9, 8, 25];

/** Counts the cells with a point under an upright patch, from a table of running sums. */
function coverage(placed: Placed, box: Box): (patch: Patch) => number {
  const [stride, rows] = [Math.ceil(box.width / CELL) + 2, Math.ceil(box.height / CELL) + 2];
  const sums = new Int32Array(stride * rows);
  for (let row = 0; row < placed.x.length; row++)
    if (isShown(placed, row))
      sums[
        Math.floor((placed.y[row]! - box.y) / CELL + 1) * stride +
          Math.floor((placed.x[row]! - box.x) / CELL + 1)
      ] = 1;
  for (let row = 1; row < rows; row++)
    for (let at = row * stride + 1, inRow = 0; at < (row + 1) * stride; at++)
      sums[at] = sums[at - stride]! + (inRow += sums[at]!);
  return ({ x, y, along, aside }) => {
    const [left, right] = [Math.floor((x - along - box.x) / CELL), Math.ceil((x + along - box.x) / CELL)];
    const [top, bottom] = [
      stride * Math.floor((y - aside - box.y) / CELL),
      stride * Math.ceil((y + aside - box.y) / CELL),
    ];
    return sums[bottom + right]! - sums[top + right]! - sums[bottom + left]! + sums[top + left]!;
  };
}

/** Rows are placed in their order. `crowded` counts those that found no room. */
export function labelMarks(
  rows: readonly number[],
  names: readonly string[],
  placed: Placed,
  [box, radius]: [box: Box, radius: number],
  theme: Theme,
): { marks: Mark[]; crowded: number } {
  if (rows.length === 0) return { marks: [], crowded: 0 };
  const covered = coverage(placed, box);
  const dots = rows.map((row) => patchAt([placed.x[row]!, placed.y[row]!], 2 * radius, 2 * radius));
  const [labels, lines] = [[] as Patch[], [] as Patch[]];
  const [texts, paths, boxes] = [[] as Mark[], [] as number[][], [] as number[]];
  const meets = (patch: Patch, others: readonly Patch[]): boolean =>
    others.some((other) => patchesMeet(patch, other));
  for (const row of rows) {
    const text = fitText(names[row] || `Row ${row + 1}`, SIZE, Math.min(WIDEST, box.width / 2));
    const [from, width] = [[placed.x[row]!, placed.y[row]!] as Point, textWidth(text, SIZE) + 4];
    let best: { cost: number; label: Patch; line: Patch; end: Point } | undefined;
    for (const distance of DISTANCES)
      for (const heading of best && best.cost <= distance ? [] : HEADINGS) {
        const [end, [cos, sin]] = [
          stepFrom(from, heading, radius + distance - 2),
          stepFrom([0, 0], heading, 1),
        ];
        const side = (share: number): number => (Math.abs(share) < 0.1 ? 0 : Math.sign(share));
        const label = patchAt(
          [end[0] + (side(cos) * width) / 2, end[1] + (Math.round(sin * 0.9) * HEIGHT) / 2],
          width,
          HEIGHT,
        );
        if (!cornersOf(label).every((corner) => contains(box, corner))) continue;
        const line = patchAt(stepFrom(from, heading, radius + (distance - 2) / 2), distance - 2, 1, heading);
        const least = distance + COVERING * Math.min(12, covered(label));
        if (best && least >= best.cost) continue;
        if (meets(label, labels) || meets(label, dots) || meets(label, lines) || meets(line, labels))
          continue;
        let cost = least + (meets(line, lines) ? CROSSING : 0);
        // A line that runs over other points may seem to be theirs.
        for (let along = radius + 4; along < distance; along += 2 * CELL)
          cost += PASSING * Math.sign(covered(patchAt(stepFrom(from, heading, along), CELL, CELL)));
        if (!best || cost < best.cost) best = { cost, label, line, end };
      }
    if (!best) continue;
    const { label, line, end } = best;
    labels.push(label);
    lines.push(line);
    paths.push([...from, ...end]);
    boxes.push(label.x - label.along, label.y - label.aside, width, HEIGHT);
    texts.push({
      type: 'text',
      text,
      x: label.x,
      y: label.y + HALF_CAP_HEIGHT * SIZE,
      size: SIZE,
      color: theme.ink,
      anchor: 'middle',
    });
  }
  return {
    marks: [
      { type: 'boxes', boxes, color: theme.background, opacity: 0.8 },
      { type: 'lines', paths, color: theme.ink, width: 0.6, opacity: 0.7 },
      ...texts,
    ],
    crowded: rows.length - texts.length,
  };
}
