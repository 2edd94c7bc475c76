import { UsageError } from '@egps/runtime';

/** Symmetric distances with a zero diagonal. */
export interface DistanceMatrix {
  names: string[];
  /** The lower triangle by rows: (1,0), (2,0), (2,1), (3,0)… NaN where a distance is undefined. */
  values: Float64Array;
}

/** Where a row starts in a lower triangle; also the size of the triangle of `row` items. */
export function rowStart(row: number): number {
  return (row * (row - 1)) / 2;
}

export function distanceBetween({ values }: DistanceMatrix, first: number, second: number): number {
  return first === second ? 0 : values[rowStart(Math.max(first, second)) + Math.min(first, second)]!;
}

const MOST_AS_JSON = 10_000;

/** As rows of plain numbers, for JSON. */
export function squareOf(matrix: DistanceMatrix): number[][] {
  if (matrix.names.length > MOST_AS_JSON)
    throw new UsageError('JSON holds the distances of up to 10,000 sequences. Write the matrix as text.');
  return matrix.names.map((_, row) => matrix.names.map((__, column) => distanceBetween(matrix, row, column)));
}
