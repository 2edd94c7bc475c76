// The binning of tabix and CSI indexes (SAM specification, section 5.3). Coordinates count from 0 here.

/** The smallest bins span 2^14 bases, and each level above has bins eight times as wide. */
export const MIN_SHIFT = 14;
/** With five levels below the root, a `.tbi` reaches 2^29 bases. */
export const TBI_DEPTH = 5;

/** The number of the first bin of a level; the root's level is 0. */
export function firstBinOf(level: number): number {
  return (8 ** level - 1) / 7;
}

/** The first and last base of a bin, from 1. `reach` is the width of the root. */
export function spanOfBin(bin: number, reach: number): [start: number, end: number] {
  let level = 0;
  while (firstBinOf(level + 1) <= bin) level++;
  const width = reach / 8 ** level;
  const start = (bin - firstBinOf(level)) * width;
  return [start + 1, start + width];
}
