/** P values adjusted for the false discovery rate (Benjamini and Hochberg 1995). NaN stays, and counts as no test. */
export function benjaminiHochberg(p: ArrayLike<number>): Float64Array {
  const adjusted = Float64Array.from(p);
  const tested = [...adjusted.keys()].filter((at) => !Number.isNaN(p[at])).sort((a, b) => p[a]! - p[b]!);
  for (let rank = tested.length, least = 1; rank > 0; rank--) {
    const at = tested[rank - 1]!;
    adjusted[at] = least = Math.min(least, (p[at]! * tested.length) / rank);
  }
  return adjusted;
}
