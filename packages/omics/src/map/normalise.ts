import { InputError } from '@egps/runtime';
import { sumOf } from '../statistics/moments.ts';
import { quantileOf } from '../statistics/order.ts';
import type { MapNormalisation } from './options.ts';

export type Two<Item> = [first: Item, second: Item];

/** Tukey's: the upper quartile and one and a half times the distance between the quartiles. */
export function upperFence(values: Float64Array): number {
  const sorted = values.toSorted();
  const [lower, upper] = [quantileOf(sorted, 0.25), quantileOf(sorted, 0.75)];
  return upper + 1.5 * (upper - lower);
}

/** What each sample is multiplied by. */
export function normalisingFactors([x, y]: Two<Float64Array>, norm: MapNormalisation): Two<number> {
  if (norm === 'none') return [1, 1];
  const [fenceX, fenceY] = norm === 'trimmed' ? [upperFence(x), upperFence(y)] : [Infinity, Infinity];
  const isUsual = (_: number, at: number): boolean => x[at]! <= fenceX && y[at]! <= fenceY;
  const [ofX, ofY] = [sumOf(x.filter(isUsual)), sumOf(y.filter(isUsual))];
  if (ofX === 0 || ofY === 0)
    throw new InputError('a sample cannot be normalised, as most of its intensities are 0', {
      remedy: 'Keep only the proteins that were measured in both samples',
    });
  return [(ofX + ofY) / 2 / ofX, (ofX + ofY) / 2 / ofY];
}
