// What the kernel counts for a pair of sequences. A model needs the first three, four or all ten.

export const COMPARED = 0;
export const DIFFERENCES = 1;
export const TRANSVERSIONS = 2;
export const A_G = 3;
const [A_C, A_T, C_G, A_A, C_C, G_G] = [4, 5, 6, 7, 8, 9];
export const ALL_COUNTS = 10;

/** Counts are in 36ths of a site, so that the halves and thirds of ambiguity codes add up exactly. */
export const SITE = 36;

/** Of A, C, G and T. */
export type Frequencies = readonly [number, number, number, number];

/** The sites with each two different bases, in either order, as `[first, second, count]`. */
export function mismatches(counts: Float64Array, at: number): [number, number, number][] {
  const [ac, at2, cg, ag] = [counts[at + A_C]!, counts[at + A_T]!, counts[at + C_G]!, counts[at + A_G]!];
  const transversions = counts[at + TRANSVERSIONS]!;
  return [
    [0, 1, ac],
    [0, 2, ag],
    [0, 3, at2],
    [1, 2, cg],
    [1, 3, counts[at + DIFFERENCES]! - transversions - ag],
    [2, 3, transversions - ac - at2 - cg],
  ];
}

export function asFrequencies(bases: readonly number[]): Frequencies {
  const total = bases.reduce((sum, count) => sum + count);
  return bases.map((count) => count / total) as unknown as Frequencies;
}

/** Over both sequences, at the sites compared. */
export function pairFrequencies(counts: Float64Array, at: number): Frequencies {
  const alike = [counts[at + A_A]!, counts[at + C_C]!, counts[at + G_G]!];
  alike.push(counts[at + COMPARED]! - counts[at + DIFFERENCES]! - alike[0]! - alike[1]! - alike[2]!);
  const bases = alike.map((count) => 2 * count);
  for (const [first, second, count] of mismatches(counts, at)) {
    bases[first]! += count;
    bases[second]! += count;
  }
  return asFrequencies(bases);
}
