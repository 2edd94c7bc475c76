import { isPairStatistic } from '../statistics.ts';
import type { Statistic } from '../statistics.ts';
import type { Series } from '../table/table.ts';
import type { Design } from './design.ts';
import { fuFs } from './fu-fs.ts';
import { fayWuVariance, fuLiStarVariance, fuLiVariance, tajimaVariance } from './neutrality.ts';
import type { ScanSettings } from './options.ts';
import * as at from './sums.ts';
import { pairAt, populationAt, realAt } from './sums.ts';

/** A column of the result, and how to get it from a window's sums and its length. */
export interface Measure extends Omit<Series, 'values'> {
  of: Formula;
}

type Formula = (sums: Float64Array, length: number) => number;

/** Where a population's or a pair's sums start, and which it is. */
interface Subject {
  start: number;
  index: number;
  design: Design;
  settings: ScanSettings;
}

const FEWEST_SEQUENCES = 4;
/** As in scikit-allel. */
export const HIGHEST_FST = 0.99999;
/** What the HKA score takes for no polymorphism, as eGPS does. */
const LEAST_POLYMORPHISM = 0.1;

function ratio(above: number, below: number): number {
  return below > 0 ? above / below : NaN;
}

/** A numerator is summed with each site's own n, and its variance takes their mean. */
function test(spectrum: number, numerator: Formula, variance: (s: number, n: number) => number): Formula {
  return (sums, length) => {
    const sites = sums[spectrum + at.SITES]!;
    const n = Math.round(sums[spectrum + at.CALLED]! / sites);
    return n >= FEWEST_SEQUENCES ? numerator(sums, length) / Math.sqrt(variance(sites, n)) : NaN;
  };
}

function fayWu(start: number): Formula {
  return (sums) => realAt(sums, start + at.POLARISED + at.PI) - realAt(sums, start + at.THETA_H);
}

export function hudsonFst(sums: Float64Array, start: number): number {
  return 1 - ratio(realAt(sums, start + at.FST_WITHIN), realAt(sums, start + at.FST_BETWEEN));
}

const FORMULAS: Record<Statistic, (subject: Subject) => Formula> = {
  pi:
    ({ start, design }) =>
    (sums, length) =>
      design.callable
        ? ratio(sums[start + at.DIFFERING]!, sums[start + at.COMPARED]!)
        : ratio(realAt(sums, start + at.FOLDED + at.PI), length),
  theta:
    ({ start, design }) =>
    (sums, length) =>
      ratio(realAt(sums, start + at.THETA), design.callable ? sums[start + at.COMPARED_SITES]! : length),
  tajima_d: ({ start }) =>
    test(
      start + at.FOLDED,
      (sums) => realAt(sums, start + at.FOLDED + at.PI) - realAt(sums, start + at.THETA),
      tajimaVariance,
    ),
  fu_li_d: ({ start }) =>
    test(start + at.POLARISED, (sums) => realAt(sums, start + at.FU_LI_D), fuLiVariance),
  fu_li_d_star: ({ start }) =>
    test(start + at.FOLDED, (sums) => realAt(sums, start + at.D_STAR), fuLiStarVariance),
  fay_wu_h: ({ start }) => test(start + at.POLARISED, fayWu(start), () => 1),
  // π − θ_L is half of H.
  fay_wu_h_norm: ({ start }) => test(start + at.POLARISED, fayWu(start), (s, n) => 4 * fayWuVariance(s, n)),

  fu_fs:
    ({ start, index, design }) =>
    (sums) => {
      const sites = sums[start + at.COMPLETE + at.SITES]!;
      const n = sums[start + at.COMPLETE + at.CALLED]! / sites;
      const isSteady = Number.isInteger(n) && sums[start + at.COMPLETE_CALLED_SQUARED] === sites * n * n;
      if (!isSteady || n < FEWEST_SEQUENCES || sums[start + at.UNPHASED]! > 0) return NaN;
      const hashes = sums.subarray(design.shape.hashesAt[index], design.shape.hashesAt[index + 1]);
      // The places with no haplotype, as in haploid calls, share one hash.
      return fuFs(
        n,
        new Set(hashes).size - Number(n < hashes.length),
        realAt(sums, start + at.COMPLETE + at.PI),
      );
    },

  fst:
    ({ start }) =>
    (sums) =>
      hudsonFst(sums, start),
  fst_wc:
    ({ start }) =>
    (sums) =>
      ratio(realAt(sums, start + at.WC_BETWEEN), realAt(sums, start + at.WC_TOTAL)),
  dxy:
    ({ start, design }) =>
    (sums, length) =>
      design.callable
        ? ratio(sums[start + at.PAIR_DIFFERING]!, sums[start + at.PAIR_COMPARED]!)
        : ratio(realAt(sums, start + at.DIVERGENCE), length),

  hka:
    ({ start, index, design, settings }) =>
    (sums) => {
      const polymorphism = sums[populationAt(design.pairs[index]![0]) + at.FOLDED + at.SITES]!;
      const divergence = sums[start + at.FIXED]!;
      return polymorphism + divergence < settings.minInformative
        ? NaN
        : ratio(polymorphism || LEAST_POLYMORPHISM, divergence);
    },

  pbs:
    ({ index, design, settings }) =>
    (sums, length) => {
      if (!(ratio(sums[at.VARIANTS]!, length) > settings.minDensity)) return NaN;
      let branch = 0;
      for (const [pair, members] of design.pairs.entries()) {
        const fst = Math.min(HIGHEST_FST, Math.max(0, hudsonFst(sums, pairAt(design.populations, pair))));
        branch += (members.includes(index) ? -0.5 : 0.5) * Math.log1p(-fst);
      }
      return branch;
    },
};

export function measuresFor(settings: ScanSettings, design: Design, names: readonly string[]): Measure[] {
  const singles = names.map((name, index) => ({ populations: [name], index, start: populationAt(index) }));
  const pairs = design.pairs.map((pair, index) => ({
    populations: pair.map((member) => names[member]!),
    index,
    start: pairAt(names.length, index),
  }));
  return settings.stats.flatMap((statistic) =>
    (isPairStatistic(statistic) ? pairs : singles).map(({ populations, index, start }) => ({
      name: [statistic, ...populations].join('_'),
      statistic,
      populations,
      of: FORMULAS[statistic]({ start, index, design, settings }),
    })),
  );
}
