import type { Intervals } from '@egps/formats';
import { basesWithin } from '@egps/formats/internal';
import type { Design } from './design.ts';
import { firstWindowReaching, lastWindowFrom, segmentEnd } from './grid.ts';
import { addRow } from './sums.ts';

export interface Contig {
  name: string;
  /** As the header declares it. */
  length: number | undefined;
  territory: Intervals;
  /** The first and the last window that may be written. */
  owned: [first: number, last: number];
}

export interface Window {
  chrom: string;
  start: number;
  end: number;
  /** Those in the territory. */
  bases: number;
  sums: Float64Array;
}

interface Segment {
  end: number;
  sums: Float64Array;
}

/** Moves along one contig. It holds the segments of one window, and gives each window as soon as it is whole. */
export class SlidingWindow {
  readonly #design: Design;
  readonly #contig: Contig;
  readonly #total: Float64Array;
  readonly #segments: Segment[] = [];
  /** The next window; undefined before the first record. */
  #next: number | undefined;
  #last = 0;

  constructor(design: Design, contig: Contig) {
    this.#design = design;
    this.#contig = contig;
    this.#total = new Float64Array(design.shape.hashesAt.at(-1)!);
  }

  /** Whether a record lies beyond the declared length, which is then ignored. */
  get isOverrun(): boolean {
    return this.#last > (this.#contig.length ?? Infinity);
  }

  /** How many windows would be given by moving to a position. */
  windowsUpTo(position: number): number {
    const { grid } = this.#design;
    return Math.min(lastWindowFrom(grid, position), this.#contig.owned[1]) - (this.#next ?? Infinity);
  }

  /** Takes note of a record, and gives the windows that end before it. */
  *moveTo(position: number): Generator<Window> {
    const reaching = firstWindowReaching(this.#design.grid, position);
    this.#next ??= Math.max(reaching, this.#contig.owned[0]);
    this.#last = Math.max(this.#last, position);
    yield* this.#give(reaching - 1);
  }

  /** Adds sums at the position last moved to. */
  add(position: number, sums: Float64Array, times: number = 1): void {
    const { grid, shape } = this.#design;
    if (position <= this.#next! * grid.step || this.#next! > this.#contig.owned[1]) return;
    const end = segmentEnd(grid, position);
    if (this.#segments.at(-1)?.end !== end) this.#segments.push({ end, sums: new Float64Array(sums.length) });
    addRow(shape, this.#segments.at(-1)!.sums, sums, times);
    addRow(shape, this.#total, sums, times);
  }

  /** Adds the same sums for each base of the territory from `start` to `end`. */
  *addBlock(start: number, end: number, sums: Float64Array): Generator<Window> {
    for (let from = start; from <= end;) {
      const to = Math.min(end, segmentEnd(this.#design.grid, from));
      yield* this.moveTo(to);
      this.add(to, sums, basesWithin(this.#contig.territory, from, to));
      from = to + 1;
    }
  }

  *finish(): Generator<Window> {
    if (this.#next !== undefined) yield* this.#give(lastWindowFrom(this.#design.grid, this.#last));
  }

  *#give(lastWindow: number): Generator<Window> {
    const { grid, shape } = this.#design;
    const { name, length, territory, owned } = this.#contig;
    while (this.#next! <= Math.min(lastWindow, owned[1])) {
      const start = this.#next! * grid.step + 1;
      const end = Math.min(start + grid.window - 1, this.isOverrun ? Infinity : (length ?? Infinity));
      yield { chrom: name, start, end, bases: basesWithin(territory, start, end), sums: this.#total };
      this.#next!++;
      while (this.#segments[0] && this.#segments[0].end < start + grid.step)
        addRow(shape, this.#total, this.#segments.shift()!.sums, -1);
    }
  }
}
