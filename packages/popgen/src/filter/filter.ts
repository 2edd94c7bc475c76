import type { ByteSource } from '@egps/formats';
import {
  BGZF_END,
  BLOCK_TEXT_BYTES,
  ByteWriter,
  concatenate,
  findIndex,
  mapRecords,
} from '@egps/formats/internal';
import type { Batch, OpenVcf } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import { inOrder, WorkerPool } from '@egps/runtime/internal';
import { openCohort, requireInEach, requireSamples } from '../cohort.ts';
import type { Cohort } from '../cohort.ts';
import filterWorker from '../generated/filter-worker.ts';
import { ContigCheck, contigsNamedBy } from './contig-check.ts';
import type { FilterJobs, Sifted } from './filter.worker.ts';
import { headerFor } from './header.ts';
import { filterFlag } from './options.ts';
import type { Filter } from './options.ts';
import { layoutFor, makePlan, needsCalls } from './plan.ts';
import type { Plan } from './plan.ts';
import { narrows, rangesOf, wantedIntervals } from './ranges.ts';
import { Ledger } from './report.ts';
import type { FilterReport } from './report.ts';
import { keptSamples } from './samples.ts';
import type { Thinning } from './thinning.ts';

export interface FilterOptions extends Filter {
  /** Whether to write BGZF. */
  bgzip?: boolean | undefined;
}

export interface FilteredVcf {
  samples: readonly string[];
  /** The new VCF. The work is done as these are read, once; stopping early ends it. */
  bytes: AsyncIterable<Uint8Array>;
  /** It is complete when all the bytes have been read. */
  report(): FilterReport;
}

export interface FilterRun {
  cohort: Cohort;
  plan: Plan;
  samples: readonly string[];
  contigs: ContigCheck;
  withHeader: boolean;
  bgzip: boolean;
}

const BLOCKS_PER_JOB = 32;

function thinned({ text, passed, verdicts }: Sifted, thinning: Thinning): Uint8Array {
  let end = 0;
  const lines = passed.flatMap(({ contig, position, bytes, maskedCalls }) => {
    end += bytes;
    if (thinning.keeps(contig, position)) return [text.subarray(end - bytes, end)];
    verdicts.maskedCalls -= maskedCalls;
    return [];
  });
  return concatenate(lines);
}

async function* keptRecords(
  vcf: OpenVcf,
  { plan, samples, contigs }: FilterRun,
  ledger: Ledger,
  pool: WorkerPool<FilterJobs>,
  task: Task,
): AsyncGenerator<Uint8Array> {
  const own = vcf.header.samples;
  const columns = new Map(own.map((sample, column) => [sample, column]));
  const written = Int32Array.from(samples, (sample) => columns.get(sample)!);
  const groupOf = new Int32Array(own.length).fill(-1);
  for (const column of written) groupOf[column] = 0;
  const reshapes = written.length !== own.length || written.some((column, at) => column !== at);
  pool.prepare('prepare', { layout: { ...layoutFor(plan), samples: own, groupOf, written }, plan, reshapes });

  const index = narrows(plan) ? await findIndex(vcf, task) : undefined;
  for (const contig of index?.contigs ?? []) contigs.meet(contig);
  const ranges = index && rangesOf(index, plan, (contig) => wantedIntervals(plan, contig));
  const countSkipped = index && ledger.skipping(index);
  const sift = (batch: Batch): Promise<ReturnType<FilterJobs['sift']>> =>
    pool.run('sift', batch, { transfer: [batch.bytes.buffer] });
  for await (const { value } of mapRecords(vcf, pool.size, sift, { ...task, ranges })) {
    for (const contig of value.contigs) contigs.meet(contig);
    const text = ledger.thinning ? thinned(value, ledger.thinning) : value.text;
    ledger.add(value.verdicts);
    if (text.length > 0) yield text;
  }
  countSkipped?.();
}

/** The header waits for the first record, so that most faults come before any output. */
async function* vcfText(
  run: FilterRun,
  ledger: Ledger,
  pool: WorkerPool<FilterJobs>,
  task: Task,
): AsyncGenerator<Uint8Array> {
  const waiting = run.withHeader ? [headerFor(run.cohort.vcfs, run.samples)] : [];
  for (const vcf of run.cohort.vcfs) {
    for await (const text of keptRecords(vcf, run, ledger, pool, task)) yield* [...waiting.splice(0), text];
  }
  run.contigs.finish(task);
  ledger.warn(task);
  yield* waiting;
}

/** Cuts at fixed lengths, so that the blocks do not depend on how the input was stored. */
async function* evenPieces(text: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const held = new ByteWriter();
  for await (const piece of text) {
    held.append(piece);
    if (held.length >= BLOCKS_PER_JOB * BLOCK_TEXT_BYTES)
      yield held.take(held.length - (held.length % BLOCK_TEXT_BYTES));
  }
  yield held.take();
}

export function startFilter(run: FilterRun, task: Task): FilteredVcf {
  const ledger = new Ledger(run.plan);
  async function* bytes(): AsyncGenerator<Uint8Array> {
    const pool = new WorkerPool<FilterJobs>(filterWorker, task);
    try {
      const text = vcfText(run, ledger, pool, task);
      if (!run.bgzip) return yield* text;
      yield* inOrder(evenPieces(text), 2 * pool.size, (piece) =>
        pool.run('compress', piece, { transfer: [piece.buffer] }),
      );
      yield BGZF_END;
    } finally {
      pool.close();
    }
  }
  return { samples: run.samples, bytes: bytes(), report: () => ledger.report() };
}

/** `among` narrows the samples further. */
export async function filterCohort(
  cohort: Cohort,
  options: FilterOptions,
  among: ReadonlySet<string> | undefined,
  task: Task,
): Promise<FilteredVcf> {
  const plan = await makePlan(options, task);
  const setting = needsCalls(plan);
  if (setting) requireSamples(cohort, filterFlag(setting));
  const samples = await keptSamples(cohort, options, plan, task, among);
  requireInEach(cohort, samples);
  const contigs = new ContigCheck(cohort, contigsNamedBy(options, plan));
  return startFilter(
    { cohort, plan, samples, contigs, withHeader: true, bgzip: options.bgzip ?? false },
    task,
  );
}

/** Filters one VCF, or several into one. A record whose calls are not changed is written byte for byte. */
export async function filterVcf(
  vcf: ByteSource | readonly ByteSource[],
  options: FilterOptions = {},
  task: Task = {},
): Promise<FilteredVcf> {
  return filterCohort(await openCohort(vcf, task), options, undefined, task);
}
