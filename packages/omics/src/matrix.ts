import type { Annotation, Matrix } from '@egps/formats';
import { UsageError } from '@egps/runtime';

export function checkMatrix({ rowNames, columnNames, values }: Matrix): void {
  const size = rowNames.length * columnNames.length;
  if (size === 0 || values.length !== size)
    throw new UsageError(
      `A matrix needs a value for each of its ${rowNames.length} × ${columnNames.length} cells, and at least one.`,
    );
  if (values.includes(Infinity) || values.includes(-Infinity))
    throw new UsageError('A matrix cannot hold an infinite value. A missing one is NaN.');
}

/** A view of its values, not a copy. */
export function rowOf({ columnNames: { length }, values }: Matrix, row: number): Float64Array {
  return values.subarray(row * length, (row + 1) * length);
}

export function transposed(matrix: Matrix): Matrix {
  const { rowNames, columnNames, rowAnnotations = [], columnAnnotations = [] } = matrix;
  const [from, values] = [matrix.values, new Float64Array(matrix.values.length)];
  for (let row = 0, at = 0, rows = rowNames.length; row < rows; row++)
    for (let column = 0; column < columnNames.length; column++) values[column * rows + row] = from[at++]!;
  return {
    rowNames: columnNames,
    columnNames: rowNames,
    values,
    rowAnnotations: columnAnnotations,
    columnAnnotations: rowAnnotations,
  };
}

function picked(annotations: readonly Annotation[] = [], places: ArrayLike<number>): Annotation[] {
  return annotations.map((each) => ({ ...each, values: Array.from(places, (at) => each.values[at]!) }));
}

/** These rows and columns, in this order. */
export function submatrix(
  matrix: Matrix,
  rows: ArrayLike<number>,
  columns: ArrayLike<number> = [...matrix.columnNames.keys()],
): Matrix {
  const values = new Float64Array(rows.length * columns.length);
  for (let row = 0, to = 0; row < rows.length; row++) {
    const from = rowOf(matrix, rows[row]!);
    for (let column = 0; column < columns.length; column++) values[to++] = from[columns[column]!]!;
  }
  return {
    rowNames: Array.from(rows, (row) => matrix.rowNames[row]!),
    columnNames: Array.from(columns, (column) => matrix.columnNames[column]!),
    values,
    rowAnnotations: picked(matrix.rowAnnotations, rows),
    columnAnnotations: picked(matrix.columnAnnotations, columns),
  };
}
