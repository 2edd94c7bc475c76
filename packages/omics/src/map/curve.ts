import { bisect } from '../statistics/bisect.ts';
import { meanOf, sumOf } from '../statistics/moments.ts';
import { orderOf } from '../statistics/order.ts';
import type { MapWindows } from './windows.ts';

/** The variance of an unchanged protein's M is α·exp(β·A) + γ. */
export interface VarianceCurve {
  alpha: number;
  beta: number;
  gamma: number;
}

/** A window that is centred farther from 0 is not taken for unchanged. */
export const LARGEST_SHIFT = 1.3;
/** β is sought where the curve changes by up to e to this power across the windows. */
const STEEPEST = 60;
const TRIES = 480;

export function varianceAt({ alpha, beta, gamma }: VarianceCurve, a: number): number {
  return alpha * Math.exp(beta * a) + gamma;
}

/**
 * Least squares on the original scale. For a given β the best α has a closed form, so β is found
 * on a grid and then by the root of the derivative. Undefined if there is no minimum.
 */
export function fitCurve({ a, variance, shift }: MapWindows): VarianceCurve | undefined {
  const middle = meanOf(a);
  const spacing = (2 * STEEPEST) / TRIES / (a.at(-1)! - a[0]!);
  const fitAt = (beta: number): { height: number; squares: number; derivative: number } => {
    const shape = a.map((own) => Math.exp(beta * (own - middle)));
    const height = sumOf(shape.map((own, at) => own * variance[at]!)) / sumOf(shape.map((own) => own * own));
    const misses = shape.map((own, at) => height * own - variance[at]!);
    return {
      height,
      squares: sumOf(misses.map((miss) => miss * miss)),
      derivative: sumOf(misses.map((miss, at) => miss * shape[at]! * (a[at]! - middle))),
    };
  };
  const grid = Float64Array.from({ length: TRIES + 1 }, (_, at) => (at - TRIES / 2) * spacing);
  const best = orderOf(grid.map((beta) => fitAt(beta).squares))[0]!;
  if (best === 0 || best === TRIES) return undefined;
  const beta = bisect((own) => fitAt(own).derivative, grid[best - 1]!, grid[best + 1]!);
  const alpha = fitAt(beta).height * Math.exp(-beta * middle);
  const gamma = meanOf(shift.filter((own) => Math.abs(own) < LARGEST_SHIFT).map((own) => own * own)) || 0;
  return alpha > 0 && alpha < Infinity ? { alpha, beta, gamma } : undefined;
}
