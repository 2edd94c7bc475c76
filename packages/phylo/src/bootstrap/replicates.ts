import type { Alignment, DistanceMatrix } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { inOrder, WorkerPool } from '@egps/runtime/internal';
import type { DistanceSettings } from '../distance/options.ts';
import bootstrapWorker from '../generated/bootstrap-worker.ts';
import type { Joins, TreeMethod } from '../tree/joins.ts';
import type { BootstrapJobs } from './bootstrap.worker.ts';

async function* eachReplicate<Result>(
  alignment: Alignment,
  settings: DistanceSettings,
  task: Task,
  run: (pool: WorkerPool<BootstrapJobs>, replicate: number) => Promise<Result>,
): AsyncGenerator<Result> {
  const pool = new WorkerPool<BootstrapJobs>(bootstrapWorker, task);
  const total = settings.bootstrap!;
  let done = 0;
  try {
    pool.prepare('prepare', { alignment, settings });
    for await (const result of inOrder(Array.from({ length: total }).keys(), 2 * pool.size, (replicate) =>
      run(pool, replicate),
    )) {
      task.onProgress?.({ stage: 'Bootstrapping', fraction: ++done / total });
      yield result;
    }
  } finally {
    pool.close();
  }
}

export function replicateMatrices(
  alignment: Alignment,
  settings: DistanceSettings,
  task: Task,
): AsyncGenerator<DistanceMatrix> {
  return eachReplicate(alignment, settings, task, async (pool, replicate) => ({
    names: alignment.names,
    values: await pool.run('matrix', replicate),
  }));
}

/** Undefined for a replicate with an undefined distance. */
export function replicateTrees(
  alignment: Alignment,
  settings: DistanceSettings,
  method: TreeMethod,
  task: Task,
): AsyncGenerator<Joins | undefined> {
  return eachReplicate(alignment, settings, task, (pool, replicate) =>
    pool.run('tree', { replicate, method }),
  );
}
