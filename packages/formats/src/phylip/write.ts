import { formatNumber } from '../table/number.ts';
import { distanceBetween } from './distance-matrix.ts';
import type { DistanceMatrix } from './distance-matrix.ts';

/** A square PHYLIP matrix, tab-separated and with names in full, a row at a time. */
export function* writeDistanceMatrix(matrix: DistanceMatrix): Generator<string> {
  const { names } = matrix;
  yield `${names.length}\n`;
  for (const [row, name] of names.entries()) {
    yield `${name}\t${names.map((_, column) => formatNumber(distanceBetween(matrix, row, column))).join('\t')}\n`;
  }
}
