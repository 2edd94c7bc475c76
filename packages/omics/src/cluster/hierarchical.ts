import type { Matrix } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped, resolveOptions, withPool } from '@egps/runtime/internal';
import type { Triangle } from '../distance/band.ts';
import { measureRows } from '../distance/measure.ts';
import type { Backend } from '../distance/options.ts';
import { distanceUnit } from '../distance/rows.ts';
import linkageWorker from '../generated/linkage-worker.ts';
import { checkMatrix, transposed } from '../matrix.ts';
import { arranged, sortedByHeight } from './dendrogram.ts';
import type { Dendrogram } from './dendrogram.ts';
import { warnOfFlatRows } from './flat-rows.ts';
import type { LinkageJobs } from './linkage.worker.ts';
import { CLUSTER_OPTIONS, MOST_CLUSTERED } from './options.ts';
import type { Axis, ClusterOptions } from './options.ts';

export interface Clustering extends Dendrogram {
  /** The one that measured the distances. */
  backend: Backend;
}

/** Of more rows, the distances are summed in double precision but kept in single. */
const MOST_IN_DOUBLE = 8192;

export function refuseTooMany(count: number, axis: Axis): void {
  if (count > MOST_CLUSTERED) {
    throw new InputError(
      `up to ${grouped(MOST_CLUSTERED)} ${axis} can be clustered hierarchically, and there are ${grouped(count)}`,
      {
        remedy: `Use k-means, or keep fewer ${axis === 'rows' ? 'rows, such as the most variable' : axis}`,
      },
    );
  }
}

/** Hierarchical clustering of up to 30,000 rows or columns, in time and memory that grow as their square. */
export async function clusterMatrix(
  given: Matrix,
  options: ClusterOptions = {},
  task: Task = {},
): Promise<Clustering> {
  const {
    axis = 'rows',
    metric = 'euclidean',
    linkage = 'average',
    order = 'input',
    backend: chosen,
  } = resolveOptions(CLUSTER_OPTIONS, options) as ClusterOptions;
  checkMatrix(given);
  const count = (axis === 'rows' ? given.rowNames : given.columnNames).length;
  refuseTooMany(count, axis);
  if (count < 2)
    return {
      count,
      left: new Int32Array(),
      right: new Int32Array(),
      heights: new Float64Array(),
      backend: 'cpu',
    };
  const matrix = axis === 'rows' ? given : transposed(given);
  warnOfFlatRows(matrix, metric, axis, task);
  const data = { values: matrix.values, width: matrix.columnNames.length, metric };
  const isSingle = count > MOST_IN_DOUBLE;
  // Only this worker holds the whole triangle.
  return withPool<LinkageJobs, Clustering>(linkageWorker, { ...task, threads: 1 }, async (pool) => {
    pool.prepare('prepare', { count, isSingle });
    const load = (top: number, values: Triangle): Promise<Triangle> =>
      pool.run('load', { offset: rowStart(top), values }, { transfer: [values.buffer] });
    const backend = await measureRows(data, chosen, isSingle, load, task);
    const onProgress = (fraction: number): void =>
      task.onProgress?.({ stage: `Clustering the ${axis}`, fraction });
    const { left, right, heights, unknown } = await pool.run(
      'link',
      { metric, linkage, hasMissing: matrix.values.includes(NaN) },
      { onProgress },
    );
    if (unknown > 0)
      task.onWarning?.(
        `With no value in common, and so taken to be as far apart as any: ${counted(unknown, 'pair')} of ${axis}.`,
      );
    const unit = distanceUnit(data);
    return {
      ...arranged(
        sortedByHeight({ count, left, right, heights: heights.map((height) => height * unit) }),
        order,
      ),
      backend,
    };
  });
}
