import { UsageError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import type { ScanTable, Series } from '../table/table.ts';

const FIXED_COLUMNS = 4;
/** About 1.6 GB. */
const MAX_CELLS = 200e6;

/** Collects windows, a row at a time. */
export class WindowTable {
  readonly #series: readonly Omit<Series, 'values'>[];
  readonly #chrom: string[] = [];
  #columns: Float64Array[];

  constructor(series: readonly Omit<Series, 'values'>[]) {
    this.#series = series;
    this.#columns = Array.from({ length: FIXED_COLUMNS + series.length }, () => new Float64Array());
  }

  /** The cells are start, end, length, variants and a value for each series. */
  push(chrom: string, cells: readonly number[]): void {
    this.expect(1);
    const row = this.#chrom.push(chrom) - 1;
    for (let at = 0; at < cells.length; at++) this.#columns[at]![row] = cells[at]!;
  }

  /** Makes room for more windows, or says before the work that there can be none. */
  expect(more: number): void {
    const windows = this.#chrom.length + more;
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

  finish(): ScanTable {
    const [start, end, length, variants, ...values] = this.#columns.map((column) =>
      column.slice(0, this.#chrom.length),
    );
    const series = this.#series.map(({ name, statistic, populations }, index) => ({
      name,
      statistic,
      populations,
      values: values[index]!,
    }));
    return { chrom: this.#chrom, start: start!, end: end!, length: length!, variants: variants!, series };
  }
}
