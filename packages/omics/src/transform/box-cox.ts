import { momentsOf } from '../statistics/moments.ts';

/** From -2 to 2 in halves. Of powers that are equally good, the one nearest to 1 wins. */
const POWERS = [1, 0.5, 1.5, 0, 2, -0.5, -1, -1.5, -2];
const TIE = 1e-9;

/** Abramowitz and Stegun's 26.2.17, which is within 7.5e-8. */
function normalBelow(z: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(z));
  const series =
    t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  const tail = (Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI)) * series;
  return z > 0 ? 1 - tail : tail;
}

/** The Kolmogorov–Smirnov statistic of sorted values, against the normal of their mean and SD. */
function distanceFromNormal(sorted: Float64Array): number {
  const { count, mean, variance } = momentsOf(sorted);
  let largest = 0;
  for (let at = 0, spread = Math.sqrt(variance); at < count; at++) {
    const expected = normalBelow((sorted[at]! - mean) / spread);
    largest = Math.max(largest, expected - at / count, (at + 1) / count - expected);
  }
  return largest;
}

export function boxCoxOfLog(logarithm: number, power: number): number {
  return power === 0 ? logarithm : Math.expm1(power * logarithm) / power;
}

/** The power that makes positive values most normal. */
export function boxCoxPower(values: Float64Array): number {
  const logs = values
    .filter((value) => value > 0)
    .map(Math.log)
    .sort();
  // The statistic does not depend on the unit, and powers of values near 1 keep their digits.
  const middle = logs[logs.length >> 1]!;
  const powered = new Float64Array(logs.length);
  let [best, least] = [1, Infinity];
  for (const power of POWERS) {
    for (let at = 0; at < logs.length; at++) powered[at] = boxCoxOfLog(logs[at]! - middle, power);
    const distance = distanceFromNormal(powered);
    if (distance < least - TIE) [best, least] = [power, distance];
  }
  return best;
}
