// Replicates on all cores, in order, and a bounded number at a time.
import type { Task } from '@egps/runtime';
import { inOrder, withPool, WorkerPool } from '@egps/runtime/internal';
import simulationWorker from './generated/simulation-worker.ts';
import { sampleCount } from './plan/plan.ts';
import type { Batch, Replicate, Setup, SimulationJobs, Summary } from './simulation.worker.ts';

/** A batch is meant to give about so much text. */
const BATCH_BYTES = 1 << 20;

async function* inBatches<Result>(
  setup: Setup,
  replicates: number,
  task: Task,
  run: (pool: WorkerPool<SimulationJobs>, batch: Batch) => Promise<Result>,
  bytesOf: (result: Result) => number,
): AsyncGenerator<Result> {
  const pool = new WorkerPool<SimulationJobs>(simulationWorker, task);
  // The size of a replicate is learnt from those that are done. It has no bearing on the results.
  let [done, bytes] = [0, 0];
  function* batches(): Generator<Batch> {
    const largest = Math.min(
      Math.ceil(replicates / (4 * pool.size)),
      Math.ceil(50_000 / (sampleCount(setup.plan) + 20 * setup.plan.rho)),
    );
    for (let first = 0; first < replicates;) {
      const count = Math.min(replicates - first, largest, Math.ceil((BATCH_BYTES * done) / (bytes + 1)) || 1);
      yield { first, count };
      first += count;
    }
  }
  try {
    pool.prepare('prepare', setup);
    for await (const [count, result] of inOrder(
      batches(),
      2 * pool.size,
      async (batch) => [batch.count, await run(pool, batch)] as const,
    )) {
      [done, bytes] = [done + count, bytes + bytesOf(result)];
      task.onProgress?.({ stage: 'Simulating', fraction: done / replicates });
      yield result;
    }
  } finally {
    pool.close();
  }
}

export async function* runReplicates(
  setup: Setup,
  replicates: number,
  task: Task,
): AsyncGenerator<Replicate> {
  const bytesOf = (batch: Replicate[]): number =>
    batch.reduce(
      (sum, { haplotypes, positions, trees }) =>
        sum + haplotypes.length * (positions.length + 20 * trees.length),
      0,
    );
  for await (const batch of inBatches(
    setup,
    replicates,
    task,
    (pool, own) => pool.run('replicates', own),
    bytesOf,
  ))
    yield* batch;
}

/** Each piece is spoilt when the next is asked for, since its memory is used again. */
export async function* runAsText(setup: Setup, replicates: number, task: Task): AsyncGenerator<Uint8Array> {
  const spare: ArrayBuffer[] = [];
  const run = (pool: WorkerPool<SimulationJobs>, batch: Batch): Promise<Uint8Array<ArrayBuffer>> => {
    const memory = spare.pop() ?? new ArrayBuffer(2 * BATCH_BYTES);
    return pool.run('text', { ...batch, memory }, { transfer: [memory] });
  };
  for await (const text of inBatches(setup, replicates, task, run, ({ length }) => length)) {
    yield text;
    spare.push(text.buffer);
  }
}

export function runSummaries(
  setup: Setup,
  replicates: number,
  writes: boolean,
  task: Task,
): AsyncGenerator<Summary> {
  return inBatches(
    setup,
    replicates,
    task,
    (pool, batch) => pool.run('summary', { ...batch, writes }),
    ({ text }) => text.length,
  );
}

/** One replicate, counted from 0, without those before it. */
export function runOne(setup: Setup, replicate: number, task: Task): Promise<Replicate> {
  return withPool<SimulationJobs, Replicate>(simulationWorker, { ...task, threads: 1 }, async (pool) => {
    pool.prepare('prepare', setup);
    return (await pool.run('replicates', { first: replicate, count: 1 }))[0]!;
  });
}
