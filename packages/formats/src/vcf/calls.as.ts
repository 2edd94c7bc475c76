// Counts the alleles in a line's sample columns, by group of samples.
//
// Most calls fit four bytes, such as "0|1" and a tab. Vectors turn these into two letters a sample;
// then each allele's letters become a plane of bits, which is counted under each group's mask.
// Any other call (three alleles, allele 10, a leading phase mark) is read byte by byte.
import { BAR, CARRIAGE_RETURN, COLON, DOT, LINE_FEED, SLASH, SPACE, TAB, ZERO } from './scanning.as';

let samples: i32 = 0;
let groups: i32 = 0;
/** In bytes: a bit for each of a sample's two letters, padded to 64 bits. */
let planeBytes: usize = 0;
let groupOf: usize = 0; // i32 by sample
let masks: usize = 0; // a plane by group
let counts: usize = 0; // i32 by allele, then by group
let starts: usize = 0; // u32 by sample: where its column starts
let words: usize = 0; // u32 by sample: its column's first four bytes
let letters: usize = 0; // two bytes by sample
let plane: usize = 0;

let alleles: i32 = 0;
let voidAlleles: u64 = 0;
let lineFeed: usize = 0;
let faulty: i32 = 0;

/** `workspace` holds 11 bytes a sample and 4 kB. */
export function prepareCalls(
  sampleCount: i32,
  groupCount: i32,
  groupOfAt: usize,
  masksAt: usize,
  countsAt: usize,
  workspace: usize,
): void {
  samples = sampleCount;
  groups = groupCount;
  groupOf = groupOfAt;
  masks = masksAt;
  counts = countsAt;
  planeBytes = ((samples + 31) >> 5) << 3;
  const padded: usize = (samples + 160) & ~15;
  starts = workspace;
  words = starts + 4 * padded;
  letters = words + 4 * padded;
  plane = letters + 2 * padded;
  for (let sample = 0; sample < samples && groups > 0; sample++) {
    const group = load<i32>(groupOf + (sample << 2));
    if (group < 0) continue;
    const at = masks + usize(group) * planeBytes + (sample >> 2);
    store<u8>(at, load<u8>(at) | (3 << ((u8(sample) & 3) << 1)));
  }
}

export function startSite(count: i32, voids: u64): void {
  alleles = count;
  voidAlleles = voids;
  for (let cell = 0; cell < alleles * groups; cell++) store<i32>(counts + (cell << 2), 0);
}

export function lineEnd(): usize {
  return lineFeed;
}

export function faultySample(): i32 {
  return faulty;
}

export function callAt(sample: i32): usize {
  return load<u32>(starts + (sample << 2));
}

/** Adds the letters to the counts. */
function countPlanes(): void {
  const bytes = planeBytes;
  const bits = plane;
  const from = letters;
  for (let allele = 0; allele < min(alleles, 10); allele++) {
    if ((voidAlleles >> allele) & 1) continue;
    const digit = i8x16.splat(i8(ZERO + allele));
    for (let at: usize = 0; at < bytes; at += 4) {
      const low = i8x16.bitmask(i8x16.eq(v128.load(from + (at << 3)), digit));
      const high = i8x16.bitmask(i8x16.eq(v128.load(from + (at << 3), 16), digit));
      store<u32>(bits + at, low | (high << 16));
    }
    for (let group = 0; group < groups; group++) {
      const mask = masks + usize(group) * bytes;
      let total: u64 = 0;
      for (let at: usize = 0; at < bytes; at += 8)
        total += popcnt(load<u64>(bits + at) & load<u64>(mask + at));
      const cell = counts + ((allele * groups + group) << 2);
      store<i32>(cell, load<i32>(cell) + i32(total));
    }
  }
}

/** Counts a line whose calls all take four bytes, and says whether this is one. */
export function countFixedCalls(first: usize, limit: usize): bool {
  const end = first + (samples << 2) - 1;
  if (end >= limit) return false;
  const ending = load<u8>(end);
  lineFeed = ending === CARRIAGE_RETURN ? end + 1 : end;
  if (load<u8>(lineFeed) !== LINE_FEED) return false;

  const lowBytes = i16x8.splat(255);
  const phased = i16x8.splat(i16(BAR) | (i16(TAB) << 8));
  const unphased = i16x8.splat(i16(SLASH) | (i16(TAB) << 8));
  const dots = i8x16.splat(DOT);
  const zeroes = i8x16.splat(ZERO);
  const highest = i8x16.splat(i8(min(alleles, 10) - 1));
  let allSound = i8x16.splat(-1);
  let sound = allSound;
  store<u8>(end, TAB);
  for (let at = first, to = letters; at < end; at += 32, to += 16) {
    allSound = v128.and(allSound, sound);
    const low = v128.load(at);
    const high = v128.load(at, 16);
    const called = i8x16.narrow_i16x8_u(v128.and(low, lowBytes), v128.and(high, lowBytes));
    const between = i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8));
    v128.store(to, called);
    sound = v128.and(
      v128.or(i8x16.eq(between, phased), i8x16.eq(between, unphased)),
      v128.or(i8x16.eq(called, dots), i8x16.le_u(i8x16.sub(called, zeroes), highest)),
    );
  }
  store<u8>(end, ending);
  // The last vector may reach into the next line.
  const ours = 0xffff >> ((-samples & 7) << 1);
  if (!i8x16.all_true(allSound) || (i8x16.bitmask(sound) & ours) !== ours) return false;
  countPlanes();
  return true;
}

function bitsOf(first: v128, second: v128, third: v128, fourth: v128): u64 {
  const low: u32 = i8x16.bitmask(first) | (i8x16.bitmask(second) << 16);
  const high: u32 = i8x16.bitmask(third) | (i8x16.bitmask(fourth) << 16);
  return u64(low) | (u64(high) << 32);
}

/** Notes where each column after `tab` starts, and where the line ends. Returns the number of columns. */
export function findCalls(tab: usize): i32 {
  const tabs = i8x16.splat(TAB);
  const feeds = i8x16.splat(LINE_FEED);
  const startsAt = starts;
  const wanted = samples;
  let found = 0;
  let at = tab;
  while (true) {
    const first = v128.load(at);
    const second = v128.load(at, 16);
    const third = v128.load(at, 32);
    const fourth = v128.load(at, 48);
    let bits = bitsOf(
      i8x16.eq(first, tabs),
      i8x16.eq(second, tabs),
      i8x16.eq(third, tabs),
      i8x16.eq(fourth, tabs),
    );
    const feed1 = i8x16.eq(first, feeds);
    const feed2 = i8x16.eq(second, feeds);
    const feed3 = i8x16.eq(third, feeds);
    const feed4 = i8x16.eq(fourth, feeds);
    const ends = v128.any_true(v128.or(v128.or(feed1, feed2), v128.or(feed3, feed4)));
    if (ends) {
      const before = ctz(bitsOf(feed1, feed2, feed3, feed4));
      lineFeed = at + usize(before);
      bits &= (u64(1) << before) - 1;
    }
    const count = i32(popcnt(bits));
    // Six at a time, needed or not: a spare store costs less than a mispredicted branch.
    for (let to = startsAt + (found << 2); bits !== 0 && found <= wanted; to += 24) {
      store<u32>(to, at + 1 + u32(ctz(bits)));
      store<u32>(to, at + 1 + u32(ctz((bits &= bits - 1))), 4);
      store<u32>(to, at + 1 + u32(ctz((bits &= bits - 1))), 8);
      store<u32>(to, at + 1 + u32(ctz((bits &= bits - 1))), 12);
      store<u32>(to, at + 1 + u32(ctz((bits &= bits - 1))), 16);
      store<u32>(to, at + 1 + u32(ctz((bits &= bits - 1))), 20);
      bits &= bits - 1;
    }
    found += count;
    if (ends) return found;
    at += 64;
  }
}

/** Whether only spaces lie between here and the end of the field. */
function endsCall(start: usize): bool {
  let at = start;
  while (load<u8>(at) === SPACE) at++;
  return load<u8>(at) === COLON || load<u8>(at) < SPACE;
}

/** Counts one sample's call byte by byte, and says whether it is well formed. GT is field `key`. */
function countCall(sample: i32, key: i32): bool {
  const group = load<i32>(groupOf + (sample << 2));
  if (group < 0) return true;
  faulty = sample;
  let at = callAt(sample);
  for (let skipped = 0; skipped < key; at++) {
    if (load<u8>(at) < SPACE) return true; // Trailing fields may be left out.
    if (load<u8>(at) === COLON) skipped++;
  }
  while (load<u8>(at) === SPACE) at++;
  if (endsCall(at)) return true;
  if (load<u8>(at) === BAR || load<u8>(at) === SLASH) at++;
  while (true) {
    if (load<u8>(at) === DOT) at++;
    else {
      const start = at;
      let allele = 0;
      for (; u32(load<u8>(at)) - ZERO <= 9 && allele < alleles; at++)
        allele = allele * 10 + load<u8>(at) - ZERO;
      if (at === start || allele >= alleles) return false;
      const cell = counts + ((allele * groups + group) << 2);
      if (!((voidAlleles >> allele) & 1)) store<i32>(cell, load<i32>(cell) + 1);
    }
    const next = load<u8>(at);
    if (next !== BAR && next !== SLASH) return endsCall(at);
    at++;
  }
}

/** After `findCalls`: makes letters of the short calls and counts the others. False on a malformed call. */
export function countAnyCalls(key: i32): bool {
  const count = samples;
  if (key > 0) {
    for (let sample = 0; sample < count; sample++) if (!countCall(sample, key)) return false;
    return true;
  }
  const wordsAt = words;
  const startsAt = starts;
  const lettersAt = letters;
  for (let at = 0; at < count << 2; at += 4) store<u32>(wordsAt + at, load<u32>(load<u32>(startsAt + at)));

  const lowBytes = i16x8.splat(255);
  const bars = i8x16.splat(BAR);
  const slashes = i8x16.splat(SLASH);
  const colons = i8x16.splat(COLON);
  const spaces = i8x16.splat(SPACE);
  const dots = i8x16.splat(DOT);
  const zeroes = i8x16.splat(ZERO);
  const highest = i8x16.splat(i8(min(alleles, 10) - 1));
  for (let sample = 0; sample < count; sample += 8) {
    // Each 16-bit lane is a sample: its first allele or separator low, its second high.
    const low = v128.load(wordsAt + (sample << 2));
    const high = v128.load(wordsAt + (sample << 2), 16);
    const between = i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8));
    const ends = v128.or(i8x16.eq(between, colons), i8x16.lt_u(between, spaces));
    const joins = v128.or(i8x16.eq(between, bars), i8x16.eq(between, slashes));
    const haploid = i16x8.shl(ends, 8);
    const diploid = v128.and(i16x8.shl(joins, 8), ends);
    const both = i8x16.narrow_i16x8_u(v128.and(low, lowBytes), v128.and(high, lowBytes));
    const called = v128.bitselect(dots, both, haploid);
    v128.store(lettersAt + (sample << 1), called);
    const valid = v128.or(i8x16.eq(called, dots), i8x16.le_u(i8x16.sub(called, zeroes), highest));
    const short = v128.and(v128.or(haploid, diploid), v128.and(valid, i16x8.shl(valid, 8)));
    for (let others = i16x8.bitmask(short) ^ 255; others !== 0; others &= others - 1) {
      const other = sample + ctz(others);
      if (other >= count) break;
      store<u16>(lettersAt + (other << 1), 0);
      if (!countCall(other, 0)) return false;
    }
  }
  countPlanes();
  return true;
}
