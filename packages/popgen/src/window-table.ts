import { UsageError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import { segmentsOf, windowsOver } from './grid.ts';
import type { Grid } from './grid.ts';
import type { Measure } from './measures.ts';
import type { ScanResult } from './result.ts';
import { VARIANTS } from './sums.ts';

export interface ContigSums {
  name: string;
  /** The positions of its first and last records. */
  first: number;
  last: number;
  /** Undefined where the header gives none, or the records contradict it. */
  length: number | undefined;
  /** As `SegmentRows` holds them. */
  rows: Float64Array;
}

const FIXED_COLUMNS = 4;
/** About 1.6 GB. */
const MAX_CELLS = 200e6;
const WINDOWS_PER_PAUSE = 256;

type Windows = Pick<ScanResult, 'chrom' | 'start' | 'end' | 'length' | 'variants' | 'series'>;

/** Collects the windows of one contig after another. */
export class WindowTable {
  readonly #grid: Grid;
  readonly #measures: Measure[];
  readonly #sums: Float64Array;
  readonly #chrom: string[] = [];
  #columns: Float64Array[];

  constructor(grid: Grid, measures: Measure[], width: number) {
    this.#grid = grid;
    this.#measures = measures;
    this.#sums = new Float64Array(width);
    this.#columns = Array.from({ length: FIXED_COLUMNS + measures.length }, () => new Float64Array());
  }

  async add(contig: ContigSums, checkpoint: () => Promise<void>): Promise<void> {
    const { rows } = contig;
    const sums = this.#sums;
    const stride = sums.length + 1;
    const [firstWindow, lastWindow] = windowsOver(this.#grid, contig.first, contig.last);
    this.#reserve(this.#chrom.length + lastWindow - firstWindow + 1);
    for (let k = firstWindow, from = 0; k <= lastWindow; k++) {
      if (k % WINDOWS_PER_PAUSE === 0) await checkpoint();
      const [firstSegment, lastSegment] = segmentsOf(this.#grid, k);
      while (from < rows.length && rows[from]! < firstSegment) from += stride;
      sums.fill(0);
      for (let row = from; row < rows.length && rows[row]! <= lastSegment; row += stride) {
        for (let at = 0; at < sums.length; at++) sums[at]! += rows[row + 1 + at]!;
      }
      const start = k * this.#grid.step + 1;
      this.#push(contig.name, start, Math.min(start + this.#grid.window - 1, contig.length ?? Infinity));
    }
  }

  finish(): Windows {
    const [start, end, length, variants, ...values] = this.#columns.map((column) =>
      column.slice(0, this.#chrom.length),
    );
    const series = this.#measures.map(({ name, statistic, populations }, index) => ({
      name,
      statistic,
      populations,
      values: values[index]!,
    }));
    return { chrom: this.#chrom, start: start!, end: end!, length: length!, variants: variants!, series };
  }

  #push(chrom: string, start: number, end: number): void {
    const row = this.#chrom.push(chrom) - 1;
    const bases = end - start + 1;
    const cells = [start, end, bases, this.#sums[VARIANTS]!];
    for (const measure of this.#measures) cells.push(measure.of(this.#sums, bases));
    for (let at = 0; at < cells.length; at++) this.#columns[at]![row] = cells[at]!;
  }

  #reserve(windows: number): void {
    const capacity = this.#columns[0]!.length;
    if (windows <= capacity) return;
    const most = Math.floor(MAX_CELLS / (this.#columns.length + 1));
    if (windows > most) {
      throw new UsageError(
        `The result would have over ${grouped(most)} windows of ${this.#columns.length + 1} columns, too many to hold. ` +
          'Use a larger step, or fewer populations or statistics.',
      );
    }
    this.#columns = this.#columns.map((column) => {
      const larger = new Float64Array(Math.min(most, Math.max(windows, 2 * capacity)));
      larger.set(column);
      return larger;
    });
  }
}
