import type { Series } from './result.ts';
import { isPairStatistic, pairsOf } from './statistics.ts';
import type { Statistic } from './statistics.ts';
import {
  CALLED,
  DIVERGENCE,
  FST_BETWEEN,
  FST_WITHIN,
  pairAt,
  PI,
  populationAt,
  SEGREGATING,
  THETA,
} from './sums.ts';
import { tajimaD } from './tajima.ts';

/** A column of the result, and how to get it from a window's sums. */
export interface Measure extends Omit<Series, 'values'> {
  of(sums: Float64Array, bases: number): number;
}

const FORMULAS: Record<Statistic, (sums: Float64Array, at: number, bases: number) => number> = {
  pi: (sums, at, bases) => sums[at + PI]! / bases,
  theta: (sums, at, bases) => sums[at + THETA]! / bases,
  tajima_d(sums, at) {
    const sites = sums[at + SEGREGATING]!;
    return tajimaD(sums[at + PI]!, sums[at + THETA]!, sites, Math.round(sums[at + CALLED]! / sites));
  },
  fst: (sums, at) =>
    sums[at + FST_BETWEEN]! > 0 ? 1 - sums[at + FST_WITHIN]! / sums[at + FST_BETWEEN]! : NaN,
  dxy: (sums, at, bases) => sums[at + DIVERGENCE]! / bases,
};

export function measuresFor(stats: readonly Statistic[], names: readonly string[]): Measure[] {
  const singles = names.map((name, index) => ({ populations: [name], at: populationAt(index) }));
  const pairs = pairsOf(names.length).map((pair, index) => ({
    populations: pair.map((member) => names[member]!),
    at: pairAt(names.length, index),
  }));
  return stats.flatMap((statistic) =>
    (isPairStatistic(statistic) ? pairs : singles).map(({ populations, at }) => ({
      name: [statistic, ...populations].join('_'),
      statistic,
      populations,
      of: (sums: Float64Array, bases: number) => FORMULAS[statistic](sums, at, bases),
    })),
  );
}
