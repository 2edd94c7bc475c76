// Whether data suit the model, and why not.
import type { Matrix } from '@egps/formats';
import { InputError } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { isFraction, LARGEST_LOG } from '../deg/scale.ts';
import { findCell } from '../matrix.ts';
import { meanOf, momentsOf } from '../statistics/moments.ts';
import { medianOf } from '../statistics/order.ts';
import { LARGEST_SHIFT, varianceAt } from './curve.ts';
import type { MapRun } from './map-test.ts';

const FEWEST_WINDOWS = 3;

export function checkIntensities(samples: Matrix): void {
  const remedy = 'MAP needs raw intensities, not logarithms or ratios';
  const negative = findCell(samples, (value) => value < 0);
  if (negative) throw new InputError(`an intensity cannot be negative, but ${negative}`, { remedy });
  if (momentsOf(samples.values).most <= LARGEST_LOG && samples.values.some(isFraction))
    throw new InputError(`the values look like logarithms or ratios, as none is above ${LARGEST_LOG}`, {
      remedy,
    });
}

export function checkWindows(points: number, windows: number, size: number, step: number): void {
  if (windows >= FEWEST_WINDOWS) return;
  throw new InputError(
    `there ${points === 1 ? 'is' : 'are'} ${counted(points, 'protein')} with distinct intensities, but ${FEWEST_WINDOWS} windows of ${grouped(size)} at a step of ${grouped(step)} need ${grouped(size + step + 1)}`,
    {
      remedy:
        'MAP learns the noise from many proteins. Give all that were measured, or a smaller window and step',
    },
  );
}

export function checkSpread(variances: Float64Array): void {
  if (medianOf(variances) < 1e-10)
    throw new InputError('most proteins have the same ratio, so there is no noise to model', {
      remedy: 'Check that one sample is not a copy or a multiple of the other',
    });
}

export function mapWarnings({ intensities: [x, y], windows, curve }: MapRun): string[] {
  const warnings: string[] = [];
  const zeros = x.filter((own, at) => (own === 0) !== (y[at] === 0)).length;
  if (zeros > 0)
    warnings.push(
      `${counted(zeros, 'protein has', 'proteins have')} an intensity of 0 in one sample, which gives an extreme ratio. If 0 means "not measured", write NA.`,
    );
  if (medianOf(x) < 4 || medianOf(y) < 4)
    warnings.push('Most intensities are under 4, so the 1 that is added to each shrinks the ratios.');
  const shift = medianOf(windows.shift.map(Math.abs));
  if (shift >= LARGEST_SHIFT || curve.gamma > medianOf(windows.variance))
    warnings.push(
      `The log ratios are centred about ${shift.toFixed(2)} from 0, but MAP takes most proteins to be unchanged. Check the normalisation.`,
    );
  const fitted = windows.a.map((a) => varianceAt(curve, a));
  if (fitted.at(-1)! > 2 * fitted[0]!)
    warnings.push(
      'The variance rises with intensity, but MAP expects it to fall. Look at the variance curve.',
    );
  const astray = meanOf(
    fitted.map((own, at) => Number(Math.abs(Math.log2((windows.variance[at]! + curve.gamma) / own)) > 1)),
  );
  if (astray > 0.2)
    warnings.push(
      `The curve misses the variance of ${Math.round(100 * astray)}% of the windows by more than twofold, so P values at their intensities are unreliable. Look at the variance curve.`,
    );
  return warnings;
}
