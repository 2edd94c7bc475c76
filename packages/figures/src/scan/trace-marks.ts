import { bisectLeft, range } from 'd3-array';
import type { ScaleLinear } from 'd3-scale';
import type { Mark } from '../scene/scene.ts';
import type { Trace } from './tracks.ts';

export type Scale = ScaleLinear<number, number>;

/** The windows in view, which all the traces share. */
export interface Viewport {
  x: Scale;
  middles: Float64Array;
  chrom: readonly string[];
  /** One window more on each side, so that lines run to the edges. `to` is not included. */
  from: number;
  to: number;
  /** Where windows are denser than pixels: the first window of each column of pixels, and the end. */
  columns: number[] | undefined;
}

const MOST_WINDOWS_PER_PIXEL = 2;
const PIXELS_FOR_DOTS = 9;

export function viewportOf(x: Scale, middles: Float64Array, chrom: readonly string[]): Viewport {
  const [left, right] = x.range() as [number, number];
  const firstAt = (pixel: number): number => bisectLeft(middles, x.invert(pixel));
  const from = Math.max(0, firstAt(left) - 1);
  const to = Math.min(middles.length, firstAt(right) + 1);
  const dense = to - from > MOST_WINDOWS_PER_PIXEL * (right - left);
  return { x, middles, chrom, from, to, columns: dense ? range(left, right + 1).map(firstAt) : undefined };
}

/** Each column of pixels spans its windows' values, so no peak is lost however many windows there are. */
function envelope({ extremes, color }: Trace, columns: number[], left: number, y: Scale): Mark {
  const boxes: number[] = [];
  let before: [top: number, bottom: number] | undefined;
  for (let column = 0; column + 1 < columns.length; column++) {
    const [low, high] = extremes.between(columns[column], columns[column + 1]);
    const now: typeof before = low > high ? undefined : [y(high), y(low)];
    if (now) {
      const top = Math.min(now[0], before?.[1] ?? Infinity);
      const bottom = Math.max(now[1], before?.[0] ?? -Infinity);
      boxes.push(left + column, top - 0.6, 1, bottom - top + 1.2);
    }
    before = now;
  }
  return { type: 'boxes', boxes, color };
}

/** A line breaks at an undefined window and between contigs. */
function polyline({ series: { values }, color }: Trace, viewport: Viewport, y: Scale): Mark[] {
  const { x, middles, chrom, from, to } = viewport;
  const paths: number[][] = [];
  for (let row = from; row < to; row++) {
    if (Number.isNaN(values[row])) continue;
    if (row === from || Number.isNaN(values[row - 1]) || chrom[row] !== chrom[row - 1]) paths.push([]);
    paths.at(-1)!.push(x(middles[row]!), y(values[row]!));
  }
  const [left, right] = x.range() as [number, number];
  const roomy = (to - from) * PIXELS_FOR_DOTS <= right - left;
  const dotted = paths.filter((path) => roomy || path.length === 2);
  return [
    {
      type: 'lines',
      paths: paths.filter((path) => path.length > 2),
      color,
      width: to - from > 400 ? 1 : 1.4,
    },
    { type: 'dots', centres: dotted.flat(), radius: roomy ? 2.2 : 1.3, color },
  ];
}

export function traceMarks(trace: Trace, viewport: Viewport, y: Scale, overlaid: boolean): Mark[] {
  const { columns, x } = viewport;
  if (!columns) return polyline(trace, viewport, y);
  return [{ ...envelope(trace, columns, x.range()[0]!, y), ...(overlaid && { opacity: 0.65 }) }];
}
