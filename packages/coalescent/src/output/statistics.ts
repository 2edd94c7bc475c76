import { harmonic, tajimaVariance } from '@egps/popgen/internal';
import type { Locus } from '../engine/locus.ts';

/** Of all the samples together, for the whole locus. */
export interface ReplicateStatistics {
  segsites: number;
  pi: number;
  /** Watterson's. */
  theta: number;
  /** NaN with no sites, or fewer than four samples. */
  tajima_d: number;
  fay_wu_h: number;
  /** In units of 4N generations. With recombination, the mean along the locus. */
  tmrca: number;
}

export const STATISTICS: readonly (keyof ReplicateStatistics)[] = [
  'segsites',
  'pi',
  'theta',
  'tajima_d',
  'fay_wu_h',
  'tmrca',
];

export function statisticsOf({ samples, derived, tmrca }: Locus): ReplicateStatistics {
  const [segsites, pairs] = [derived.length, (samples * (samples - 1)) / 2];
  const pi = derived.reduce((sum, count) => sum + count * (samples - count), 0) / pairs;
  const theta = segsites / harmonic(samples);
  return {
    segsites,
    pi,
    theta,
    tajima_d: samples < 4 ? NaN : (pi - theta) / Math.sqrt(tajimaVariance(segsites, samples)),
    fay_wu_h: derived.reduce((sum, count) => sum + count * (samples - 2 * count), 0) / pairs,
    tmrca,
  };
}
