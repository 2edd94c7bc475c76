import type { Matrix } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, resolveOptions, withPool } from '@egps/runtime/internal';
import type { WorkerPool } from '@egps/runtime/internal';
import kMeansWorker from '../generated/k-means-worker.ts';
import { checkMatrix, transposed } from '../matrix.ts';
import { renumbered } from './dendrogram.ts';
import { warnOfFlatRows } from './flat-rows.ts';
import type { KMeansJobs } from './k-means.worker.ts';
import { CLUSTER_OPTIONS, K_MEANS_OPTIONS } from './options.ts';
import type { KMeansOptions } from './options.ts';

export interface KMeansResult {
  /** Each row's cluster, from 1 in the order of their first rows. 0 for a row that has no value to place it by. */
  clusters: Int32Array;
  /** The rounds that it took. */
  iterations: number;
  converged: boolean;
}

/** Seeded k-means++. With Manhattan distance the centres are medians. */
export async function kMeans(given: Matrix, options: KMeansOptions, task: Task = {}): Promise<KMeansResult> {
  const {
    k,
    axis = 'rows',
    metric = 'euclidean',
    iterations: most,
    seed,
  } = resolveOptions({ ...CLUSTER_OPTIONS, ...K_MEANS_OPTIONS }, options) as Partial<KMeansOptions>;
  checkMatrix(given);
  const matrix = axis === 'rows' ? given : transposed(given);
  const { rowNames, columnNames, values } = matrix;
  if (!k || k > rowNames.length)
    throw new UsageError(`The number of clusters must be from 1 to ${rowNames.length}, not ${k}.`);
  warnOfFlatRows(matrix, metric, axis, task);
  const onProgress = (fraction: number): void => task.onProgress?.({ stage: 'Running k-means', fraction });
  const { labels, iterations, converged } = await withPool(
    kMeansWorker,
    { ...task, threads: 1 },
    (pool: WorkerPool<KMeansJobs>) =>
      pool.run(
        'run',
        { values, width: columnNames.length, metric, k, iterations: most!, seed: seed! },
        { onProgress },
      ),
  );
  const clusters = renumbered(labels);
  const [found, unplaced] = [
    clusters.reduce((last, cluster) => Math.max(last, cluster)),
    clusters.filter((cluster) => cluster === 0).length,
  ];
  if (!converged) task.onWarning?.(`k-means had not settled after ${counted(iterations, 'iteration')}.`);
  if (found < k) task.onWarning?.(`k-means found only ${counted(found, 'cluster')} of the ${k}.`);
  if (unplaced > 0)
    task.onWarning?.(`With no values, and so in no cluster: ${counted(unplaced, axis.slice(0, -1))}.`);
  return { clusters, iterations, converged };
}
