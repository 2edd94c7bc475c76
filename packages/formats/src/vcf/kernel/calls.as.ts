// Turns a line's sample columns into two letters a sample.
//
// Most calls fit four bytes, such as "0|1" and a tab, and vectors read them.
// Any other call (three alleles, allele 10, a leading phase mark) is read byte by byte.
import { alleles } from './alleles.as';
import { maskedCalls } from './depths.as';
import { readCall } from './one-call.as';
import { letters, marks, masked, samples, starts, words } from './samples.as';
import { BAR, CARRIAGE_RETURN, COLON, DOT, LINE_FEED, SLASH, SPACE, TAB, ZERO } from './scanning.as';

/** The end of the line that was last read. */
export let lineFeed: usize = 0;

/** Reads a line whose calls all take four bytes, and says whether this is one. */
export function readFixedCalls(first: usize, limit: usize): bool {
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
  const toMarks = marks - letters;
  store<u8>(end, TAB);
  for (let at = first, to = letters; at < end; at += 32, to += 16) {
    allSound = v128.and(allSound, sound);
    const low = v128.load(at);
    const high = v128.load(at, 16);
    const called = i8x16.narrow_i16x8_u(v128.and(low, lowBytes), v128.and(high, lowBytes));
    const between = i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8));
    v128.store(to, called);
    v128.store(to + toMarks, between);
    sound = v128.and(
      v128.or(i8x16.eq(between, phased), i8x16.eq(between, unphased)),
      v128.or(i8x16.eq(called, dots), i8x16.le_u(i8x16.sub(called, zeroes), highest)),
    );
  }
  store<u8>(end, ending);
  // The last vector may reach into the next line.
  const ours = 0xffff >> ((-samples & 7) << 1);
  return i8x16.all_true(allSound) && (i8x16.bitmask(sound) & ours) === ours;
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

/** After `findCalls`: reads calls of any form. Returns the first sample whose call is malformed, or −1. */
export function readAnyCalls(key: i32): i32 {
  const count = samples;
  if (key > 0) {
    for (let sample = 0; sample < count; sample++) if (!readCall(sample, key)) return sample;
    return -1;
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
    v128.store(lettersAt + (sample << 1), v128.andnot(both, haploid));
    v128.store(marks + (sample << 1), between);
    const valid = v128.or(i8x16.eq(called, dots), i8x16.le_u(i8x16.sub(called, zeroes), highest));
    const short = v128.and(v128.or(haploid, diploid), v128.and(valid, i16x8.shl(valid, 8)));
    for (let others = i16x8.bitmask(short) ^ 255; others !== 0; others &= others - 1) {
      const other = sample + ctz(others);
      if (other >= count) break;
      if (!readCall(other, 0)) return other;
    }
  }
  for (let sample = 0; sample < count && maskedCalls > 0; sample++) {
    const at = lettersAt + (sample << 1);
    if (!load<u8>(masked + sample) || load<u8>(at) === 0) continue;
    store<u8>(at, DOT);
    if (load<u8>(at, 1) !== 0) store<u8>(at, DOT, 1);
  }
  return -1;
}
