// The memory that holds one line's calls. `record-reader.ts` reserves it.

export let samples: i32 = 0;
export let groups: i32 = 0;
/** In bytes: a bit for each of a sample's two letters, padded to 64 bits. */
export let planeBytes: usize = 0;
export let groupOf: usize = 0; // i32 by sample
export let masks: usize = 0; // a plane by group
export let planes: usize = 0; // a plane for each of the alleles 0 to 9, and three more

export let counts: usize = 0; // i32 by allele, then by group
export let homozygotes: usize = 0; // the same
export let heterozygotes: usize = 0; // the same
export let tallies: usize = 0; // i32 by tally, then by group

export let starts: usize = 0; // u32 by sample: where its column starts
export let words: usize = 0; // u32 by sample: its column's first four bytes
export let letters: usize = 0; // two bytes by sample: a digit, a dot, or 0 for no allele
export let marks: usize = 0; // two bytes by sample: the first is what lies between its letters
export let masked: usize = 0; // a byte by sample

// The tallies, as in `site.ts`.
export const SLOTS = 0;
export const UNPHASED = 1;
export const UNPHASED_HETEROZYGOTES = 2;
export const UNLETTERED = 3;
export const TALLIES = 4;

export function prepareGroups(
  sampleCount: i32,
  groupCount: i32,
  groupOfAt: usize,
  masksAt: usize,
  planesAt: usize,
): void {
  samples = sampleCount;
  groups = groupCount;
  groupOf = groupOfAt;
  masks = masksAt;
  planes = planesAt;
  planeBytes = ((samples + 31) >> 5) << 3;
  for (let sample = 0; sample < samples && groups > 0; sample++) {
    const group = groupOfSample(sample);
    if (group < 0) continue;
    const at = masks + usize(group) * planeBytes + (sample >> 2);
    store<u8>(at, load<u8>(at) | (3 << ((u8(sample) & 3) << 1)));
  }
}

export function prepareCounts(
  countsAt: usize,
  homozygotesAt: usize,
  heterozygotesAt: usize,
  talliesAt: usize,
): void {
  counts = countsAt;
  homozygotes = homozygotesAt;
  heterozygotes = heterozygotesAt;
  tallies = talliesAt;
}

export function prepareCalls(
  startsAt: usize,
  wordsAt: usize,
  lettersAt: usize,
  marksAt: usize,
  maskedAt: usize,
): void {
  starts = startsAt;
  words = wordsAt;
  letters = lettersAt;
  marks = marksAt;
  masked = maskedAt;
}

export function groupOfSample(sample: i32): i32 {
  return load<i32>(groupOf + (sample << 2));
}

export function callAt(sample: i32): usize {
  return load<u32>(starts + (sample << 2));
}

export function addTo(table: usize, row: i32, group: i32, amount: i32): void {
  const cell = table + ((row * groups + group) << 2);
  store<i32>(cell, load<i32>(cell) + amount);
}
