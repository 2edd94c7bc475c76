import type { Annotation, Matrix } from '@egps/formats';
import { nameKey } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';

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

/** Names the first cell that passes a test, if there is one. */
export function findCell(
  { rowNames, columnNames, values }: Matrix,
  test: (value: number) => boolean,
): string | undefined {
  const at = values.findIndex(test);
  if (at < 0) return undefined;
  const { length } = columnNames;
  return `the row ${quoted(rowNames[Math.floor(at / length)]!)} has ${values[at]} in the column ${quoted(columnNames[at % length]!)}`;
}

/** All those of that name, or else those that differ from it only in spaces and underscores. */
export function columnsNamed({ columnNames }: Matrix, name: string): number[] {
  const where = (test: (own: string) => boolean): number[] =>
    [...columnNames.keys()].filter((at) => test(columnNames[at]!));
  const exact = where((own) => own === name);
  return exact.length > 0 ? exact : where((own) => nameKey(own) === nameKey(name));
}

export function noSuchColumn(matrix: Matrix, name: string): { problem: string; remedy: string } {
  const loose = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const alike = matrix.columnNames.find((own) => loose(own) === loose(name));
  return {
    problem: `the matrix has no column of numbers called ${quoted(name)}`,
    remedy: alike ? `It has ${quoted(alike)}` : `It has ${listed(matrix.columnNames, 12)}`,
  };
}
