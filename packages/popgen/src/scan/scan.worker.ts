import { RecordReader } from '@egps/formats/internal/worker';
import type { Batch, BatchResult, SampleLayout } from '@egps/formats/internal/worker';
import { serve } from '@egps/runtime/internal/worker';
import { RunBuilder } from './run-builder.ts';
import type { RunSetup, Summed } from './run-builder.ts';

let reader: RecordReader;
let builder: RunBuilder;

const jobs = {
  prepare(setup: RunSetup & { layout: SampleLayout }): void {
    reader = new RecordReader(setup.layout);
    builder = new RunBuilder(setup);
  },

  sum(batch: Batch): BatchResult<Summed> {
    const lines = reader.read(batch, (site) => builder.add(site));
    return { ...lines, value: builder.take() };
  },
};

export type ScanJobs = typeof jobs;
serve(jobs);
