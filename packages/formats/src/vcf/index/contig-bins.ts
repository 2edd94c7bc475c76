import type { Place } from '../places.ts';
import { MIN_SHIFT } from './bins.ts';
import type { Chunk } from './read-index.ts';

/** A bin by its height above the smallest bins and its place in that level, which do not depend on the depth. */
export interface Bin {
  height: number;
  index: number;
  chunks: Chunk[];
}

const LEAF_BASES = 2 ** MIN_SHIFT;
const HEIGHTS = 16;

/** One contig's part of an index, as it is built from records in order. */
export class ContigBins {
  readonly name: string;
  readonly bins = new Map<number, Bin>();
  /** For each 16 kb, the first record that overlaps it or lies after it. */
  readonly linear: Place[] = [];
  readonly whole: Chunk;
  records = 0;
  /** The last base that any record covers. */
  reach = 0;

  constructor(name: string, from: Place) {
    this.name = name;
    this.whole = { from, to: from };
  }

  /** `start` and `end` count from 1. */
  add(start: number, end: number, { from, to }: Chunk): void {
    let [index, last] = [
      Math.floor(Math.max(0, start - 1) / LEAF_BASES),
      Math.floor(Math.max(0, end - 1) / LEAF_BASES),
    ];
    while (this.linear.length <= last) this.linear.push(from);
    let height = 0;
    for (; index !== last; height++) [index, last] = [Math.floor(index / 8), Math.floor(last / 8)];
    const key = HEIGHTS * index + height;
    if (!this.bins.has(key)) this.bins.set(key, { height, index, chunks: [] });
    const { chunks } = this.bins.get(key)!;
    const previous = chunks.at(-1);
    if (previous?.to.block === from.block) previous.to = to;
    else chunks.push({ from, to });
    this.whole.to = to;
    this.records++;
    this.reach = Math.max(this.reach, end);
  }
}
