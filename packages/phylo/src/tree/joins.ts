export type TreeMethod = 'nj' | 'bionj' | 'upgma' | 'snj';

/** Tips are the nodes from 0 in the order of the matrix. Each join makes the next node; the last is the root. */
export interface Joins {
  parents: Int32Array;
  lengths: Float64Array;
}

/** With the share of the work that is done. */
export type Report = (fraction: number) => void;

export const JOINS_PER_REPORT = 64;

export function emptyJoins(nodes: number): Joins {
  return { parents: new Int32Array(nodes).fill(-1), lengths: new Float64Array(nodes).fill(NaN) };
}

/** A length this small beside the longest branch is what rounding left of zero. */
export function negligibleIn({ lengths }: Joins): number {
  return 1e-13 * lengths.reduce((longest, length) => (length > longest ? length : longest), 0);
}

/** Where a pair lies in a lower triangle. */
export function cellOf(first: number, second: number): number {
  return first > second ? (first * (first - 1)) / 2 + second : (second * (second - 1)) / 2 + first;
}
