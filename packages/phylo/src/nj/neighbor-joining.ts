import type { DistanceMatrix, Tree } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted, withPool } from '@egps/runtime/internal';
import joiningWorker from '../generated/joining-worker.ts';
import type { JoiningJobs } from './joining.worker.ts';
import { treeOfJoins } from './tree-of-joins.ts';

/** Hands over finite distances that start at a row of the triangle. The array is given away. */
export type LoadRows = (firstRow: number, values: Float64Array<ArrayBuffer>) => Promise<void>;

const ROWS_PER_LOAD = 64;

/** Joins the distances that `supply` loads. Only the worker holds the whole triangle. */
export function joinLoaded(
  names: readonly string[],
  task: Task,
  supply: (load: LoadRows) => Promise<void>,
): Promise<Tree> {
  if (names.length < 2) throw new InputError('a tree needs at least two sequences');
  return withPool<JoiningJobs, Tree>(joiningWorker, { ...task, threads: 1 }, async (pool) => {
    pool.prepare('prepare', names.length);
    await supply((firstRow, values) =>
      pool.run('load', { offset: rowStart(firstRow), values }, { transfer: [values.buffer] }),
    );
    const onProgress = (fraction: number): void =>
      task.onProgress?.({ stage: 'Joining neighbours', fraction });
    return treeOfJoins(await pool.run('join', undefined, { onProgress }), names);
  });
}

/**
 * The neighbour-joining tree (Saitou and Nei 1987). It is unrooted, and written with three
 * branches at the fork nearest its middle. Negative branch lengths are kept.
 */
export async function neighborJoining({ names, values }: DistanceMatrix, task: Task = {}): Promise<Tree> {
  if (values.length !== rowStart(names.length)) {
    throw new UsageError(
      `${names.length} names need ${rowStart(names.length)} distances, not ${values.length}.`,
    );
  }
  return joinLoaded(names, task, async (load) => {
    for (let firstRow = 1; firstRow < names.length; firstRow += ROWS_PER_LOAD) {
      const rows = values.slice(rowStart(firstRow), rowStart(firstRow + ROWS_PER_LOAD));
      const bad = rows.findIndex((distance) => !Number.isFinite(distance));
      if (bad >= 0) {
        const at = rowStart(firstRow) + bad;
        const row = names.findIndex((_, candidate) => rowStart(candidate + 1) > at);
        const pair = `${quoted(names[at - rowStart(row)]!)} and ${quoted(names[row]!)}`;
        throw new InputError(`no tree can be built: the distance between ${pair} is undefined`);
      }
      await load(firstRow, rows);
    }
  });
}
