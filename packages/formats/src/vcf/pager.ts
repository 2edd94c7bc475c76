import type { Task } from '@egps/runtime';
import type { OpenVcf } from './header.ts';
import { firstLine, recordLines, recordsAfterByte } from './lines.ts';
import type { Line } from './lines.ts';
import { comparePlaces, seekableSize, START } from './places.ts';
import type { Place } from './places.ts';

export interface Page {
  lines: Line[];
  /** How much of the records' stored bytes lies before it. */
  fraction: number;
  isFirst: boolean;
  /** The record after it; undefined on the last page. */
  next: Line | undefined;
}

const FIRST_LOOK_BACK_BYTES = 1 << 14;

async function leading(stretches: AsyncIterable<Line[]>, count: number): Promise<Line[]> {
  const lines: Line[] = [];
  for await (const stretch of stretches)
    if (lines.push(...stretch.slice(0, count - lines.length)) === count) break;
  return lines;
}

async function trailing(stretches: AsyncIterable<Line[]>, count: number): Promise<Line[]> {
  let lines: Line[] = [];
  for await (const stretch of stretches) lines = lines.concat(stretch).slice(-count);
  return lines;
}

/** Pages of records from anywhere in a VCF. Plain and BGZF files are entered at once; gzip is read up to there. */
export class VcfPager {
  readonly #vcf: OpenVcf;
  readonly #size: number | undefined;
  readonly #seeks: boolean;
  readonly #first: Line | undefined;

  private constructor(vcf: OpenVcf, size: number | undefined, seeks: boolean, first: Line | undefined) {
    [this.#vcf, this.#size, this.#seeks, this.#first] = [vcf, size, seeks, first];
  }

  static async open(vcf: OpenVcf, task: Task): Promise<VcfPager> {
    const seeks = vcf.canSeek && (await seekableSize(vcf.source, task)) !== undefined;
    const first = await firstLine(recordLines(vcf, { from: START }, { seeks }, { signal: task.signal }));
    return new VcfPager(vcf, await vcf.source.size(), seeks, first);
  }

  /** Whether a fraction of the file has a meaning. */
  get hasSize(): boolean {
    return this.#size !== undefined;
  }

  /** Near the end, it is the last full page. */
  async at(fraction: number, rows: number, task: Task): Promise<Page> {
    const first = this.#first;
    if (!first || fraction <= 0) return this.from(START, rows, task);
    const offset = Math.floor(first.stored + fraction * ((this.#size ?? Infinity) - first.stored));
    const after = this.#seeks
      ? recordsAfterByte(this.#vcf, offset, undefined, task)
      : this.#streamedAfter(offset, task);
    const lines = fraction < 1 ? await leading(after, rows + 1) : [];
    return lines.length >= rows ? this.#page(lines, rows) : this.before(undefined, rows, task);
  }

  async from(place: Place, rows: number, task: Task): Promise<Page> {
    return this.#page(
      await leading(recordLines(this.#vcf, { from: place }, { seeks: this.#seeks }, task), rows + 1),
      rows,
    );
  }

  /** The page that ends before a record, or with the file. Near the start, it is the first page. */
  async before(next: Line | undefined, rows: number, task: Task): Promise<Page> {
    let lines: Line[] = [];
    if (!this.#seeks)
      lines = await trailing(
        recordLines(this.#vcf, { from: START, to: next?.place }, { seeks: false }, task),
        rows,
      );
    for (
      let back = FIRST_LOOK_BACK_BYTES, offset = Infinity;
      this.#seeks && lines.length < rows && offset > 0;
      back *= 3
    ) {
      offset = Math.floor((next?.stored ?? this.#size!) - back);
      lines = await trailing(recordsAfterByte(this.#vcf, offset, next?.place, task), rows);
    }
    return lines.length < rows
      ? this.from(START, rows, task)
      : this.#page(next ? [...lines, next] : lines, rows);
  }

  async *#streamedAfter(offset: number, task: Task): AsyncGenerator<Line[]> {
    for await (const lines of recordLines(this.#vcf, { from: START }, { seeks: false }, task))
      yield lines.filter(({ stored }) => stored >= offset);
  }

  #page(lines: Line[], rows: number): Page {
    const [first, [top]] = [this.#first, lines];
    const isFirst = !first || !top || comparePlaces(top.place, first.place) === 0;
    const fraction = isFirst ? 0 : (top.stored - first.stored) / ((this.#size ?? Infinity) - first.stored);
    return {
      lines: lines.slice(0, rows),
      fraction: Math.max(0, Math.min(1, fraction)),
      isFirst,
      next: lines[rows],
    };
  }
}
