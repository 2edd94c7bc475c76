// The layout of a row of sums. Every statistic is a function of such sums over a window's sites.
//
// All sums are exact, so they can be added in any order and taken away again: that is why no result
// depends on threads, batches or shards. A count takes one number; a real sum takes two.

/** The sites that vary among all the samples in use. */
export const VARIANTS = 0;
/** The sites with two or more called alleles among them. */
export const CALLABLE = 1;
/** The bases that indels take from the window. */
export const SHORTENING = 2;

// Three spectra of a population have these three sums: that of all its segregating sites, that of the
// sites with a known ancestor, and that of the sites with no missing call.
export const SITES = 0;
/** Called alleles. */
export const CALLED = 1;
export const PI = 2;

/** Where each part of a population's sums starts. */
export const FOLDED = 0;
export const THETA = 4;
export const D_STAR = 6;
export const POLARISED = 8;
export const THETA_H = 12;
export const FU_LI_D = 14;
export const COMPLETE = 16;
export const COMPLETE_CALLED_SQUARED = 20;
/** The complete sites whose haplotypes cannot be read. */
export const UNPHASED = 21;
/** For the callable denominator. */
export const DIFFERING = 22;
export const COMPARED = 23;
export const COMPARED_SITES = 24;
const PER_POPULATION = 25;

// For each pair. FST needs two called alleles on each side, and dxy only one.
export const DIVERGENCE = 0;
export const FST_WITHIN = 2;
export const FST_BETWEEN = 4;
export const WC_BETWEEN = 6;
export const WC_TOTAL = 8;
/** The sites at which the two share no allele. */
export const FIXED = 10;
export const PAIR_DIFFERING = 11;
export const PAIR_COMPARED = 12;
const PER_PAIR = 13;

export function populationAt(population: number): number {
  return SHORTENING + 1 + population * PER_POPULATION;
}

export function pairAt(populations: number, pair: number): number {
  return populationAt(populations) + pair * PER_PAIR;
}

/** After the sums, a row may hold a hash for each haplotype. Hashes add modulo this. */
const HASH_MODULUS: number = 2 ** 52;

export interface RowShape {
  /** How many numbers are sums. */
  sums: number;
  /** Where each population's hashes start, and last where the row ends. Without hashes, only that. */
  hashesAt: number[];
}

const COARSE = 1.5 * 2 ** 26;
const FINE = 1.5;

/** Splits a term into multiples of 2^−26 and of 2^−52, whose sums have no rounding while they stay under 2^27. */
export function addReal(sums: Float64Array, at: number, term: number): void {
  const coarse = term + COARSE - COARSE;
  sums[at]! += coarse;
  sums[at + 1]! += term - coarse + FINE - FINE;
}

export function realAt(sums: Float64Array, at: number): number {
  return sums[at]! + sums[at + 1]!;
}

export function addHash(sums: Float64Array, at: number, hash: number): void {
  const sum = sums[at]! + hash;
  sums[at] = sum >= HASH_MODULUS ? sum - HASH_MODULUS : sum < 0 ? sum + HASH_MODULUS : sum;
}

/** Adds a row so many times. A row with hashes can be added once or, with −1, taken away. */
export function addRow(shape: RowShape, to: Float64Array, row: Float64Array, times: number): void {
  for (let at = 0; at < shape.sums; at++) to[at]! += times * row[at]!;
  for (let at = shape.sums; at < to.length; at++) addHash(to, at, times * row[at]!);
}
