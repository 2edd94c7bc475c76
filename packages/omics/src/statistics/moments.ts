export interface Moments {
  count: number;
  least: number;
  most: number;
  mean: number;
  /** With n − 1. Exactly 0 for values that are all equal. */
  variance: number;
}

/** Of the values that are not missing. */
export function momentsOf(values: Float64Array): Moments {
  let count = 0;
  let sum = 0;
  let least = Infinity;
  let most = -Infinity;
  for (let at = 0; at < values.length; at++) {
    const value = values[at]!;
    if (value < least) least = value;
    if (value > most) most = value;
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
  }
  if (!(least < most)) return { count, least, most, mean: count > 0 ? least : NaN, variance: 0 };
  const mean = sum / count;
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at]! - mean) ** 2 || 0;
  return { count, least, most, mean, variance: squares / (count - 1) };
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export function meanOf(values: Float64Array): number {
  return sumOf(values) / values.length;
}
