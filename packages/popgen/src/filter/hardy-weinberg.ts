/** Outcomes that are as likely in exact arithmetic must not be told apart by rounding. */
const TIE = 1 + 1e-9;

/**
 * The exact test (Wigginton, Cutler and Abecasis 2005): given the counts of two alleles,
 * the chance of a number of heterozygotes that is no likelier than the one seen.
 */
export function hardyWeinbergP(heterozygotes: number, homozygotes1: number, homozygotes2: number): number {
  const first = 2 * homozygotes1 + heterozygotes;
  const second = 2 * homozygotes2 + heterozygotes;
  const most = Math.min(first, second);
  if (most === 0) return 1;
  /** How much likelier h + 2 heterozygotes are than h. */
  const gain = (h: number): number => ((first - h) * (second - h)) / ((h + 1) * (h + 2));

  // Weights are taken from the likeliest outcome outwards, so that they can only underflow.
  const expected = Math.floor((first * second) / (first + second));
  const peak = expected + ((most - expected) & 1);
  const weights = new Float64Array((most >> 1) + 1);
  weights[peak >> 1] = 1;
  for (let h = peak; h < most; h += 2) weights[(h >> 1) + 1] = weights[h >> 1]! * gain(h);
  for (let h = peak; h > 1; h -= 2) weights[(h >> 1) - 1] = weights[h >> 1]! / gain(h - 2);

  const seen = weights[heterozygotes >> 1]! * TIE;
  let [tail, total] = [0, 0];
  for (const weight of weights) {
    total += weight;
    if (weight <= seen) tail += weight;
  }
  return tail / total;
}
