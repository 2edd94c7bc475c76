// Weighted least squares for two groups, with or without a level for each pair. Both have closed forms.

/** A row has the reference's samples first. With pairs, both groups are in the order of the pairs. */
export interface Design {
  references: number;
  paired: boolean;
}

export interface RowFit {
  /** The other group minus the reference. */
  effect: number;
  /** The variance of the effect, in units of the residual variance. */
  leverage: number;
  /** The residual variance. */
  variance: number;
}

export function residualDegrees({ references, paired }: Design, samples: number): number {
  return paired ? references - 1 : samples - 2;
}

function weightedMean(
  values: Float64Array,
  weights: Float64Array,
  from: number,
  to: number,
): { mean: number; total: number; squares: number } {
  // Measured from the first value, so that equal values leave no rounding.
  const origin = values[from]!;
  let total = 0;
  let sum = 0;
  let squares = 0;
  for (let at = from; at < to; at++) {
    total += weights[at]!;
    sum += weights[at]! * (values[at]! - origin);
  }
  const mean = origin + sum / total;
  for (let at = from; at < to; at++) squares += weights[at]! * (values[at]! - mean) ** 2;
  return { mean, total, squares };
}

export function fitRow(row: Float64Array, weights: Float64Array, design: Design): RowFit {
  const [{ references }, degrees] = [design, residualDegrees(design, row.length)];
  if (design.paired) {
    const { mean, total, squares } = weightedMean(
      row.subarray(references).map((value, at) => value - row[at]!),
      weights.subarray(references).map((weight, at) => 1 / (1 / weight + 1 / weights[at]!)),
      0,
      references,
    );
    return { effect: mean, leverage: 1 / total, variance: squares / degrees };
  }
  const a = weightedMean(row, weights, 0, references);
  const b = weightedMean(row, weights, references, row.length);
  return {
    effect: b.mean - a.mean,
    leverage: 1 / a.total + 1 / b.total,
    variance: (a.squares + b.squares) / degrees,
  };
}

/** What an unweighted fit with this effect expects of each sample. */
export function fittedValues(
  row: Float64Array,
  effect: number,
  { references, paired }: Design,
): Float64Array {
  const withoutEffect = row.map((value, at) => (at < references ? value : value - effect));
  const level = withoutEffect.reduce((sum, value) => sum + value) / row.length;
  return row.map((_, at) => {
    const pair = at % references;
    const own = paired ? (withoutEffect[pair]! + withoutEffect[pair + references]!) / 2 : level;
    return at < references ? own : own + effect;
  });
}
