// Counts a line's letters by group: each allele's letters become a plane of bits, counted under each group's mask.
import { alleles, isVoid } from './alleles.as';
import {
  addTo,
  counts,
  groups,
  heterozygotes,
  homozygotes,
  letters,
  marks,
  masks,
  planeBytes,
  planes,
  SLOTS,
  tallies,
  TALLIES,
  UNPHASED,
  UNPHASED_HETEROZYGOTES,
} from './samples.as';
import { SLASH, ZERO } from './scanning.as';

/** The bit of each sample's first letter. */
const FIRSTS: u64 = (u64(0x55555555) << 32) | 0x55555555;

/** Whether genotypes and tallies are wanted, beside the counts of alleles. */
export let inDetail = false;

export function setDetail(wanted: bool): void {
  inDetail = wanted;
}

export function clearCounts(): void {
  const bytes = (alleles * groups) << 2;
  for (let at = 0; at < bytes; at += 4) store<i32>(counts + at, 0);
  if (!inDetail) return;
  memory.fill(homozygotes, 0, bytes);
  memory.fill(heterozygotes, 0, bytes);
  memory.fill(tallies, 0, (TALLIES * groups) << 2);
}

function planeOf(index: i32): usize {
  return planes + usize(index) * planeBytes;
}

function markEqual(from: usize, letter: u32, plane: usize): void {
  const wanted = i8x16.splat(i8(letter));
  for (let at: usize = 0, bytes = planeBytes; at < bytes; at += 4) {
    const low = i8x16.bitmask(i8x16.eq(v128.load(from + (at << 3)), wanted));
    const high = i8x16.bitmask(i8x16.eq(v128.load(from + (at << 3), 16), wanted));
    store<u32>(plane + at, low | (high << 16));
  }
}

function addPlane(plane: usize, table: usize, row: i32): void {
  for (let group = 0, bytes = planeBytes; group < groups; group++) {
    const mask = masks + usize(group) * bytes;
    let total: u64 = 0;
    for (let at: usize = 0; at < bytes; at += 8)
      total += popcnt(load<u64>(plane + at) & load<u64>(mask + at));
    addTo(table, row, group, i32(total));
  }
}

/** Only a sample with two called alleles has a genotype. */
function countGenotypes(lettered: i32): void {
  const bytes = planeBytes;
  const whole = planeOf(10);
  const mixed = planeOf(11);
  const work = planeOf(12);
  for (let at: usize = 0; at < bytes; at += 8) {
    let called: u64 = 0;
    let same: u64 = 0;
    for (let allele = 0; allele < lettered; allele++) {
      const bits = isVoid(allele) ? 0 : load<u64>(planeOf(allele) + at);
      called |= bits;
      same |= bits & (bits >> 1);
    }
    store<u64>(whole + at, called & (called >> 1) & FIRSTS);
    store<u64>(mixed + at, called & (called >> 1) & FIRSTS & ~same);
  }
  for (let allele = 0; allele < lettered; allele++) {
    if (isVoid(allele)) continue;
    const plane = planeOf(allele);
    for (let at: usize = 0; at < bytes; at += 8) {
      store<u64>(work + at, load<u64>(plane + at) & load<u64>(whole + at) & ~load<u64>(mixed + at));
    }
    addPlane(work, homozygotes, allele);
    for (let at: usize = 0; at < bytes; at += 8) {
      store<u64>(work + at, (load<u64>(plane + at) | (load<u64>(plane + at) >> 1)) & load<u64>(mixed + at));
    }
    addPlane(work, heterozygotes, allele);
  }

  markEqual(marks, SLASH, work);
  for (let at: usize = 0; at < bytes; at += 8) store<u64>(work + at, load<u64>(work + at) & FIRSTS);
  addPlane(work, tallies, UNPHASED);
  for (let at: usize = 0; at < bytes; at += 8)
    store<u64>(work + at, load<u64>(work + at) & load<u64>(mixed + at));
  addPlane(work, tallies, UNPHASED_HETEROZYGOTES);
  markEqual(letters, 0, work);
  for (let at: usize = 0; at < bytes; at += 8) store<u64>(work + at, ~load<u64>(work + at));
  addPlane(work, tallies, SLOTS);
}

export function countLetters(): void {
  const lettered = min(alleles, 10);
  for (let allele = 0; allele < lettered; allele++) {
    if (isVoid(allele)) continue;
    markEqual(letters, ZERO + allele, planeOf(allele));
    addPlane(planeOf(allele), counts, allele);
  }
  if (inDetail) countGenotypes(lettered);
}
