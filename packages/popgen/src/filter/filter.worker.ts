import { ByteWriter, compressBlocks, RecordReader } from '@egps/formats/internal/worker';
import type { Batch, BatchResult, SampleLayout } from '@egps/formats/internal/worker';
import { serve } from '@egps/runtime/internal/worker';
import type { Plan } from './plan.ts';
import { Sieve } from './site-tests.ts';
import type { Verdicts } from './site-tests.ts';

export interface Sifted {
  /** The records that passed. */
  text: Uint8Array;
  verdicts: Verdicts;
  /** Those of all the records. */
  contigs: Set<string>;
  /** Only for thinning: the records that passed, each with its length in `text`. */
  passed: { contig: string; position: number; bytes: number; maskedCalls: number }[];
}

interface Setup {
  layout: SampleLayout;
  plan: Plan;
  /** Whether the written samples are other than the file's own. */
  reshapes: boolean;
}

const writer = new ByteWriter();
let reader: RecordReader;
let sieve: Sieve;
let setup: Setup;

const jobs = {
  prepare(given: Setup): void {
    setup = given;
    reader = new RecordReader(setup.layout);
    sieve = new Sieve(setup.plan, setup.layout.written!.length);
  },

  sift(batch: Batch): BatchResult<Sifted> {
    const contigs = new Set<string>();
    const passed: Sifted['passed'] = [];
    const lines = reader.read(batch, (site) => {
      const { contig, position, maskedCalls } = site;
      contigs.add(contig);
      if (!sieve.passes(site)) return;
      const line = setup.reshapes || maskedCalls > 0 ? reader.rewritten() : site.bytes;
      writer.append(line);
      if (setup.plan.thin !== undefined) passed.push({ contig, position, bytes: line.length, maskedCalls });
    });
    return { ...lines, value: { text: writer.take(), verdicts: sieve.take(), contigs, passed } };
  },

  compress: compressBlocks,
};

export type FilterJobs = typeof jobs;
serve(jobs);
