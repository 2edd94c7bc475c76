// For positive arguments. Each steps up by its recurrence until the asymptotic series is good to 1e-15
// (Abramowitz and Stegun 6.1.40, 6.3.18 and 6.4.12).
const LARGE = 15;
/** B₂, B₄ … */
const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730];

/** Σ B₂ₖ · weight(2k) / x²ᵏ */
function series(x: number, weight: (order: number) => number): number {
  return BERNOULLI.reduceRight((sum, term, at) => (sum + term * weight(2 * at + 2)) / (x * x), 0);
}

export function logGamma(given: number): number {
  let [x, product] = [given, 1];
  while (x < LARGE) product *= x++;
  const stirling = (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2;
  return stirling + x * series(x, (order) => 1 / (order * (order - 1))) - Math.log(product);
}

export function digamma(given: number): number {
  let [x, steps] = [given, 0];
  while (x < LARGE) steps += 1 / x++;
  return Math.log(x) - 0.5 / x - series(x, (order) => 1 / order) - steps;
}

export function trigamma(given: number): number {
  let [x, steps] = [given, 0];
  while (x < LARGE) steps += 1 / (x++) ** 2;
  return (1 + 0.5 / x + series(x, () => 1)) / x + steps;
}
