// The moderated t of Smyth (2004).
import { InputError } from '@egps/runtime';
import { meanOf, momentsOf } from '../statistics/moments.ts';
import { bisect } from '../statistics/bisect.ts';
import { studentTails } from '../statistics/distributions.ts';
import { digamma, trigamma } from '../statistics/gamma.ts';
import { medianOf } from '../statistics/order.ts';
import type { TestResult } from '../statistics/t-tests.ts';
import type { RowFit } from './linear-model.ts';

/** What the rows together say of any one's variance. `degrees` is infinite if they all seem to have the same. */
export interface VariancePrior {
  degrees: number;
  variance: number;
}

/** A variance of 0 has no logarithm, so each counts as at least this share of the median. */
const LEAST_SHARE = 1e-5;

/** By the moments of the logarithms (section 6.2). */
export function fitPrior(given: Float64Array, degrees: number): VariancePrior {
  const positive = given.filter((variance) => variance > 0);
  if (positive.length === 0)
    throw new InputError('no row varies within the groups, so there is no variance to test against', {
      remedy: 'Check that the samples are not copies of each other',
    });
  const least = LEAST_SHARE * (medianOf(given) || medianOf(positive));
  const variances = given.map((variance) => Math.max(variance, least));
  const bias = (own: number): number => digamma(own / 2) - Math.log(own / 2);
  const logs = momentsOf(variances.map(Math.log));
  const excess = logs.variance - trigamma(degrees / 2);
  if (!(excess > 0)) return { degrees: Infinity, variance: meanOf(variances) };
  const prior = 2 * Math.exp(bisect((log) => excess - trigamma(Math.exp(log)), -20, 50));
  return { degrees: prior, variance: Math.exp(logs.mean - bias(degrees) + bias(prior)) };
}

/** The test of any one of the fits, each of which has `degrees` of freedom. */
export function moderatedTest(
  fits: readonly RowFit[],
  degrees: number,
): { prior: VariancePrior; test: (fit: RowFit) => TestResult } {
  const prior = fitPrior(
    Float64Array.from(fits, ({ variance }) => variance),
    degrees,
  );
  const ownShare = degrees / (degrees + prior.degrees);
  // The prior cannot know more than all the rows that it came from.
  const total = Math.min(degrees + prior.degrees, degrees * fits.length);
  const test = ({ effect, leverage, variance }: RowFit): TestResult => {
    const statistic = effect / Math.sqrt(leverage * (ownShare * variance + (1 - ownShare) * prior.variance));
    return { statistic, p: studentTails(statistic, total) };
  };
  return { prior, test };
}
