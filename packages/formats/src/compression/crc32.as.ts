// CRC-32 without carry-less multiplication, which WebAssembly lacks.
//
// x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the CRC-32 polynomial, and so is
// the same sum with every exponent doubled. Moving a byte 145, 183, 211 and 300 places on, by
// exclusive or, therefore leaves the checksum as it was. Whole vectors are folded on like this
// until so few bytes remain that a table does them quickly.

const DEGREE: usize = 300;
const COARSE_STRIDE: usize = 16;
const MAX_BYTES: usize = 65536;
/** Zeroes in front of the folded bytes, for the first steps to read. */
const MARGIN: usize = DEGREE * COARSE_STRIDE;

let table: usize = 0;
let scratch: usize = 0;

export function crcWorkspaceBytes(): usize {
  return 1024 + MARGIN + MAX_BYTES + 64 + MARGIN + 64;
}

export function prepareCrc(workspace: usize): void {
  table = workspace;
  scratch = workspace + 1024 + MARGIN;
  for (let byte: u32 = 0; byte < 256; byte++) {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >> 1) ^ (value & 1 ? 0xedb88320 : 0);
    store<u32>(table + (byte << 2), value);
  }
}

/** Writes to `rest` the last `DEGREE * stride` bytes, with all the earlier ones folded into them. */
function fold(bytes: usize, length: usize, stride: usize, rest: usize): void {
  const kept = DEGREE * stride;
  const moved = length - kept;
  const folded = scratch;
  const first = folded - 145 * stride;
  const second = folded - 183 * stride;
  const third = folded - 211 * stride;
  const fourth = folded - kept;
  for (let at: usize = 0; at < moved; at += 16) {
    const near = v128.xor(v128.load(first + at), v128.load(second + at));
    const far = v128.xor(v128.load(third + at), v128.load(fourth + at));
    v128.store(folded + at, v128.xor(v128.load(bytes + at), v128.xor(near, far)));
  }
  memory.fill(folded + moved, 0, kept);
  for (let at = moved; at < length; at += 16) {
    const near = v128.xor(v128.load(first + at), v128.load(second + at));
    const far = v128.xor(v128.load(third + at), v128.load(fourth + at));
    v128.store(rest + at - moved, v128.xor(v128.load(bytes + at), v128.xor(near, far)));
  }
}

/** The checksum of up to 65,536 bytes. */
export function crc32(bytes: usize, length: usize): u32 {
  const rest = scratch + MAX_BYTES + 64;
  let from = bytes;
  let left = length;
  let crc: u32 = 0xffffffff;
  if (length > 2 * DEGREE) {
    // Starting from all ones is the same as inverting the first four bytes.
    store<u32>(bytes, ~load<u32>(bytes));
    for (let stride = COARSE_STRIDE; stride > 0; stride >>= 4) {
      if (left <= DEGREE * stride) continue;
      fold(from, left, stride, rest);
      from = rest;
      left = DEGREE * stride;
    }
    store<u32>(bytes, ~load<u32>(bytes));
    crc = 0;
  }
  for (let at: usize = 0; at < left; at++) {
    crc = load<u32>(table + (((crc ^ load<u8>(from + at)) & 255) << 2)) ^ (crc >> 8);
  }
  return ~crc;
}
