// The variance of unchanged proteins, from the middle of each window's log ratios.
import { momentsOf } from '../statistics/moments.ts';
import { normalQuantile } from '../statistics/distributions.ts';
import { fitLine } from '../statistics/line.ts';
import { medianOf, orderOf } from '../statistics/order.ts';
import type { Two } from './normalise.ts';

/** Sorted by `a`. */
export interface Points {
  m: Float64Array;
  a: Float64Array;
}

export interface MapWindows {
  /** The median A of each window's central proteins. */
  a: Float64Array;
  variance: Float64Array;
  /** The intercept of its fit: where its log ratios are centred. */
  shift: Float64Array;
}

/** For each rank in a window: its normal quantile, and the windows' standardised log ratios there. */
export interface MapQuantiles {
  expected: Float64Array;
  mean: Float64Array;
  sd: Float64Array;
  /** The ranks that were fitted, from 0, without the second. */
  central: [from: number, to: number];
}

const rounded = (value: number): number => Math.round(value * 1e8) / 1e8;

/** One of each distinct pair of M and A. An intensity counts as at least 1. */
export function modelPoints([x, y]: Two<Float64Array>): Points {
  const all = Array.from(x, (first, at) => {
    const [one, other] = [Math.log2(Math.max(first, 1)), Math.log2(Math.max(y[at]!, 1))];
    return { m: rounded(one - other), a: rounded((one + other) / 2) };
  }).sort((p, q) => p.a - q.a || p.m - q.m);
  const points = all.filter(({ m, a }, at) => a !== 0 && (a !== all[at - 1]?.a || m !== all[at - 1]?.m));
  return { m: Float64Array.from(points, ({ m }) => m), a: Float64Array.from(points, ({ a }) => a) };
}

/** The last window ends at the last point. */
export function windowStarts(points: number, size: number, step: number): number[] {
  const starts: number[] = [];
  for (let start = 0; start + size < points; start += step) starts.push(start);
  return points < size ? [] : [...starts, points - size];
}

export function centralRanks(size: number, percent: number): [from: number, to: number] {
  return [Math.floor(((100 - percent) * size) / 200), Math.floor(((100 + percent) * size) / 200)];
}

/** Fits each window's ordered log ratios to normal quantiles, at Blom's plotting positions. */
export async function fitWindows(
  { m, a }: Points,
  starts: readonly number[],
  size: number,
  central: [from: number, to: number],
  checkpoint: () => Promise<void>,
): Promise<{ windows: MapWindows; quantiles: MapQuantiles }> {
  const expected = Float64Array.from({ length: size }, (_, rank) =>
    normalQuantile((rank + 0.625) / (size + 0.25)),
  );
  const [middles, variance, shift] = [0, 1, 2].map(() => new Float64Array(starts.length));
  const standardised = Array.from(expected, () => new Float64Array(starts.length));
  for (const [index, start] of starts.entries()) {
    await checkpoint();
    const order = orderOf(m.subarray(start, start + size));
    const ratios = Float64Array.from(order, (at) => m[start + at]!);
    const { intercept, slope } = fitLine(expected.subarray(...central), ratios.subarray(...central));
    middles![index] = medianOf(Float64Array.from(order.slice(...central), (at) => a[start + at]!));
    variance![index] = slope ** 2;
    shift![index] = intercept;
    for (let rank = 0; rank < size; rank++)
      standardised[rank]![index] = slope > 1e-9 ? (ratios[rank]! - intercept) / slope : NaN;
  }
  const moments = standardised.map(momentsOf);
  return {
    windows: { a: middles!, variance: variance!, shift: shift! },
    quantiles: {
      expected,
      mean: Float64Array.from(moments, ({ mean }) => mean),
      sd: Float64Array.from(moments, (own) => Math.sqrt(own.variance)),
      central,
    },
  };
}
