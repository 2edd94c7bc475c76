import { cells } from '@egps/figures/internal';
import { bytesBefore, segmentAt, unitsBefore } from '@egps/formats/internal';
import type { LargeText, Segment } from '@egps/formats/internal';

export type Row = Segment;

const CACHED_SEGMENTS = 256;

export function holds({ start, next }: Row, offset: number): boolean {
  return offset >= start && offset < (next ?? Infinity);
}

/** One version of a text as the rows of the screen. */
export class Rows {
  readonly text: LargeText;
  /** Infinite where lines are not wrapped. */
  readonly columns: number;
  readonly tabSize: number;
  readonly #seen: { segment: Segment; rows: Row[] }[] = [];
  readonly #widths = new WeakMap<Row, number>();

  constructor(text: LargeText, columns: number, tabSize: number) {
    [this.text, this.columns, this.tabSize] = [text, columns, tabSize];
  }

  async at(offset: number): Promise<Row> {
    let seen = this.#seen.find(({ segment }) => holds(segment, offset));
    if (!seen) {
      const segment = await segmentAt(this.text, offset);
      if (this.#seen.unshift((seen = { segment, rows: this.#wrapped(segment) })) > CACHED_SEGMENTS)
        this.#seen.pop();
    }
    return seen.rows.find((row) => holds(row, offset))!;
  }

  /** Some rows down, or up, as far as there are any. */
  async from(first: Row, by: number): Promise<Row> {
    let row = first;
    for (let step = 0; step < by && row.next !== undefined; step++) row = await this.at(row.next);
    for (let step = 0; step > by && row.start > 0; step--)
      row = await this.at(row.start - this.text.codec.unit);
    return row;
  }

  indexOf(row: Row, offset: number): number {
    return unitsBefore(this.text.codec, row.text, offset - row.start);
  }

  offsetOf(row: Row, index: number): number {
    return row.start + bytesBefore(this.text.codec, row.text, index);
  }

  widthOf(row: Row): number {
    if (!this.#widths.has(row)) this.#widths.set(row, cells.columnAt(row.text, Infinity, this.tabSize));
    return this.#widths.get(row)!;
  }

  columnOf(row: Row, offset: number): number {
    return offset >= row.end
      ? this.widthOf(row)
      : cells.columnAt(row.text, this.indexOf(row, offset), this.tabSize);
  }

  /** The end of a row whose line goes on is the start of the next, so a caret stops short of it. */
  offsetNear(row: Row, column: number): number {
    const index = cells.indexAt(row.text, column, this.tabSize);
    return this.offsetOf(
      row,
      index === row.text.length && row.next === row.end ? cells.stepFrom(row.text, index, -1) : index,
    );
  }

  #wrapped(segment: Segment): Row[] {
    if (this.columns === Infinity) return [segment];
    const points = cells.wrapPoints(segment.text, this.columns, this.tabSize);
    let end = segment.start;
    return points.map((point, at) => {
      const [start, text] = [end, segment.text.slice(point, points[at + 1])];
      end += bytesBefore(this.text.codec, text, text.length);
      return {
        start,
        end,
        text,
        next: at + 1 < points.length ? end : segment.next,
        startsLine: at === 0 && segment.startsLine,
      };
    });
  }
}
