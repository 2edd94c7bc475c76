// Each set's name, after a key of its colour: beside its shape, or if one has no room there, all in rows above.
import { grouped } from '@egps/runtime/internal';
import { middleOf } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { Occupancy, patchAt } from '../scene/occupancy.ts';
import type { Patch } from '../scene/occupancy.ts';
import type { Box, Mark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import type { Comparison } from './comparison.ts';
import { boundsOf, maskAt } from './polygons.ts';
import type { Polygon } from './polygons.ts';

export interface NameLabel extends Box {
  set: number;
  name: string;
  /** The set's size. */
  total: string;
}

export const NAME_HEIGHT = 20;

const SIZE = 13;
const KEY_WIDTH = 16;
const BOLD = { bold: true };
const GAP = 18;

export function patchOfBox(box: Box): Patch {
  return patchAt(middleOf(box), box.width, box.height);
}

/** They are yet to be placed. */
export function nameLabels({ shown, names, overlaps, view }: Comparison, most: number): NameLabel[] {
  return shown.map((set) => {
    const total = view.values === 'none' ? '' : `(${grouped(overlaps.sizes[set]!)})`;
    const rest = KEY_WIDTH + (total ? textWidth(` ${total}`, SIZE - 1) : 0);
    const name = fitText(names[set]!, SIZE, most - rest, BOLD);
    return { set, name, total, x: 0, y: 0, width: rest + textWidth(name, SIZE, BOLD), height: NAME_HEIGHT };
  });
}

/** Centred rows at the top of a box. */
export function namesInRows(labels: readonly NameLabel[], box: Box): NameLabel[] {
  const rows: NameLabel[][] = [[]];
  const widthOf = (row: readonly NameLabel[]): number =>
    row.reduce((sum, { width }) => sum + width + GAP, -GAP);
  for (const label of labels) {
    if (rows.at(-1)!.length > 0 && widthOf([...rows.at(-1)!, label]) > box.width) rows.push([]);
    rows.at(-1)!.push(label);
  }
  return rows.flatMap((row, line) =>
    row.map((label, at) => ({
      ...label,
      x: box.x + (box.width - widthOf(row)) / 2 + widthOf(row.slice(0, at)) + GAP,
      y: box.y + line * NAME_HEIGHT,
    })),
  );
}

/** Each at its own stretch of the outer edge, where that is farthest from the other shapes. */
export function namesBeside(
  labels: readonly NameLabel[],
  shapes: readonly Polygon[],
  box: Box,
): NameLabel[] | undefined {
  const [taken, corners] = [new Occupancy(box), shapes.flat()];
  const isClear = ({ x, y, width, height }: Box): boolean =>
    !corners.some(([u, v]) => u > x - 2 && u < x + width + 2 && v > y - 2 && v < y + height + 2);
  // Two shapes lie side by side, and have room above.
  const lift = shapes.length === 2 ? 2 : 0;
  const placed: NameLabel[] = [];
  for (const [bit, label] of labels.entries()) {
    const [shape, others] = [shapes[bit]!, shapes.with(bit, [])];
    const middles = others.filter((other) => other.length > 0).map((other) => middleOf(boundsOf(other)));
    const remoteness = ([x, y]: Point): number =>
      middles.reduce((sum, [u, v]) => sum + Math.hypot(x - u, y - v), 0);
    const candidates = shape
      .map((point, at) => ({
        point,
        before: shape.at(at - 1)!,
        remoteness: remoteness(point) - lift * point[1],
      }))
      .filter(({ point }) => maskAt(others, point) === 0)
      .sort((a, b) => b.remoteness - a.remoteness)
      .map(({ point: [x, y], before }) => {
        const angle = Math.atan2(before[0] - x, y - before[1]);
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const lean = (part: number): number => (Math.max(-1, Math.min(1, 2.5 * part)) - 1) / 2;
        return {
          ...label,
          x: x + 7 * cos + lean(cos) * label.width,
          y: y + 7 * sin + lean(sin) * label.height,
        };
      });
    const found = candidates.find(
      (each) => isClear(each) && maskAt(shapes, middleOf(each)) === 0 && taken.claim(patchOfBox(each)),
    );
    if (!found) return undefined;
    placed.push(found);
  }
  return placed;
}

export function nameMarks(
  { x, y, name, total, width }: NameLabel,
  color: string,
  ink: string,
  theme: Theme,
): Mark[] {
  const baseline = y + NAME_HEIGHT / 2 + HALF_CAP_HEIGHT * SIZE;
  return [
    { type: 'dots', centres: [x + 6, y + NAME_HEIGHT / 2], radius: 5.5, color },
    { type: 'text', text: name, x: x + KEY_WIDTH, y: baseline, size: SIZE, color: ink, ...BOLD },
    ...(total
      ? [
          {
            type: 'text',
            text: total,
            x: x + width,
            y: baseline,
            size: SIZE - 1,
            color: theme.muted,
            anchor: 'end',
          } as const,
        ]
      : []),
  ];
}
