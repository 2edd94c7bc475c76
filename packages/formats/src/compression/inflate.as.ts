// Inflates one deflate stream (RFC 1951) within the kernel's memory, where its text is then read with no copy.
// It may read 32 bytes past its input, and write 48 past its output.
import { buildTable, END, FURTHER, LITERAL, UNUSUAL } from './huffman.as';

const LETTER_BITS = 10;
const DISTANCE_BITS = 8;
const LETTER_MASK: u32 = (1 << LETTER_BITS) - 1;
const DISTANCE_MASK: u32 = (1 << DISTANCE_BITS) - 1;

// Each further table serves two symbols or more.
const letterTable = memory.data(4 * ((1 << LETTER_BITS) + 144 * (1 << (15 - LETTER_BITS))) + 16, 16);
const distanceTable = memory.data(4 * ((1 << DISTANCE_BITS) + 16 * (1 << (15 - DISTANCE_BITS))) + 16, 16);
const letterMeanings = memory.data(4 * 288, 16);
const distanceMeanings = memory.data(4 * 32, 16);
/** A run of lengths may reach past the last symbol before it is refused. */
const lengths = memory.data(288 + 32 + 160, 16);
const LENGTH_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
/** For each distance under 16: the lanes that repeat that many bytes, and how far a vector of them reaches in whole repeats. */
const repeats = memory.data(256, 16);
const strides = memory.data(16, 16);

let input: usize = 0;
let inputEnd: usize = 0;
let output: usize = 0;
/** The next bits of the input, from the lowest, and how many of them count. */
let held: u64 = 0;
let heldCount: u32 = 0;

export function prepareInflate(): void {
  for (let symbol: u32 = 0, base: u32 = 3; symbol < 288; symbol++) {
    const extra: u32 = symbol < 265 ? 0 : (symbol - 261) >> 2;
    let meaning = UNUSUAL;
    if (symbol < 256) meaning = (symbol << 16) | LITERAL;
    else if (symbol === 256) meaning = UNUSUAL | END;
    else if (symbol === 285) meaning = 258 << 16;
    else if (symbol < 285) {
      meaning = (base << 16) | extra;
      base += 1 << extra;
    }
    store<u32>(letterMeanings + (symbol << 2), meaning);
  }
  for (let symbol: u32 = 0, base: u32 = 1; symbol < 32; symbol++) {
    const extra: u32 = symbol < 4 ? 0 : (symbol - 2) >> 1;
    store<u32>(distanceMeanings + (symbol << 2), symbol < 30 ? (base << 16) | extra : UNUSUAL);
    base += 1 << extra;
  }
  for (let distance = 1; distance < 16; distance++) {
    for (let lane = 0; lane < 16; lane++) store<u8>(repeats + (distance << 4) + lane, lane % distance);
    store<u8>(strides + distance, 16 - (16 % distance));
  }
}

function refill(): void {
  held |= load<u64>(input) << heldCount;
  input += (63 - heldCount) >> 3;
  heldCount |= 56;
}

function take(count: u32): u32 {
  const value = u32(held) & ((1 << count) - 1);
  held >>= count;
  heldCount -= count;
  return value;
}

/** The bits that are held come from before this. */
const HELD_BYTES: usize = 8;

function copyStored(outputEnd: usize): bool {
  input -= heldCount >> 3;
  held = 0;
  heldCount = 0;
  const length = usize(load<u16>(input));
  if (
    (length ^ load<u16>(input, 2)) !== 0xffff ||
    input + 4 + length > inputEnd ||
    output + length > outputEnd
  )
    return false;
  memory.copy(output, input + 4, length);
  input += 4 + length;
  output += length;
  return true;
}

function buildTables(letters: i32, distances: i32): bool {
  return (
    buildTable(lengths, letters, letterMeanings, letterTable, LETTER_BITS) &&
    buildTable(lengths + letters, distances, distanceMeanings, distanceTable, DISTANCE_BITS)
  );
}

function useFixedCodes(): bool {
  for (let symbol = 0; symbol < 320; symbol++)
    store<u8>(
      lengths + symbol,
      symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : symbol < 288 ? 8 : 5,
    );
  return buildTables(288, 32);
}

function readCodes(): bool {
  const letters: u32 = 257 + take(5);
  const distances: u32 = 1 + take(5);
  const given: u32 = 4 + take(4);
  for (let at: u32 = 0; at < 19; at++) {
    refill();
    store<u8>(lengths + load<u8>(LENGTH_ORDER + at), at < given ? take(3) : 0);
  }
  if (letters > 286 || distances > 30 || !buildTable(lengths, 19, letterMeanings, distanceTable, 7))
    return false;
  let at: u32 = 0;
  while (at < letters + distances) {
    if (input > inputEnd + HELD_BYTES) return false;
    refill();
    const entry = load<u32>(distanceTable + ((u32(held) & 127) << 2));
    const symbol = entry >> 16;
    if (entry & UNUSUAL || (symbol === 16 && at === 0)) return false;
    take(entry & 255);
    const length = symbol < 16 ? u8(symbol) : symbol === 16 ? load<u8>(lengths + at - 1) : 0;
    const end =
      at + (symbol < 16 ? 1 : symbol === 16 ? 3 + take(2) : symbol === 17 ? 3 + take(3) : 11 + take(7));
    for (; at < end; at += 16) v128.store(lengths + at, i8x16.splat(length));
    at = end;
  }
  return at === letters + distances && buildTables(letters, distances);
}

/** The state is in locals here, which the compiler can keep in registers. */
function readSymbols(outputStart: usize, outputEnd: usize): bool {
  let from = input;
  let to = output;
  let bits = held;
  let count = heldCount;
  const last = inputEnd + HELD_BYTES;
  while (true) {
    if (from > last || to > outputEnd) return false;
    bits |= load<u64>(from) << count;
    from += (63 - count) >> 3;
    count |= 56;
    let entry = load<u32>((u32(bits) & LETTER_MASK) << 2, letterTable);
    if (entry & LITERAL) {
      // A shift takes only the low six bits of its count.
      store<u8>(to++, entry >> 16);
      bits >>= entry;
      count -= entry & 255;
      entry = load<u32>((u32(bits) & LETTER_MASK) << 2, letterTable);
      if (entry & LITERAL) {
        store<u8>(to++, entry >> 16);
        bits >>= entry;
        count -= entry & 255;
        entry = load<u32>((u32(bits) & LETTER_MASK) << 2, letterTable);
        if (entry & LITERAL) {
          store<u8>(to++, entry >> 16);
          bits >>= entry;
          count -= entry & 255;
          continue;
        }
      }
      bits |= load<u64>(from) << count;
      from += (63 - count) >> 3;
      count |= 56;
    }
    if (entry & UNUSUAL) {
      if (entry & FURTHER) {
        bits >>= LETTER_BITS;
        count -= LETTER_BITS;
        entry = load<u32>(((entry >> 16) + (u32(bits) & ((1 << ((entry >> 8) & 15)) - 1))) << 2, letterTable);
      }
      if (entry & (LITERAL | UNUSUAL)) {
        bits >>= entry;
        count -= entry & 255;
        if (entry & UNUSUAL) {
          input = from;
          output = to;
          held = bits;
          heldCount = count;
          return (entry & END) !== 0;
        }
        store<u8>(to++, entry >> 16);
        continue;
      }
    }
    const end = to + (entry >> 16) + ((u32(bits) & ((1 << entry) - 1)) >> ((entry >> 8) & 15));
    bits >>= entry;
    count -= entry & 255;
    entry = load<u32>((u32(bits) & DISTANCE_MASK) << 2, distanceTable);
    if (entry & UNUSUAL) {
      if (!(entry & FURTHER)) return false;
      bits >>= DISTANCE_BITS;
      count -= DISTANCE_BITS;
      entry = load<u32>(((entry >> 16) + (u32(bits) & ((1 << ((entry >> 8) & 15)) - 1))) << 2, distanceTable);
      if (entry & UNUSUAL) return false;
    }
    const distance: usize = (entry >> 16) + ((u32(bits) & ((1 << entry) - 1)) >> ((entry >> 8) & 15));
    bits >>= entry;
    count -= entry & 255;
    if (distance > to - outputStart || end > outputEnd) return false;
    let source = to - distance;
    if (distance >= 16) {
      do {
        v128.store(to, v128.load(source));
        v128.store(to, v128.load(source, 16), 16);
        source += 32;
      } while ((to += 32) < end);
    } else {
      const pattern = i8x16.swizzle(v128.load(source), v128.load(distance << 4, repeats));
      const stride = usize(load<u8>(distance, strides));
      do {
        v128.store(to, pattern);
        v128.store(to + stride, pattern);
      } while ((to += stride << 1) < end);
    }
    to = end;
  }
}

/** Gives the bytes of text, or −1 if the stream is damaged or has more than `most`. */
export function inflate(stream: usize, streamBytes: usize, text: usize, most: usize): i32 {
  input = stream;
  inputEnd = stream + streamBytes;
  output = text;
  held = 0;
  heldCount = 0;
  let isLast = false;
  while (!isLast) {
    if (input > inputEnd + HELD_BYTES) return -1;
    refill();
    isLast = take(1) === 1;
    const kind = take(2);
    const isSound =
      kind === 0
        ? copyStored(text + most)
        : kind < 3 && (kind === 1 ? useFixedCodes() : readCodes()) && readSymbols(text, text + most);
    if (!isSound) return -1;
  }
  return input - (heldCount >> 3) > inputEnd || output > text + most ? -1 : i32(output - text);
}
