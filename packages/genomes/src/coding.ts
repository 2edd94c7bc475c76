// The reading frame of a projection onto a coding sequence.
import { ABSENT, GAP } from './blocks.ts';
import { insertedBefore } from './projection.ts';
import type { Projection } from './projection.ts';

/** Something that would break the protein of another species. */
export interface CodingFlag {
  species: string;
  type: 'frameshift' | 'stop';
  /** The codon of the query species, from 1, and a position in it on the contig. */
  codon: number;
  position: number;
  /** Of a frame shift: the bases inserted, less those deleted. */
  change?: number;
}

export const STANDARD_STOPS: readonly string[] = ['TAA', 'TAG', 'TGA'];
/** Those of vertebrates. */
export const MITOCHONDRIAL_STOPS: readonly string[] = ['TAA', 'TAG', 'AGA', 'AGG'];

function codonAt(letters: ArrayLike<number>, at: number): string {
  return String.fromCharCode(letters[at]!, letters[at + 1]!, letters[at + 2]!);
}

/** Before the last codon. */
export function countStops(letters: Uint8Array, phase: number, stops: readonly string[]): number {
  let count = 0;
  for (let at = phase; at + 6 <= letters.length; at += 3)
    count += Number(stops.includes(codonAt(letters, at)));
  return count;
}

/** For an annotation that gives no phase: the frame with the fewest stops. */
export function likeliestPhase(letters: Uint8Array, stops: readonly string[]): number {
  const counts = [0, 1, 2].map((phase) => countStops(letters, phase, stops));
  return counts.indexOf(Math.min(...counts));
}

/** Deletions and insertions that touch are one change. One beside missing data, or at an end, has no known length. */
function* shiftsOf(projection: Projection, row: number): Generator<[site: number, change: number]> {
  const letters = projection.rows[row]!;
  let [from, change] = [0, 0];
  for (let site = 0; site < letters.length; site++) {
    if (projection.insertions.has(site)) change += insertedBefore(projection, row, site).length;
    if (letters[site] === GAP) change--;
    else {
      if (change % 3 !== 0 && from > 0 && letters[from - 1] !== ABSENT && letters[site] !== ABSENT)
        yield [from, change];
      [from, change] = [site + 1, 0];
    }
  }
}

/** In the frame of the query, where that has no stop itself, as it has at the end and for selenocysteine. */
function* stopsOf(
  projection: Projection,
  row: number,
  phase: number,
  stops: readonly string[],
): Generator<number> {
  const [reference, letters] = [projection.rows[0]!, projection.rows[row]!];
  let [held, from] = [[] as number[], phase];
  for (let site = phase; site + 3 <= letters.length; site += 3) {
    for (const at of [site, site + 1, site + 2]) {
      if (projection.insertions.has(at)) held = held.concat(insertedBefore(projection, row, at));
      if (letters[at] !== GAP) held.push(letters[at]!);
    }
    // A deletion across the edge of a codon joins the rest of the two.
    if (held.length % 3 !== 0 && letters[site + 3] === GAP) continue;
    const isStop = (_: number, at: number): boolean => at % 3 === 0 && stops.includes(codonAt(held, at));
    if (held.length % 3 === 0 && !stops.includes(codonAt(reference, site)) && held.some(isStop)) yield from;
    [held, from] = [[], site + 3];
  }
}

export function codingFlags(
  projection: Projection,
  names: readonly string[],
  phase: number,
  stops: readonly string[],
): CodingFlag[] {
  const placeOf = (site: number): Pick<CodingFlag, 'codon' | 'position'> => ({
    codon: Math.max(1, Math.floor((site - phase) / 3) + 1),
    position: projection.positions[site]!,
  });
  return names.flatMap((species, row): CodingFlag[] => {
    if (row === 0) return [];
    const flags: CodingFlag[] = [];
    for (const [site, change] of shiftsOf(projection, row))
      flags.push({ species, type: 'frameshift', ...placeOf(site), change });
    for (const site of stopsOf(projection, row, phase, stops))
      flags.push({ species, type: 'stop', ...placeOf(site) });
    return flags.toSorted((a, b) => a.codon - b.codon);
  });
}
