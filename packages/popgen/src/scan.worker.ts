import { RecordReader } from '@egps/formats/internal/worker';
import type { Batch, BatchResult, SampleLayout, Site } from '@egps/formats/internal/worker';
import { serve } from '@egps/runtime/internal/worker';
import { segmentOf } from './grid.ts';
import type { Grid } from './grid.ts';
import { positionOutOfOrder } from './order.ts';
import { SegmentRows } from './segment-rows.ts';
import { SiteTerms } from './site-terms.ts';
import type { Design } from './site-terms.ts';

/** Consecutive records of one contig. */
export interface ContigRun {
  contig: string;
  /** The first record's line in the batch. */
  line: number;
  first: number;
  last: number;
  records: number;
  /** The records whose alleles were counted. */
  used: number;
  rows: Float64Array;
}

let reader: RecordReader;
let terms: SiteTerms;
let grid: Grid;

const jobs = {
  prepare(setup: { layout: SampleLayout; design: Design; grid: Grid }): void {
    reader = new RecordReader(setup.layout);
    terms = new SiteTerms(setup.design);
    grid = setup.grid;
  },

  async sum(batch: Batch): Promise<BatchResult<ContigRun[]>> {
    const runs: ContigRun[] = [];
    const rows = new SegmentRows(terms.width);
    let run: ContigRun | undefined;

    function visit({ contig, position, line, alleles, counts }: Site): void {
      if (run?.contig !== contig) {
        if (run) run.rows = rows.take();
        run = {
          contig,
          line,
          first: position,
          last: position,
          records: 0,
          used: 0,
          rows: new Float64Array(),
        };
        runs.push(run);
      }
      if (position < run.last) throw positionOutOfOrder(contig, position, run.last);
      run.last = position;
      run.records++;
      // Position 0 marks a telomere, and lies in no window.
      if (alleles === 0 || position === 0) return;
      run.used++;
      if (!terms.varies(alleles, counts)) return;
      const segment = segmentOf(grid, position);
      // The first segment may have begun in an earlier batch. Its sites go back one by one, to be added
      // in order, so that rounding does not depend on where batches were cut.
      const continued = runs.length === 1 && (rows.length === 0 || rows.values[0] === segment);
      const row = continued ? rows.append(segment) : rows.rowFor(segment);
      terms.add(alleles, counts, rows.values, row);
    }

    const lines = await reader.read(batch, visit);
    if (run) run.rows = rows.take();
    return { ...lines, value: runs };
  },
};

export type ScanJobs = typeof jobs;
serve(jobs);
