import { momentsOf } from './moments.ts';
import { studentTails } from './distributions.ts';

/** Two-sided. Both are NaN where the test is undefined. */
export interface TestResult {
  statistic: number;
  p: number;
}

/** A spread that is this small beside the values is only their rounding. */
const ROUNDING = 10 * Number.EPSILON;

function tTest(difference: number, variance: number, degrees: number, size: number): TestResult {
  const error = Math.sqrt(variance);
  if (!(error > ROUNDING * size)) return { statistic: NaN, p: NaN };
  return { statistic: difference / error, p: studentTails(difference / error, degrees) };
}

export function welchTest(x: Float64Array, y: Float64Array): TestResult {
  const [a, b] = [momentsOf(x), momentsOf(y)];
  const [ofA, ofB] = [a.variance / a.count, b.variance / b.count];
  const degrees = (ofA + ofB) ** 2 / (ofA ** 2 / (a.count - 1) + ofB ** 2 / (b.count - 1));
  return tTest(a.mean - b.mean, ofA + ofB, degrees, Math.max(Math.abs(a.mean), Math.abs(b.mean)));
}

export function studentTest(x: Float64Array, y: Float64Array): TestResult {
  const [a, b] = [momentsOf(x), momentsOf(y)];
  const degrees = a.count + b.count - 2;
  const pooled = ((a.count - 1) * a.variance + (b.count - 1) * b.variance) / degrees;
  const size = Math.max(Math.abs(a.mean), Math.abs(b.mean));
  return tTest(a.mean - b.mean, pooled * (1 / a.count + 1 / b.count), degrees, size);
}

export function pairedTest(x: Float64Array, y: Float64Array): TestResult {
  const { count, mean, variance } = momentsOf(x.map((value, at) => value - y[at]!));
  const size = x.reduce((most, value, at) => Math.max(most, Math.abs(value), Math.abs(y[at]!)), 0);
  return tTest(mean, variance / count, count - 1, size);
}
