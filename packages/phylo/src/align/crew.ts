import type { Alphabet } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { inOrder } from '@egps/runtime/internal';
import type { WorkerPool } from '@egps/runtime/internal';
import type { AlignJobs } from './align.worker.ts';

/** The workers of one alignment. How the work is cut into jobs never depends on their number. */
export interface Crew {
  pool: WorkerPool<AlignJobs>;
  alphabet: Alphabet;
  task: Task;
}

/** Does a job for each item, a few at a time, and reports the stage's progress. */
export async function inBatches<Item, Result>(
  { pool, task }: Crew,
  stage: string,
  items: readonly Item[],
  start: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  task.onProgress?.({ stage, fraction: 0 });
  for await (const result of inOrder(items, 4 * pool.size, start)) {
    results.push(result);
    task.onProgress?.({ stage, fraction: results.length / items.length });
  }
  return results;
}
