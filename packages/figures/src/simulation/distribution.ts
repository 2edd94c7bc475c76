import { mean, quantileSorted } from 'd3-array';

export interface Distribution {
  /** The defined values, rising. */
  sorted: Float64Array;
  mean: number;
  /** At 2.5%, 50% and 97.5%. */
  quantiles: number[];
}

const known = new WeakMap<readonly number[], Distribution>();

/** NaN is left out. The list must not change afterwards. */
export function distributionOf(values: readonly number[]): Distribution {
  let distribution = known.get(values);
  if (!distribution) {
    const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
    const quantiles = [0.025, 0.5, 0.975].map(
      (share) => quantileSorted(sorted as unknown as number[], share) ?? NaN,
    );
    known.set(values, (distribution = { sorted, mean: mean(sorted) ?? NaN, quantiles }));
  }
  return distribution;
}
