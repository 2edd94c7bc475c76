// The layout of a row of sums. Every statistic is a function of such sums over a window's sites.

/** The sites that vary among all the samples in use. */
export const VARIANTS = 0;

// For each population.
export const PI = 0;
export const THETA = 1;
export const SEGREGATING = 2;
/** The called alleles at the segregating sites. */
export const CALLED = 3;
const PER_POPULATION = 4;

// For each pair. FST needs two called alleles on each side, and dxy only one.
export const DIVERGENCE = 0;
export const FST_WITHIN = 1;
export const FST_BETWEEN = 2;
const PER_PAIR = 3;

export function populationAt(population: number): number {
  return 1 + population * PER_POPULATION;
}

export function pairAt(populations: number, pair: number): number {
  return populationAt(populations) + pair * PER_PAIR;
}
