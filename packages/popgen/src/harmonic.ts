/** Sums over i < n of 1/i^power, kept as they are worked out. */
export class HarmonicNumbers {
  readonly #power: number;
  readonly #sums = [0, 0];

  constructor(power: 1 | 2) {
    this.#power = power;
  }

  below(n: number): number {
    const sums = this.#sums;
    while (sums.length <= n) sums.push(sums.at(-1)! + 1 / (sums.length - 1) ** this.#power);
    return sums[n]!;
  }
}
