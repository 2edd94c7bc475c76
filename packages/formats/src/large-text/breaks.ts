// `ending` is the one or two bytes that end a line. The bytes that are searched start with a whole code unit.

/** The first at or after `from`, or -1. */
export function nextBreak(bytes: Uint8Array, ending: Uint8Array, from: number): number {
  if (ending.length === 1) return bytes.indexOf(ending[0]!, from);
  for (let at = from; at < bytes.length; at += 2)
    if (bytes[at] === ending[0] && bytes[at + 1] === ending[1]) return at;
  return -1;
}

/** The last before `end`, or -1. */
export function previousBreak(bytes: Uint8Array, ending: Uint8Array, end: number): number {
  for (let at = end - ending.length; at >= 0; at -= ending.length)
    if (bytes[at] === ending[0] && bytes[at + 1] === (ending[1] ?? bytes[at + 1])) return at;
  return -1;
}

export function countBreaks(bytes: Uint8Array, ending: Uint8Array): number {
  let [count, done] = [0, 0];
  if (ending.length === 1 && bytes.byteOffset % 4 === 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
    const pattern = Math.imul(ending[0]!, 0x01010101);
    for (let at = 0; at < words.length; at++) {
      const word = words[at]! ^ pattern;
      // The top bit of each byte that is zero; the product adds the four up.
      const zeros = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | 0 | word | 0x7f7f7f7f);
      count += Math.imul(zeros >>> 7, 0x01010101) >>> 24;
    }
    done = 4 * words.length;
  }
  for (let at = nextBreak(bytes, ending, done); at >= 0; at = nextBreak(bytes, ending, at + ending.length))
    count++;
  return count;
}
