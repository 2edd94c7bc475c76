const stirlingRows = new Map<number, Float64Array>();

/**
 * At j, the log of the unsigned Stirling number of the first kind c(n, j), over c(n, 1).
 * The recurrence runs on the ratios c(m, j) / c(m, j − 1), which stay in range and need no logarithms.
 */
function logStirlingRow(n: number): Float64Array {
  const row = new Float64Array(n + 1);
  row[1] = Infinity;
  for (let m = 1; m < n; m++) {
    for (let j = m + 1; j >= 2; j--) row[j] = (m * row[j]! + 1) / (m + 1 / row[j - 1]!);
  }
  row[1] = 0;
  for (let j = 2; j <= n; j++) row[j] = row[j - 1]! + Math.log(row[j]!);
  return row;
}

/** The log of the sum of c(n, j)·θ^j from `first` to `last`. */
function logSum(row: Float64Array, logTheta: number, first: number, last: number): number {
  let largest = -Infinity;
  for (let j = first; j <= last; j++) largest = Math.max(largest, row[j]! + j * logTheta);
  let sum = 0;
  for (let j = first; j <= last; j++) {
    const below = row[j]! + j * logTheta - largest;
    if (below > -50) sum += Math.exp(below);
  }
  return largest + Math.log(sum);
}

/** Fu's (1997) Fs for k distinct haplotypes among n. Both tails are summed, so neither is 1 minus the other. */
export function fuFs(n: number, k: number, theta: number): number {
  if (k < 2 || k > n || !(theta > 0)) return NaN;
  if (!stirlingRows.has(n)) stirlingRows.set(n, logStirlingRow(n));
  const [row, logTheta] = [stirlingRows.get(n)!, Math.log(theta)];
  return logSum(row, logTheta, k, n) - logSum(row, logTheta, 1, k - 1);
}
