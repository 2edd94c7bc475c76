import { serve } from '@egps/runtime/internal/worker';
import type { Batch, BatchResult, SampleLayout } from '../batch.ts';
import { positionOutOfOrder } from '../order.ts';
import { RecordReader } from '../record-reader.ts';

/** Consecutive records of one contig. */
export interface ExtentRun {
  contig: string;
  line: number;
  /** For each record: its first and last base, and its line's offset and length. */
  extents: number[];
}

let reader: RecordReader;

const jobs = {
  prepare(layout: SampleLayout): void {
    reader = new RecordReader(layout);
  },

  measure(batch: Batch): BatchResult<ExtentRun[]> {
    const runs: ExtentRun[] = [];
    const lines = reader.read(batch, (site) => {
      if (runs.at(-1)?.contig !== site.contig)
        runs.push({ contig: site.contig, line: site.line, extents: [] });
      const { extents } = runs.at(-1)!;
      const previous = extents.at(-4) ?? 0;
      if (site.position < previous) throw positionOutOfOrder(site.contig, site.position, previous);
      extents.push(site.position, site.end, site.offset, site.bytes.length);
    });
    return { ...lines, value: runs };
  },
};

export type IndexJobs = typeof jobs;
serve(jobs);
