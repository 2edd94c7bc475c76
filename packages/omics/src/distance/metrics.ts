// The distances between two rows, plainly. Only the columns that both have count.
import { momentsOf } from '../statistics/moments.ts';

export type Metric = 'euclidean' | 'manhattan' | 'pearson' | 'spearman' | 'cosine' | 'dot';

export function isAngular(metric: Metric): boolean {
  return metric === 'pearson' || metric === 'spearman' || metric === 'cosine';
}

/** The places of the values that are not missing, from the least value up. */
export function risingOrder(values: Float64Array): Int32Array {
  return Int32Array.from(values.keys())
    .filter((at) => !Number.isNaN(values[at]))
    .sort((a, b) => values[a]! - values[b]!);
}

/** Ranks those of `values` that `other` has too. Ties share their mean rank. */
export function rankInto(
  ranks: Float64Array,
  values: Float64Array,
  order: Int32Array,
  other: Float64Array = values,
): Float64Array {
  ranks.fill(NaN);
  for (let first = 0, end = 0, below = 0; first < order.length; first = end) {
    let tied = 0;
    for (; end < order.length && values[order[end]!] === values[order[first]!]; end++)
      if (!Number.isNaN(other[order[end]!])) tied++;
    for (let at = first; at < end; at++)
      if (!Number.isNaN(other[order[at]!])) ranks[order[at]!] = below + (tied + 1) / 2;
    below += tied;
  }
  return ranks;
}

/** In place: ranked for Spearman, centred but for cosine, and of length 1. A constant row becomes zeroes. */
export function normalize(values: Float64Array, metric: Metric): void {
  if (metric === 'spearman')
    values.set(rankInto(new Float64Array(values.length), values, risingOrder(values)));
  const mean = metric === 'cosine' ? 0 : momentsOf(values).mean;
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at]! - mean) ** 2 || 0;
  for (let at = 0, length = Math.sqrt(squares) || 1; at < values.length; at++)
    values[at] = (values[at]! - mean) / length;
}

/** One minus the cosine, or if `centred` the correlation. Where that is undefined, as for a constant row, it counts as 0. */
function angular(a: Float64Array, b: Float64Array, centred: boolean): number {
  let first = 0;
  while (first < a.length && Number.isNaN(a[first]! + b[first]!)) first++;
  // Measured from a shared value, constant rows are exactly zero and little cancels.
  const originA = centred ? a[first]! : 0;
  const originB = centred ? b[first]! : 0;
  let count = 0,
    sumA = 0,
    sumB = 0,
    aa = 0,
    bb = 0,
    ab = 0;
  for (let at = first; at < a.length; at++) {
    const x = a[at]! - originA;
    const y = b[at]! - originB;
    if (Number.isNaN(x + y)) continue;
    count++;
    sumA += x;
    sumB += y;
    aa += x * x;
    bb += y * y;
    ab += x * y;
  }
  if (count === 0) return NaN;
  const weight = centred ? 1 / count : 0;
  const spread = Math.sqrt((aa - weight * sumA * sumA) * (bb - weight * sumB * sumB));
  return spread > 0 ? Math.max(0, 1 - (ab - weight * sumA * sumB) / spread) : 1;
}

/**
 * NaN if they share no column. Sums are scaled up to all columns, as R's `dist` does.
 * For Spearman the rows must be ranks; for `dot` it is minus the mean product.
 */
export function distanceOf(a: Float64Array, b: Float64Array, metric: Metric): number {
  if (isAngular(metric)) return angular(a, b, metric !== 'cosine');
  const isSquared = metric === 'euclidean';
  const isDot = metric === 'dot';
  let count = 0;
  let sum = 0;
  for (let at = 0; at < a.length; at++) {
    const difference = a[at]! - b[at]!;
    if (Number.isNaN(difference)) continue;
    count++;
    sum += isSquared ? difference * difference : isDot ? a[at]! * b[at]! : Math.abs(difference);
  }
  return isSquared ? Math.sqrt(sum * (a.length / count)) : isDot ? -sum / count : sum * (a.length / count);
}
