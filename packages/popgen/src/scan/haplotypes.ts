// Haplotypes are told apart by hashes that add up over sites, so a window's haplotypes come from sums too.
// Two that differ share a hash with a chance of about 2^−52.
import { TALLY } from '@egps/formats/internal/worker';
import type { Site } from '@egps/formats/internal/worker';
import type { PopulationCounts } from './population-counts.ts';
import { addHash, addReal, CALLED, COMPLETE, COMPLETE_CALLED_SQUARED, PI, SITES, UNPHASED } from './sums.ts';

const REFERENCE = 48;
/** By letter. That of no allele, as in the second place of a haploid call, is at 0. */
const hashOfLetter = new Float64Array(58);

function stirred(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) >>> 0;
}

/** Records may share a position, so the hashes depend on the calls too. */
function drawHashes({ position, letters, alleles }: Site, columns: readonly number[]): void {
  let low = stirred(position);
  let high = stirred(~position);
  for (const column of columns) {
    const call = column < 0 ? 0 : letters[2 * column]! | (letters[2 * column + 1]! << 8);
    low = Math.imul(low ^ (low >>> 15) ^ call, 0x2c1b3c6d);
    high = Math.imul(high ^ (high >>> 13) ^ call, 0x297a2d39);
  }
  const hashOf = (letter: number): number =>
    (stirred(high + letter) >>> 12) * 2 ** 32 + stirred(low + letter);
  hashOfLetter[0] = hashOf(0);
  for (let allele = 1; allele < Math.min(alleles, 10); allele++)
    hashOfLetter[REFERENCE + allele] = hashOf(allele);
}

/**
 * Adds a site that segregates in a population, unless a call is missing there.
 * Returns false if its haplotypes cannot be read.
 */
export function addHaplotypes(
  site: Site,
  counts: PopulationCounts,
  population: number,
  columns: readonly number[],
  sums: Float64Array,
  at: number,
  hashesAt: number,
): boolean {
  const tally = (row: number): number => counts.total(site, site.tallies, row, population);
  const called = counts.called[population]!;
  if (called < tally(TALLY.slots)) return true;
  if (tally(TALLY.unphasedHeterozygotes) + tally(TALLY.unlettered) > 0) {
    sums[at + UNPHASED]!++;
    return false;
  }
  sums[at + COMPLETE + SITES]!++;
  sums[at + COMPLETE + CALLED]! += called;
  sums[at + COMPLETE_CALLED_SQUARED]! += called * called;
  addReal(sums, at + COMPLETE + PI, counts.diversity(population));
  drawHashes(site, columns);
  const { letters } = site;
  for (let place = 0; place < 2 * columns.length; place++) {
    const column = columns[place >> 1]!;
    const letter = column < 0 ? 0 : letters[2 * column + (place & 1)]!;
    if (letter !== REFERENCE) addHash(sums, hashesAt + place, hashOfLetter[letter]!);
  }
  return true;
}
