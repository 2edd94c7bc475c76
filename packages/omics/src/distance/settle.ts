import type { Metric } from './metrics.ts';

/**
 * What needs the whole triangle: dot products become distances by being counted down from the largest,
 * and with `fills`, pairs that share no column are put as far apart as any. Returns how many those are.
 */
export function settleDistances(values: Float32Array | Float64Array, metric: Metric, fills: boolean): number {
  let least = Number.MAX_VALUE;
  let most = -Number.MAX_VALUE;
  let unknown = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at]!;
    if (value < least) least = value;
    if (value > most) most = value;
    if (Number.isNaN(value)) unknown++;
  }
  const origin = metric === 'dot' ? least : 0;
  const farthest = fills ? Math.max(0, most - origin) : NaN;
  if (unknown > 0 || origin !== 0)
    for (let at = 0; at < values.length; at++)
      values[at] = Number.isNaN(values[at]) ? farthest : values[at]! - origin;
  return unknown;
}
