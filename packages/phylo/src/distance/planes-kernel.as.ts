// Sequences as bit planes, and their differences.
//
// A sequence is a row of chunks of 512 sites. A chunk holds a plane for each bit of the sites' codes and then
// a plane of which sites are known; unknown sites have the code 0. For nucleotides the first plane tells
// purines from pyrimidines, so that a difference in it is a transversion.

const PLANE_BYTES: usize = 64;
const CHUNK_SITES: usize = 512;
const NUCLEOTIDE_CHUNK_BYTES: usize = 3 * PLANE_BYTES;
/** A byte of a counter gains up to 8 with each chunk. */
const CHUNKS_PER_FLUSH: usize = 31;

/** `table` gives each letter's code by its low five bits, with the top bit set for a known one. */
export function encode(letters: usize, chunks: usize, table: usize, bits: usize, planes: usize): void {
  const tableLow = v128.load(table);
  const tableHigh = v128.load(table, 16);
  for (let site: usize = 0; site < chunks * CHUNK_SITES; site += 16) {
    // Letters of either case become 1 to 26; all other characters fall outside the table, and give 0.
    const index = i8x16.sub(v128.or(v128.load(letters + site), i8x16.splat(32)), i8x16.splat(96));
    const codes = v128.or(
      i8x16.swizzle(tableLow, index),
      i8x16.swizzle(tableHigh, i8x16.sub(index, i8x16.splat(16))),
    );
    const at = planes + (site / CHUNK_SITES) * (bits + 1) * PLANE_BYTES + (site % CHUNK_SITES) / 8;
    for (let bit: usize = 0; bit < bits; bit++) {
      store<u16>(at + bit * PLANE_BYTES, i8x16.bitmask(i16x8.shl(codes, 7 - i32(bit))));
    }
    store<u16>(at + bits * PLANE_BYTES, i8x16.bitmask(codes));
  }
}

function majority(a: v128, b: v128, c: v128): v128 {
  const differ = v128.xor(a, b);
  return v128.or(v128.and(a, b), v128.and(differ, c));
}

function parity(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

function sumOfBytes(bytes: v128): i32 {
  const words = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
  return (
    i32x4.extract_lane(words, 0) +
    i32x4.extract_lane(words, 1) +
    i32x4.extract_lane(words, 2) +
    i32x4.extract_lane(words, 3)
  );
}

function unlike(first: usize, second: usize): v128 {
  return v128.xor(v128.load(first), v128.load(second));
}

/**
 * Writes the sites compared, the differences and the transversions to `counts`. `holes` has a byte for each
 * chunk: whether it lacks any of the `sites` kept. Bits are added by carry-save adders (Harley and Seal),
 * so that only one vector in four needs a population count.
 */
function compareNucleotides(
  first: usize,
  second: usize,
  firstHoles: usize,
  secondHoles: usize,
  chunks: usize,
  kept: usize,
  sites: i32,
  counts: usize,
): void {
  let compared = sites;
  let differences = 0;
  let transversions = 0;
  let anyOnes = i8x16.splat(0);
  let anyTwos = anyOnes;
  let crossOnes = anyOnes;
  let crossTwos = anyOnes;
  for (let from: usize = 0; from < chunks; from += CHUNKS_PER_FLUSH) {
    let anyFours = i8x16.splat(0);
    let crossFours = anyFours;
    for (let chunk = from, to = min(chunks, from + CHUNKS_PER_FLUSH); chunk < to; chunk++) {
      const a = first + chunk * NUCLEOTIDE_CHUNK_BYTES;
      const b = second + chunk * NUCLEOTIDE_CHUNK_BYTES;
      if (load<u8>(firstHoles + chunk) | load<u8>(secondHoles + chunk)) {
        compared -= load<i32>(kept + (chunk << 2));
        for (let at: usize = 0; at < PLANE_BYTES; at += 8) {
          const known = load<u64>(a + at, 128) & load<u64>(b + at, 128);
          const cross = (load<u64>(a + at) ^ load<u64>(b + at)) & known;
          compared += i32(popcnt(known));
          transversions += i32(popcnt(cross));
          differences += i32(popcnt(cross | ((load<u64>(a + at, 64) ^ load<u64>(b + at, 64)) & known)));
        }
        continue;
      }
      const cross1 = v128.xor(v128.load(a), v128.load(b));
      const cross2 = v128.xor(v128.load(a, 16), v128.load(b, 16));
      const any1 = v128.or(cross1, v128.xor(v128.load(a, 64), v128.load(b, 64)));
      const any2 = v128.or(cross2, v128.xor(v128.load(a, 80), v128.load(b, 80)));
      const crossCarry1 = majority(crossOnes, cross1, cross2);
      crossOnes = parity(crossOnes, cross1, cross2);
      const anyCarry1 = majority(anyOnes, any1, any2);
      anyOnes = parity(anyOnes, any1, any2);

      const cross3 = v128.xor(v128.load(a, 32), v128.load(b, 32));
      const cross4 = v128.xor(v128.load(a, 48), v128.load(b, 48));
      const any3 = v128.or(cross3, v128.xor(v128.load(a, 96), v128.load(b, 96)));
      const any4 = v128.or(cross4, v128.xor(v128.load(a, 112), v128.load(b, 112)));
      const crossCarry2 = majority(crossOnes, cross3, cross4);
      crossOnes = parity(crossOnes, cross3, cross4);
      const anyCarry2 = majority(anyOnes, any3, any4);
      anyOnes = parity(anyOnes, any3, any4);

      crossFours = i8x16.add(crossFours, i8x16.popcnt(majority(crossTwos, crossCarry1, crossCarry2)));
      crossTwos = parity(crossTwos, crossCarry1, crossCarry2);
      anyFours = i8x16.add(anyFours, i8x16.popcnt(majority(anyTwos, anyCarry1, anyCarry2)));
      anyTwos = parity(anyTwos, anyCarry1, anyCarry2);
    }
    differences += 4 * sumOfBytes(anyFours);
    transversions += 4 * sumOfBytes(crossFours);
  }
  store<i32>(counts, compared);
  store<i32>(
    counts,
    differences + 2 * sumOfBytes(i8x16.popcnt(anyTwos)) + sumOfBytes(i8x16.popcnt(anyOnes)),
    4,
  );
  store<i32>(
    counts,
    transversions + 2 * sumOfBytes(i8x16.popcnt(crossTwos)) + sumOfBytes(i8x16.popcnt(crossOnes)),
    8,
  );
}

function compareResidues(first: usize, second: usize, chunks: usize, bits: usize, counts: usize): void {
  const codeBytes = bits * PLANE_BYTES;
  let compared = 0;
  let differences = 0;
  for (let chunk: usize = 0; chunk < chunks; chunk++) {
    const start = chunk * (codeBytes + PLANE_BYTES);
    let known = i8x16.splat(0);
    let differing = known;
    for (let at = start; at < start + PLANE_BYTES; at += 16) {
      let any = unlike(first + at, second + at);
      for (let plane = PLANE_BYTES; plane < codeBytes; plane += PLANE_BYTES) {
        any = v128.or(any, unlike(first + at + plane, second + at + plane));
      }
      const both = v128.and(v128.load(first + at + codeBytes), v128.load(second + at + codeBytes));
      known = i8x16.add(known, i8x16.popcnt(both));
      differing = i8x16.add(differing, i8x16.popcnt(v128.and(any, both)));
    }
    compared += sumOfBytes(known);
    differences += sumOfBytes(differing);
  }
  store<i32>(counts, compared);
  store<i32>(counts, differences, 4);
  store<i32>(counts, 0, 8);
}

function tally(counts: usize, index: usize, bits: u64): void {
  store<i32>(counts + 4 * index, load<i32>(counts + 4 * index) + i32(popcnt(bits)));
}

/** Writes the counts after the first three, up to `width`, in the order of `counts.ts`. */
function compareBases(first: usize, second: usize, chunks: usize, width: usize, counts: usize): void {
  memory.fill(counts + 12, 0, 4 * width - 12);
  for (let chunk: usize = 0; chunk < chunks * NUCLEOTIDE_CHUNK_BYTES; chunk += NUCLEOTIDE_CHUNK_BYTES) {
    for (let at = chunk; at < chunk + PLANE_BYTES; at += 8) {
      const known = load<u64>(first + at, 128) & load<u64>(second + at, 128);
      const pyrimidine1 = load<u64>(first + at);
      const pyrimidine2 = load<u64>(second + at);
      const keto1 = load<u64>(first + at, 64);
      const keto2 = load<u64>(second + at, 64);
      const purines = known & ~(pyrimidine1 | pyrimidine2);
      tally(counts, 3, purines & (keto1 ^ keto2));
      if (width === 4) continue;
      const crossed = known & (pyrimidine1 ^ pyrimidine2);
      const aminos = ~(keto1 | keto2);
      tally(counts, 4, crossed & aminos);
      tally(counts, 5, crossed & (keto1 ^ keto2) & ~(pyrimidine1 ^ keto1));
      tally(counts, 6, crossed & (keto1 ^ keto2) & (pyrimidine1 ^ keto1));
      tally(counts, 7, purines & aminos);
      tally(counts, 8, pyrimidine1 & pyrimidine2 & aminos);
      tally(counts, 9, purines & keto1 & keto2);
    }
  }
}

const pairCounts = memory.data(64, 16);

/**
 * Compares the sequences from `firstRow` up to `endRow` with all earlier ones, and adds `width` counts a pair,
 * times `weight`, to `sums` in the order of a lower triangle. A sequence is `copies` rows of planes, and each is
 * compared with each. The band stays in the cache while the other rows pass by once.
 */
export function compareBand(
  planes: usize,
  holes: usize,
  kept: usize,
  sites: i32,
  chunks: usize,
  bits: usize,
  copies: usize,
  weight: f64,
  width: usize,
  firstRow: usize,
  endRow: usize,
  sums: usize,
): void {
  const rowBytes = chunks * (bits + 1) * PLANE_BYTES;
  for (let other: usize = 0; other < endRow * copies; other++) {
    const earlier = other / copies;
    for (let row = max(firstRow, earlier + 1); row < endRow; row++) {
      const out = sums + 8 * width * (((row - firstRow) * (row + firstRow - 1)) / 2 + earlier);
      for (let copy = row * copies; copy < (row + 1) * copies; copy++) {
        const first = planes + copy * rowBytes;
        const second = planes + other * rowBytes;
        if (bits > 2) compareResidues(first, second, chunks, bits, pairCounts);
        else
          compareNucleotides(
            first,
            second,
            holes + copy * chunks,
            holes + other * chunks,
            chunks,
            kept,
            sites,
            pairCounts,
          );
        if (width > 3) compareBases(first, second, chunks, width, pairCounts);
        for (let at: usize = 0; at < width; at++) {
          store<f64>(out + 8 * at, load<f64>(out + 8 * at) + weight * f64(load<i32>(pairCounts + 4 * at)));
        }
      }
    }
  }
}
