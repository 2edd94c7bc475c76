import { Random } from '@egps/runtime';

export function matrixOf(rows: number[][]) {
  return {
    rowNames: rows.map((_, row) => `r${row}`),
    columnNames: rows[0].map((_, column) => `c${column}`),
    values: Float64Array.from(rows.flat()),
  };
}

export function randomRows(count: number, width: number, missing = 0, seed = 1): number[][] {
  const random = new Random(seed);
  return Array.from({ length: count }, () =>
    Array.from({ length: width }, () => (random.uniform() < missing ? NaN : 5 + random.normal())),
  );
}

export function listening() {
  const warnings: string[] = [];
  return { warnings, onWarning: (warning: string) => warnings.push(warning) };
}

/** The largest difference, as a share of the expected value or of `floor`. NaN matches only NaN. */
export function largestError(found: ArrayLike<number>, expected: ArrayLike<number>, floor = 1e-300): number {
  if (found.length !== expected.length) return Infinity;
  return Array.from(expected).reduce((largest, value, at) => {
    const error = Object.is(value, found[at])
      ? 0
      : Math.abs(found[at] - value) / Math.max(floor, Math.abs(value));
    return Math.max(largest, Number.isNaN(error) ? Infinity : error);
  }, 0);
}
