import type { Matrix } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { counted, listed } from '@egps/runtime/internal';
import { isAngular } from '../distance/metrics.ts';
import type { Metric } from '../distance/metrics.ts';
import { rowOf } from '../matrix.ts';
import { momentsOf } from '../statistics/moments.ts';
import type { Axis } from './options.ts';

/** Warns of rows that have no direction, where the metric compares directions. */
export function warnOfFlatRows(matrix: Matrix, metric: Metric, axis: Axis, { onWarning }: Task): void {
  if (!isAngular(metric)) return;
  const flat = matrix.rowNames.filter((_, row) => {
    const { least, most } = momentsOf(rowOf(matrix, row));
    return least === most && (metric !== 'cosine' || least === 0);
  });
  if (flat.length > 0)
    onWarning?.(
      `Constant, and so taken to correlate with nothing: ${counted(flat.length, axis.slice(0, -1))} (${listed(flat, 3)}).`,
    );
}
