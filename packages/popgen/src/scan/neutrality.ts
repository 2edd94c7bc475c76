// The variances of the neutrality tests, for s segregating sites in n sequences, n ≥ 4.
import { harmonic, harmonicOfSquares } from './harmonic.ts';

/** Of π − θ_W (Tajima 1989). */
export function tajimaVariance(s: number, n: number): number {
  const [a, b] = [harmonic(n), harmonicOfSquares(n)];
  const e1 = ((n + 1) / (3 * (n - 1)) - 1 / a) / a;
  const e2 = ((2 * (n * n + n + 3)) / (9 * n * (n - 1)) - (n + 2) / (a * n) + b / (a * a)) / (a * a + b);
  return e1 * s + e2 * s * (s - 1);
}

function fuLiC(n: number): number {
  return (2 * (n * harmonic(n) - 2 * (n - 1))) / ((n - 1) * (n - 2));
}

/** Of S − a·ξ₁ (Fu and Li 1993). */
export function fuLiVariance(s: number, n: number): number {
  const [a, b] = [harmonic(n), harmonicOfSquares(n)];
  const v = 1 + ((a * a) / (a * a + b)) * (fuLiC(n) - (n + 1) / (n - 1));
  return (a - 1 - v) * s + v * s * s;
}

/** Of n/(n − 1)·S − a·η_s (Fu and Li 1993). */
export function fuLiStarVariance(s: number, n: number): number {
  const [a, b, m] = [harmonic(n), harmonicOfSquares(n), n / (n - 1)];
  const d =
    fuLiC(n) + (n - 2) / (n - 1) ** 2 + (2 / (n - 1)) * (3 / 2 - (2 * harmonic(n + 1) - 3) / (n - 2) - 1 / n);
  const v = (m * m * b + a * a * d - (2 * n * a * (a + 1)) / (n - 1) ** 2) / (a * a + b);
  return (m * (a - m) - v) * s + v * s * s;
}

/** Of π − θ_L (Zeng et al. 2006). */
export function fayWuVariance(s: number, n: number): number {
  const [a, b] = [harmonic(n), harmonicOfSquares(n)];
  const bracket =
    18 * n * n * (3 * n + 2) * harmonicOfSquares(n + 1) - (88 * n ** 3 + 9 * n * n - 13 * n + 6);
  return (
    ((s / a) * (n - 2)) / (6 * (n - 1)) + (((s * (s - 1)) / (a * a + b)) * bracket) / (9 * n * (n - 1) ** 2)
  );
}
