/** Throws unless every count in an index fits its bytes. The library trusts them, and would loop for billions of turns. */
export function checkCounts(bytes: Uint8Array, kind: 'TBI' | 'CSI'): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 4;
  /** Reads a count of items that take at least `size` bytes each. */
  function count(size: number): number {
    const value = at + 4 <= bytes.length ? view.getUint32(at, true) : Infinity;
    at += 4;
    if (!(at + value * size <= bytes.length)) throw new Error('it promises more than it holds');
    return value;
  }
  function skipList(size: number): number {
    const length = count(size);
    at += length * size;
    return length;
  }

  let [contigs, depth] = [0, 5];
  if (kind === 'TBI') {
    contigs = count(8);
    at += 24;
    skipList(1);
  } else {
    const shift = count(0);
    depth = count(0);
    if (shift > 32 || depth > 16) throw new Error('the sizes of its bins are impossible');
    skipList(1);
    contigs = count(4);
  }
  const lastBin = (8 ** (depth + 1) - 1) / 7;
  for (; contigs > 0; contigs--) {
    for (let bins = count(8); bins > 0; bins--) {
      const isSummary = count(0) > lastBin;
      if (kind === 'CSI') at += 8;
      if (skipList(16) !== 2 && isSummary) throw new Error('a bin is out of range');
    }
    if (kind === 'TBI') skipList(8);
  }
}
