import { contigOutOfOrder, positionOutOfOrder } from './order.ts';
import type { ContigRun } from './scan.worker.ts';
import { SegmentRows } from './segment-rows.ts';
import type { ContigSums } from './window-table.ts';

/** Joins the workers' runs, in order, into whole contigs. */
export class ContigAssembler {
  /** The contigs with records beyond the length that the header declares. */
  readonly overrun: string[] = [];
  readonly #rows: SegmentRows;
  readonly #seen = new Set<string>();
  #current: Omit<ContigSums, 'rows'> | undefined;

  constructor(width: number) {
    this.#rows = new SegmentRows(width);
  }

  /** Returns the contig before, if this run ends it. */
  add(
    run: ContigRun,
    length: number | undefined,
    place: { file: string; line: number },
  ): ContigSums | undefined {
    let finished: ContigSums | undefined;
    if (this.#current?.name !== run.contig) {
      if (this.#seen.has(run.contig)) throw contigOutOfOrder(run.contig, this.#current!.name, place);
      this.#seen.add(run.contig);
      finished = this.finish();
      this.#current = { name: run.contig, first: run.first, last: run.first, length };
    }
    if (run.first < this.#current.last)
      throw positionOutOfOrder(run.contig, run.first, this.#current.last, place);
    this.#current.last = run.last;
    const rows = this.#rows;
    for (let from = 0; from < run.rows.length; from += rows.stride) {
      const to = rows.rowFor(run.rows[from]!) - 1;
      for (let at = 1; at < rows.stride; at++) rows.values[to + at]! += run.rows[from + at]!;
    }
    return finished;
  }

  finish(): ContigSums | undefined {
    const contig = this.#current;
    if (!contig) return undefined;
    const contradicted = contig.length !== undefined && contig.last > contig.length;
    if (contradicted) this.overrun.push(contig.name);
    return { ...contig, length: contradicted ? undefined : contig.length, rows: this.#rows.take() };
  }
}
