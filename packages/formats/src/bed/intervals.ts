/** Start, end, start, end… from 1 and with both ends included; in order, and neither overlapping nor adjacent. */
export type Intervals = readonly number[];

/** Intervals by contig. */
export type RegionSet = ReadonlyMap<string, Intervals>;

export const EVERYWHERE: Intervals = [0, Infinity];

/** Sorts and joins starts and ends that are in any order. */
export function toIntervals(starts: readonly number[], ends: readonly number[]): Intervals {
  // The union is the same however starts and ends are paired.
  const [from, to] = [Float64Array.from(starts).sort(), Float64Array.from(ends).sort()];
  const intervals: number[] = [];
  for (let at = 0; at < from.length; at++) {
    if (at > 0 && from[at]! <= to[at - 1]! + 1) intervals[intervals.length - 1] = to[at]!;
    else intervals.push(from[at]!, to[at]!);
  }
  return intervals;
}

/** The index of the start of the first interval that ends at or after a position. */
function seek(intervals: Intervals, position: number): number {
  let [low, high] = [0, intervals.length / 2];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (intervals[2 * middle + 1]! < position) low = middle + 1;
    else high = middle;
  }
  return 2 * low;
}

/** The first base from `start` to `end` that is in the intervals. */
export function firstWithin(intervals: Intervals, start: number, end: number): number | undefined {
  const first = Math.max(start, intervals[seek(intervals, start)] ?? NaN);
  return first <= end ? first : undefined;
}

export function basesWithin(intervals: Intervals, start: number, end: number): number {
  let bases = 0;
  for (let at = seek(intervals, start); at < intervals.length && intervals[at]! <= end; at += 2) {
    bases += Math.min(end, intervals[at + 1]!) - Math.max(start, intervals[at]!) + 1;
  }
  return bases;
}

export function intersect(first: Intervals, second: Intervals): Intervals {
  const both: number[] = [];
  for (let a = 0, b = 0; a < first.length && b < second.length;) {
    const [start, end] = [Math.max(first[a]!, second[b]!), Math.min(first[a + 1]!, second[b + 1]!)];
    if (start <= end) both.push(start, end);
    if (first[a + 1] === end) a += 2;
    else b += 2;
  }
  return both;
}

/** Everything else. The intervals must start at 1 or later, and end. */
export function complement(intervals: Intervals): Intervals {
  return [0, ...intervals.map((edge, at) => (at % 2 === 0 ? edge - 1 : edge + 1)), Infinity];
}
