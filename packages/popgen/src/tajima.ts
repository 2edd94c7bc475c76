import { HarmonicNumbers } from './harmonic.ts';

const reciprocals = new HarmonicNumbers(1);
const squareReciprocals = new HarmonicNumbers(2);

/**
 * Tajima's (1989) D from a window's totals, not per base. Undefined (NaN) with no
 * segregating site, or with fewer than four sequences, where its variance is zero.
 */
export function tajimaD(pi: number, theta: number, segregatingSites: number, n: number): number {
  if (segregatingSites === 0 || n < 4) return NaN;
  const a = reciprocals.below(n);
  const b = squareReciprocals.below(n);
  const e1 = ((n + 1) / (3 * (n - 1)) - 1 / a) / a;
  const e2 = ((2 * (n * n + n + 3)) / (9 * n * (n - 1)) - (n + 2) / (a * n) + b / (a * a)) / (a * a + b);
  return (pi - theta) / Math.sqrt(e1 * segregatingSites + e2 * segregatingSites * (segregatingSites - 1));
}
