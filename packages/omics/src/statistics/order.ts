// Statistics of order. No value may be NaN.

/** R's type 7, of values that are sorted. */
export function quantileOf(sorted: Float64Array, share: number): number {
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)]!;
  return below + (place % 1) * (sorted[Math.ceil(place)]! - below);
}

export function medianOf(values: Float64Array): number {
  return quantileOf(values.toSorted(), 0.5);
}

/** The places of the values, from the least. Equal values keep their order. */
export function orderOf(values: Float64Array): number[] {
  return [...values.keys()].sort((a, b) => values[a]! - values[b]!);
}

/** Ranks from 1, with the mean for ties. `ties` is Σ(t³ − t) over the runs of t equal values. */
export function ranksOf(values: Float64Array): { ranks: Float64Array; ties: number } {
  const [order, ranks] = [orderOf(values), new Float64Array(values.length)];
  let ties = 0;
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && values[order[to]!] === values[order[from]!]) to++;
    for (let at = from; at < to; at++) ranks[order[at]!] = (from + to + 1) / 2;
    ties += (to - from) ** 3 - (to - from);
  }
  return { ranks, ties };
}
