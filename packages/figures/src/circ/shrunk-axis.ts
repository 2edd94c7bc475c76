import type { Exon } from '@egps/formats';
import { exonLength, joinExons } from '@egps/omics/internal';
import type { SpliceGraph } from '@egps/omics/internal';

const WIDEST_GAP = 30;
/** The most of the width that the introns take. */
const GAP_SHARE = 0.3;

/** The circle with its exons, and whatever else its reads cover, to scale, and each stretch between them shrunk. */
export class ShrunkAxis {
  readonly blocks: Exon[];
  readonly #lefts: number[] = [];
  readonly #perBase: number;

  constructor({ circle: { start, end }, exons, coverage, merged }: SpliceGraph, left: number, width: number) {
    const ends = [start, end].map((position) => ({ start: position, end: position }));
    this.blocks = joinExons([...ends, ...exons, ...coverage, ...merged.flatMap(({ segments }) => segments)]);
    const gaps = this.blocks.length - 1;
    const gap = Math.min(WIDEST_GAP, (GAP_SHARE * width) / gaps);
    this.#perBase = (width - gaps * gap) / this.blocks.reduce((sum, block) => sum + exonLength(block), 0);
    let x = left;
    for (const block of this.blocks) {
      this.#lefts.push(x);
      x += exonLength(block) * this.#perBase + gap;
    }
  }

  /** The left edge of a base. One that is in no block is put at the end of the block before. */
  before(position: number): number {
    const at = Math.max(
      0,
      this.blocks.findLastIndex(({ start }) => start <= position),
    );
    const { start, end } = this.blocks[at]!;
    return this.#lefts[at]! + (Math.min(position, end + 1) - start) * this.#perBase;
  }

  after(position: number): number {
    return this.before(position) + this.#perBase;
  }

  span({ start, end }: Exon): { x: number; width: number } {
    return { x: this.before(start), width: this.after(end) - this.before(start) };
  }
}
