import { bandThrough } from './band.ts';
import type { Band } from './band.ts';
import type { Profile } from './profile.ts';

const MARGIN = 16;
/** One word in this many is used, chosen by its hash. */
const SAMPLING = 4;
/** Fewer cells than this are not worth the search. */
const FEW_CELLS = 1 << 18;
/** Up to this many cells, anchors are used only if they start at this share of the letters. */
const AFFORDABLE_CELLS = 1 << 25;
const TRUSTED_SHARE = 0.1;
/** Words are so long that unrelated sequences share one this seldom. */
const CHANCE = 1e-3;
const [EMPTY, REPEATED] = [0, -1];

interface Consensus {
  codes: Uint8Array;
  columns: Int32Array;
}

/** The commonest code of each column that is at least half filled. */
function consensusOf({ planes, columns: count, weight }: Profile, size: number): Consensus {
  const [codes, columns, stride] = [new Uint8Array(count), new Int32Array(count), count + 1];
  let length = 0;
  for (let column = 1; column <= count; column++) {
    if (2 * planes[size * stride + column]! < weight) continue;
    let best = 0;
    for (let code = 1; code < size; code++)
      if (planes[code * stride + column]! > planes[best * stride + column]!) best = code;
    codes[length] = best;
    columns[length++] = column;
  }
  return { codes: codes.subarray(0, length), columns };
}

/** A 32-bit hash of the word that ends at each place; 0 where it is not used, or has an unknown letter. */
function wordHashes(codes: Uint8Array, wordLength: number, unknown: number): Int32Array {
  const FACTOR = 0x9e3779b1;
  const hashes = new Int32Array(codes.length);
  let leaving = 1;
  for (let power = 0; power < wordLength; power++) leaving = Math.imul(leaving, FACTOR);
  for (let at = 0, hash = 0, run = 0; at < codes.length; at++) {
    hash = (Math.imul(hash, FACTOR) + codes[at]! + 1) | 0;
    if (at >= wordLength) hash = (hash - Math.imul(leaving, codes[at - wordLength]! + 1)) | 0;
    run = codes[at] === unknown ? 0 : run + 1;
    if (run >= wordLength && Math.imul(hash, FACTOR) >>> 0 < 2 ** 32 / SAMPLING) hashes[at] = hash;
  }
  return hashes;
}

/** For each place of the first, the place in the second with the same word, if that is once in each; else -1. */
function uniqueMatches(first: Int32Array, second: Int32Array): Int32Array {
  let words = 1;
  for (let at = 0; at < first.length; at++) if (first[at] !== EMPTY) words++;
  const bits = 33 - Math.clz32(words);
  const keys = new Int32Array(1 << bits);
  const slotOf = (hash: number): number => {
    let slot = Math.imul(hash, 0x85ebca6b) >>> (32 - bits);
    while (keys[slot] !== EMPTY && keys[slot] !== hash) slot = (slot + 1) & (keys.length - 1);
    return slot;
  };
  const places = new Int32Array(keys.length);
  for (let at = 0; at < first.length; at++) {
    if (first[at] === EMPTY) continue;
    const slot = slotOf(first[at]!);
    places[slot] = keys[slot] === EMPTY ? at + 1 : REPEATED;
    keys[slot] = first[at]!;
  }
  const matches = new Int32Array(first.length).fill(-1);
  for (let at = 0; at < second.length; at++) {
    if (second[at] === EMPTY) continue;
    const slot = slotOf(second[at]!);
    const place = places[slot]! - 1;
    if (place < 0) continue;
    if (matches[place]! >= 0) places[slot] = REPEATED;
    matches[place] = matches[place]! < 0 ? at : -1;
  }
  return matches;
}

/** The most places whose matches are in order too. */
function longestChain(places: readonly number[], matches: Int32Array): number[] {
  const ends: number[] = [];
  const before = new Int32Array(matches.length);
  for (const place of places) {
    let [low, high] = [0, ends.length];
    if (high > 0 && matches[ends[high - 1]!]! < matches[place]!) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (matches[ends[middle]!]! < matches[place]!) low = middle + 1;
      else high = middle;
    }
    before[place] = low > 0 ? ends[low - 1]! : -1;
    ends[low] = place;
  }
  for (let at = ends.length - 1; at > 0; at--) ends[at - 1] = before[ends[at]!]!;
  return ends;
}

/** The band through a chain of words that each profile's consensus has once (Delcher et al. 1999). Without them, the whole matrix. */
export function anchoredBand(first: Profile, second: Profile, size: number): Band {
  const cells = first.columns * second.columns;
  const points: number[] = [];
  if (cells > FEW_CELLS) {
    const [one, other] = [consensusOf(first, size), consensusOf(second, size)];
    // Amino acids are unevenly used, and match by chance as often as 14 even letters would.
    const wordLength = Math.ceil(Math.log(cells / CHANCE) / Math.log(Math.min(14, size - 1)));
    const matches = uniqueMatches(
      wordHashes(one.codes, wordLength, size - 1),
      wordHashes(other.codes, wordLength, size - 1),
    );
    const places: number[] = [];
    for (let at = 0; at < matches.length; at++) {
      if (matches[at]! < 0) continue;
      // Unequal words can have equal hashes.
      let equal = 0;
      while (equal < wordLength && one.codes[at - equal] === other.codes[matches[at]! - equal]) equal++;
      if (equal === wordLength) places.push(at);
    }
    const chain = longestChain(places, matches);
    if (
      cells > AFFORDABLE_CELLS ||
      SAMPLING * chain.length >= TRUSTED_SHARE * Math.min(first.columns, second.columns)
    ) {
      const half = wordLength >> 1;
      for (const place of chain)
        points.push(one.columns[place - half]!, other.columns[matches[place]! - half]!);
    }
  }
  return bandThrough(points, first.columns, second.columns, MARGIN);
}
