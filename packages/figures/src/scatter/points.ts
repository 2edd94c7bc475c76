import type { Box, Mark } from '../scene/scene.ts';
import type { Scale } from './axes.ts';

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

/** A canvas fills many small paths far faster than one that spans it. */
const DOTS_A_MARK = 1;

/**
 * For the screen. A dot covers the whole of its cell of a grid, so one for each cell will do,
 * and cells that are surrounded by others are drawn as boxes.
 */
function thinned(centres: readonly number[], box: Box, radius: number, color: string): Mark[] {
  const size = radius / Math.SQRT2;
  const stride = Math.ceil(box.width / size) + 3;
  const taken = new Int32Array(stride * (Math.ceil(box.height / size) + 3));
  for (let at = 0; at < centres.length; at += 2)
    taken[
      Math.floor((centres[at + 1]! - box.y) / size + 1) * stride +
        Math.floor((centres[at]! - box.x) / size + 1)
    ] ||= at + 1;
  const [boxes, marks] = [[] as number[], [] as Mark[]];
  let dots: number[] = [];
  let lastInner = -2;
  for (let cell = stride; cell < taken.length - stride; cell++) {
    const own = taken[cell]!;
    if (own === 0) continue;
    if (taken[cell - 1] && taken[cell + 1] && taken[cell - stride] && taken[cell + stride]) {
      if (lastInner === cell - 1) boxes[boxes.length - 2]! += size;
      else
        boxes.push(
          box.x + ((cell % stride) - 1.5) * size,
          box.y + (Math.floor(cell / stride) - 1.5) * size,
          2 * size,
          2 * size,
        );
      lastInner = cell;
      continue;
    }
    if (dots.length % (2 * DOTS_A_MARK) === 0)
      marks.push({ type: 'dots', centres: (dots = []), radius, color });
    dots.push(centres[own - 1]!, centres[own]!);
  }
  return [{ type: 'boxes', boxes, color }, ...marks];
}

/** With `thin`, only the dots that show are drawn. */
export function pointMarks(cloud: Cloud, placed: Placed, box: Box, radius: number, thin: boolean): Mark[] {
  return cloud.classes.flatMap(({ rows, color }): Mark[] => {
    const [centres, pins] = [[] as number[], [] as number[][]];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!;
      if (!isShown(placed, row)) continue;
      if (Number.isFinite(cloud.x[row]! + cloud.y[row]!)) centres.push(placed.x[row]!, placed.y[row]!);
      else pins.push(pinOf(cloud, placed, row));
    }
    return [
      ...(thin && centres.length > 400
        ? thinned(centres, box, radius, color)
        : [{ type: 'dots', centres, radius, color } as const]),
      ...(pins.length > 0 ? [{ type: 'polygons', paths: pins, color } as const] : []),
    ];
  });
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
