/** Solves the equations of the `free` unknowns by elimination; the rest are 0. The matrix is positive definite. */
function solveFree(gram: readonly number[][], target: readonly number[], free: readonly number[]): number[] {
  const rows = free.map((row) => [...free.map((column) => gram[row]![column]!), target[row]!]);
  for (const [at, pivot] of rows.entries()) {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[at]! / pivot[at]!;
      for (let column = at; column < row.length; column++) row[column]! -= factor * pivot[column]!;
    }
  }
  const solution = target.map(() => 0);
  for (const [at, row] of rows.entries()) solution[free[at]!] = row.at(-1)! / row[at]!;
  return solution;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, at) => sum + value * b[at]!, 0);
}

/** The x ≥ 0 that minimises |Ax − b|, from AᵀA and Aᵀb, by the active-set method of Lawson and Hanson (1974). */
export function nonNegativeLeastSquares(gram: readonly number[][], target: readonly number[]): number[] {
  const tolerance = 1e-12 * Math.max(...target.map(Math.abs));
  let x = target.map(() => 0);
  let free: number[] = [];
  // The method ends by itself; the bound is against rounding.
  for (let round = 0; round < 10 * target.length; round++) {
    const [now, isFree] = [x, new Set(free)];
    const slopes = target.map((value, at) => (isFree.has(at) ? 0 : value - dot(gram[at]!, now)));
    const steepest = Math.max(...slopes);
    if (steepest <= tolerance) break;
    free.push(slopes.indexOf(steepest));
    for (;;) {
      const [from, best] = [x, solveFree(gram, target, free)];
      const reaches = free.map((at) => (best[at]! > 0 ? Infinity : from[at]! / (from[at]! - best[at]!) || 0));
      const reach = Math.min(...reaches);
      if (reach === Infinity) {
        x = best;
        break;
      }
      x = from.map((value, at) => Math.max(0, value + reach * (best[at]! - value)));
      free = free.filter((_, at) => reaches[at] !== reach);
    }
  }
  return x;
}

/** Whole numbers in the same proportions that add up to `total`, by largest remainder. */
export function apportion(shares: readonly number[], total: number): number[] {
  const sum = shares.reduce((all, share) => all + share, 0);
  const exact = shares.map((share) => total * (sum > 0 ? share / sum : 1 / shares.length));
  const whole = exact.map(Math.floor);
  const left = total - whole.reduce((all, count) => all + count, 0);
  const byRemainder = [...exact.keys()].toSorted((a, b) => (exact[b]! % 1) - (exact[a]! % 1));
  for (const at of byRemainder.slice(0, left)) whole[at]!++;
  return whole;
}
