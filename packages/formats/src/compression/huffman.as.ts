// Tables that decode the prefix codes of deflate (RFC 1951, section 3.2.2).
//
// An entry's low byte is the bits that its symbol takes, with any extra bits. The next four bits are the length
// of its code, and the upper half is its value. The entry for a code that is longer than the table's index
// points to a further table.

export const LITERAL: u32 = 1 << 15;
/** Set with each of the next two, and alone for what is no code. */
export const UNUSUAL: u32 = 1 << 14;
export const FURTHER: u32 = 1 << 13;
export const END: u32 = 1 << 12;

const LONGEST = 15;
const counts = memory.data(64, 16);
const starts = memory.data(68, 16);
const sorted = memory.data(2 * 288, 16);

/** The next code, with its bits in the order in which they are read. */
function following(code: u32, length: u32): u32 {
  const bit: u32 = 0x80000000 >>> clz(code ^ ((1 << length) - 1));
  return (code & (bit - 1)) | bit;
}

/** Sorts the symbols by length. Gives the longest, or −1 if the lengths make no code. */
function sortSymbols(lengths: usize, symbols: i32): i32 {
  for (let at = 0; at < 64; at += 16) v128.store(counts + at, i32x4.splat(0));
  for (let symbol = 0; symbol < symbols; symbol++) {
    const at = counts + (usize(load<u8>(lengths + symbol)) << 2);
    store<i32>(at, load<i32>(at) + 1);
  }
  let left = 1;
  let longest = 0;
  for (let length = 1, start = 0; length <= LONGEST; length++) {
    const count = load<i32>(counts + (length << 2));
    if ((left = 2 * left - count) < 0) return -1;
    if (count > 0) longest = length;
    store<i32>(starts + (length << 2), start);
    start += count;
  }
  for (let symbol = 0; symbol < symbols; symbol++) {
    const length = usize(load<u8>(lengths + symbol));
    if (length === 0) continue;
    const place = load<i32>(starts + (length << 2));
    store<i32>(starts + (length << 2), place + 1);
    store<u16>(sorted + (place << 1), symbol);
  }
  // Only a code of one symbol, or of none, may leave bits unused.
  return left > 0 && longest > 1 ? -1 : longest;
}

/** `meanings` has each symbol's entry, without the length of its code. Says whether the lengths make a code. */
export function buildTable(
  lengths: usize,
  symbols: i32,
  meanings: usize,
  table: usize,
  indexBits: i32,
): bool {
  const longest = sortSymbols(lengths, symbols);
  if (longest < 0) return false;
  let code: u32 = 0;
  let next = sorted;
  store<u32>(table, UNUSUAL);
  // The table doubles with each length, so that a symbol is written only once.
  for (let length = 1; length <= indexBits; length++) {
    const half = usize(2) << length;
    for (let at: usize = 0; at < half; at += 16) v128.store(table + half + at, v128.load(table + at));
    for (let count = load<i32>(counts + (length << 2)); count > 0; count--, next += 2) {
      store<u32>(table + (code << 2), load<u32>(meanings + (usize(load<u16>(next)) << 2)) + length * 0x101);
      code = following(code, length);
    }
  }
  const furtherBits = longest - indexBits;
  let further: u32 = 0;
  let prefix: u32 = 0xffffffff;
  for (let length = indexBits + 1; length <= longest; length++) {
    const own = length - indexBits;
    for (let count = load<i32>(counts + (length << 2)); count > 0; count--, next += 2) {
      if ((code & ((1 << indexBits) - 1)) !== prefix) {
        prefix = code & ((1 << indexBits) - 1);
        further = further === 0 ? 1 << indexBits : further + (1 << furtherBits);
        store<u32>(
          table + (prefix << 2),
          (further << 16) | UNUSUAL | FURTHER | (furtherBits << 8) | indexBits,
        );
      }
      const entry = load<u32>(meanings + (usize(load<u16>(next)) << 2)) + own * 0x101;
      for (let at = code >> indexBits; at < u32(1 << furtherBits); at += 1 << own)
        store<u32>(table + ((further + at) << 2), entry);
      code = following(code, length);
    }
  }
  return true;
}
