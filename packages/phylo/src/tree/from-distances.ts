import type { DistanceMatrix, Tree } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted, withPool } from '@egps/runtime/internal';
import joiningWorker from '../generated/joining-worker.ts';
import { checkTaxa } from '../limits.ts';
import type { JoiningJobs } from './joining.worker.ts';
import type { Joins, TreeMethod } from './joins.ts';
import { resolveJoiningOptions } from './options.ts';
import type { JoiningOptions } from './options.ts';
import { treeOfJoins } from './tree-of-joins.ts';

/** Hands over finite distances that start at a row of the triangle. The array is given away. */
export type LoadRows = (firstRow: number, values: Float64Array<ArrayBuffer>) => Promise<void>;

const ROWS_PER_LOAD = 64;

/** Joins the distances that `supply` loads. Only the worker holds the whole triangle. */
export function joinLoaded(
  tips: number,
  method: TreeMethod,
  task: Task,
  supply: (load: LoadRows) => Promise<void>,
): Promise<Joins> {
  if (tips < 2) throw new InputError('a tree needs at least two sequences');
  checkTaxa(tips, 'a tree');
  return withPool<JoiningJobs, Joins>(joiningWorker, { ...task, threads: 1 }, async (pool) => {
    pool.prepare('prepare', { tips, method });
    await supply((firstRow, values) =>
      pool.run('load', { offset: rowStart(firstRow), values }, { transfer: [values.buffer] }),
    );
    const onProgress = (fraction: number): void =>
      task.onProgress?.({ stage: 'Building the tree', fraction });
    return pool.run('join', undefined, { onProgress });
  });
}

/**
 * By default the neighbour-joining tree (Saitou and Nei 1987). That and BIONJ's are unrooted, and
 * have three branches at the fork nearest their middle. Negative branch lengths are kept.
 */
export async function treeFromDistances(
  { names, values }: DistanceMatrix,
  options: JoiningOptions = {},
  task: Task = {},
): Promise<Tree> {
  if (values.length !== rowStart(names.length)) {
    throw new UsageError(
      `${names.length} names need ${rowStart(names.length)} distances, not ${values.length}.`,
    );
  }
  const settings = resolveJoiningOptions(options);
  const joins = await joinLoaded(names.length, settings.method, task, async (load) => {
    for (let firstRow = 1; firstRow < names.length; firstRow += ROWS_PER_LOAD) {
      const rows = values.slice(rowStart(firstRow), rowStart(firstRow + ROWS_PER_LOAD));
      const bad = rows.findIndex((distance) => !Number.isFinite(distance));
      if (bad >= 0) {
        const at = rowStart(firstRow) + bad;
        const row = names.findIndex((_, candidate) => rowStart(candidate + 1) > at);
        const pair = `${quoted(names[at - rowStart(row)]!)} and ${quoted(names[row]!)}`;
        throw new InputError(`no tree can be built: the distance between ${pair} is undefined`, {
          remedy: 'Leave one of them out, or use a model that is not saturated',
        });
      }
      await load(firstRow, rows);
    }
  });
  return treeOfJoins(joins, names, settings, task);
}
