function partialSums(power: number): (n: number) => number {
  const sums = [0, 0];
  return (n) => {
    while (sums.length <= n) sums.push(sums.at(-1)! + 1 / (sums.length - 1) ** power);
    return sums[n]!;
  };
}

/** The sum over i < n of 1/i. */
export const harmonic: (n: number) => number = partialSums(1);
/** The sum over i < n of 1/i². */
export const harmonicOfSquares: (n: number) => number = partialSums(2);
