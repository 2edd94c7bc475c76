import type { Task } from '@egps/runtime';
import { wordNames } from '../alignment/writing.ts';
import { formatNumber } from '../table/number.ts';
import { textCell } from '../table/write.ts';
import { distanceBetween } from './distance-matrix.ts';
import type { DistanceMatrix } from './distance-matrix.ts';

function* squareRows(matrix: DistanceMatrix, labels: readonly string[]): Generator<string> {
  for (const [row, label] of labels.entries()) {
    yield `${label}\t${labels.map((_, column) => formatNumber(distanceBetween(matrix, row, column))).join('\t')}\n`;
  }
}

/** A square PHYLIP matrix, tab-separated and with names in full, a row at a time. */
export function* writeDistanceMatrix(matrix: DistanceMatrix): Generator<string> {
  yield `${matrix.names.length}\n`;
  yield* squareRows(
    matrix,
    matrix.names.map((name) => name.replace(/\s+/g, ' ')),
  );
}

/** eGPS's `.dist`. It knows the format by the indented count, and ends a name at any space. */
export function* writeDist(matrix: DistanceMatrix, task: Task): Generator<string> {
  const labels = wordNames(matrix.names, 'The .dist format', task, /\s|^#/g);
  yield `    ${labels.length}\n`;
  yield* squareRows(matrix, labels);
}

export function* writeDistanceTable(matrix: DistanceMatrix): Generator<string> {
  const labels = matrix.names.map(textCell);
  yield `${['taxon', ...labels].join('\t')}\n`;
  yield* squareRows(matrix, labels);
}
