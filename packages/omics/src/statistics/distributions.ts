// Tails are computed directly, never as 1 minus something, so the smallest P values keep their digits.
import { bisect } from './bisect.ts';
import { logGamma } from './gamma.ts';

const TINY = 1e-300;
/** From here on Student's t is the normal, to the digits that are printed. */
const MANY_DEGREES = 1e9;

/** 1 / (1 + term(1) / (1 + term(2) / (1 + …))), by Lentz's method. */
function continuedFraction(term: (index: number) => number): number {
  let value = 1;
  let upper = 1;
  let lower = 0;
  for (let index = 1; index < 1e5; index++) {
    const own = term(index);
    lower = 1 / (1 + own * lower || TINY);
    upper = 1 + own / upper || TINY;
    value *= upper * lower;
    if (Math.abs(upper * lower - 1) < 1e-15) break;
  }
  return 1 / value;
}

/** The chance that a standard normal lies farther from 0 than `z` (Abramowitz and Stegun 26.2.11 and 26.2.14). */
export function normalTails(z: number): number {
  const x = Math.abs(z);
  if (!Number.isFinite(x)) return x > 0 ? 0 : NaN;
  const twiceDensity = Math.sqrt(2 / Math.PI) * Math.exp((-x * x) / 2);
  if (x > 2) return (twiceDensity / x) * continuedFraction((index) => index / (x * x));
  let sum = 0;
  for (let term = x, odd = 1; term > 1e-17; term *= (x * x) / (odd += 2)) sum += term;
  return 1 - twiceDensity * sum;
}

export function normalQuantile(p: number): number {
  const tails = 2 * Math.min(p, 1 - p);
  return Math.sign(p - 0.5) * bisect((z) => tails - normalTails(z), 0, 40);
}

/** The regularised incomplete beta function, where `rest` is 1 − x (Abramowitz and Stegun 26.5.8). */
function incompleteBeta(x: number, rest: number, a: number, b: number): number {
  const logFront = a * Math.log(x) + b * Math.log(rest) + logGamma(a + b) - logGamma(a) - logGamma(b);
  const fraction = continuedFraction((index) => {
    const half = index >> 1;
    const above = index % 2 === 1 ? -(a + half) * (a + b + half) : half * (b - half);
    return (above * x) / ((a + index - 1) * (a + index));
  });
  return (Math.exp(logFront) / a) * fraction;
}

/** The two-sided P value of Student's t. */
export function studentTails(t: number, degrees: number): number {
  if (degrees > MANY_DEGREES || !Number.isFinite(t * t)) return normalTails(t);
  const [x, rest, a] = [degrees / (degrees + t * t), (t * t) / (degrees + t * t), degrees / 2];
  // The fraction converges quickly only on one side of the distribution's middle.
  return x < (a + 1) / (a + 2.5) ? incompleteBeta(x, rest, a, 0.5) : 1 - incompleteBeta(rest, x, 0.5, a);
}
