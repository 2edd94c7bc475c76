// One seed, and the three numbers that ms has for it.

const WORD = 2 ** 16;

export function drawSeed(): number {
  return Math.floor(Math.random() * WORD ** 3);
}

export function threeSeeds(seed: number): number[] {
  return [seed % WORD, Math.floor(seed / WORD) % WORD, Math.floor(seed / WORD ** 2)];
}

/** Undoes `threeSeeds`. Larger numbers are mixed, so that they do not run into each other. */
export function oneSeed(seeds: readonly number[]): number {
  const [first = 0, second = 0, third = 0] = seeds;
  if (first < WORD && second < WORD && third < 2 ** 21) return first + WORD * second + WORD ** 2 * third;
  return Number(seeds.reduce((mixed, seed) => (mixed + BigInt(seed)) * 0x9e3779b97f4a7c15n, 0n) % 2n ** 53n);
}
