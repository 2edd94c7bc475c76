/** For each row from 0, its first and its last column. Neither ever goes back, and each row touches the one before. */
export type Band = Int32Array;

/** All that lies between one point and the next, and `margin` cells around. The points are pairs of row and column, in order. */
export function bandThrough(points: readonly number[], rows: number, columns: number, margin: number): Band {
  const band = new Int32Array(2 * (rows + 1));
  for (let row = 0, before = -2, after = 0; row <= rows; row++) {
    while (before + 2 < points.length && points[before + 2]! < row - margin) before += 2;
    while (after < points.length && points[after]! <= row + margin) after += 2;
    band[2 * row] = before < 0 ? 0 : Math.max(0, points[before + 1]! - margin);
    band[2 * row + 1] = after < points.length ? Math.min(columns, points[after + 1]! + margin) : columns;
  }
  return band;
}

export function bandAround(path: Uint8Array, rows: number, columns: number, margin: number): Band {
  const points: number[] = [];
  for (let step = 0, row = 0, column = 0; step < path.length; step++)
    points.push((row += path[step]! & 1), (column += path[step]! >> 1));
  return bandThrough(points, rows, columns, margin);
}
