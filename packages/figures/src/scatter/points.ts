import type { Box, Mark } from '../scene/scene.ts';
import type { Scale } from './axes.ts';
import { stampedDots, thinnedDots } from './dots.ts';
import type { Dots } from './dots.ts';

/** Points by their rows. One with a NaN is not drawn, and one with an infinity is pinned to the edge. */
export interface Cloud {
  x: Float64Array;
  y: Float64Array;
  /** From back to front. */
  classes: readonly { rows: ArrayLike<number>; color: string }[];
}

/** In pixels; NaN for a point that is out of view. */
export interface Placed {
  x: Float64Array;
  y: Float64Array;
}

/** How far inside the box a pinned point lies. */
const PIN = 5;

function pixelsOf(values: Float64Array, scale: Scale): Float64Array {
  const [[from, to], [first, last]] = [scale.range(), scale.domain()] as [[number, number], [number, number]];
  const slope = (to - from) / (last - first);
  const pixels = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const at = from + slope * (values[row]! - first);
    pixels[row] =
      at >= from && at <= to ? at : at === Infinity ? to - PIN : at === -Infinity ? from + PIN : NaN;
  }
  return pixels;
}

export function placePoints(cloud: Cloud, x: Scale, y: Scale): Placed {
  return { x: pixelsOf(cloud.x, x), y: pixelsOf(cloud.y, y) };
}

export const isShown = ({ x, y }: Placed, row: number): boolean => !Number.isNaN(x[row]! + y[row]!);

/** A triangle that points off the scale. */
function pinOf(cloud: Cloud, placed: Placed, row: number): number[] {
  const [x, y] = [placed.x[row]!, placed.y[row]!];
  const [dx, dy] = Number.isFinite(cloud.y[row])
    ? [4 * Math.sign(cloud.x[row]!), 0]
    : [0, -4 * Math.sign(cloud.y[row]!)];
  return [x + dx, y + dy, x - dx + dy, y - dy - dx, x - dx - dy, y - dy + dx];
}

/** For print every dot is drawn; on `screen`, only those that show; and while the view is `moving`, a picture of them. */
export type Finish = 'print' | 'screen' | 'moving';

export interface PointLook {
  box: Box;
  radius: number;
  finish: Finish;
  background: string;
}

/** Fewer dots are quick to draw as they are. */
const MANY_DOTS = 1500;

export function pointMarks(
  cloud: Cloud,
  placed: Placed,
  { box, radius, finish, background }: PointLook,
): Mark[] {
  const pins: Mark[] = [];
  const all = cloud.classes.map(({ rows, color }): Dots => {
    const [centres, paths] = [[] as number[], [] as number[][]];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!;
      if (!isShown(placed, row)) continue;
      if (Number.isFinite(cloud.x[row]! + cloud.y[row]!)) centres.push(placed.x[row]!, placed.y[row]!);
      else paths.push(pinOf(cloud, placed, row));
    }
    if (paths.length > 0) pins.push({ type: 'polygons', paths, color });
    return { centres, color };
  });
  const count = all.reduce((sum, { centres }) => sum + centres.length / 2, 0);
  if (finish === 'print' || count < MANY_DOTS)
    return [...all.map((dots): Mark => ({ type: 'dots', ...dots, radius })), ...pins];
  if (finish === 'moving') return [stampedDots(all, box, radius, background), ...pins];
  return [...all.flatMap((dots) => thinnedDots(dots, box, radius)), ...pins];
}

/** The row of the nearest point within reach. */
export function nearestPoint(placed: Placed, x: number, y: number, reach: number = 8): number | undefined {
  let [nearest, least] = [undefined as number | undefined, reach * reach];
  for (let row = 0; row < placed.x.length; row++) {
    const distance = (placed.x[row]! - x) ** 2 + (placed.y[row]! - y) ** 2;
    if (distance < least) [nearest, least] = [row, distance];
  }
  return nearest;
}
