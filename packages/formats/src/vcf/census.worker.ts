import { serve } from '@egps/runtime/internal/worker';
import type { Batch, BatchResult, SampleLayout } from './batch.ts';
import { RecordReader } from './record-reader.ts';

let reader: RecordReader;

const jobs = {
  prepare(layout: SampleLayout): void {
    reader = new RecordReader(layout);
  },

  /** The number of records on each contig. */
  count(batch: Batch): BatchResult<Map<string, number>> {
    const value = new Map<string, number>();
    const lines = reader.read(batch, ({ contig }) => value.set(contig, (value.get(contig) ?? 0) + 1));
    return { ...lines, value };
  },
};

export type CensusJobs = typeof jobs;
serve(jobs);
