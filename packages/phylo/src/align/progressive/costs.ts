import type { Alphabet } from '@egps/formats';
import { BOTH, FIRST } from '../path.ts';
import { scoringOf } from '../scoring.ts';
import type { Profile } from './profile.ts';

/**
 * After Katoh et al. (2002): scores are scaled so that unrelated letters average 0 and equal ones 1, and every pair
 * of letters earns a bonus, which is the same as a cost for each letter in a gap. Each edge of a gap costs half of
 * `gap`, for the share of pairs of sequences in which it is new.
 */
export interface Costs {
  size: number;
  matrix: Float32Array;
  gap: number;
}

const BONUS = 0.123;
/** Equal bases tell about half of what equal amino acids do. */
const GAP_COSTS = { protein: 1.53, nucleotide: 2 * 1.53 };

export function costsOf(alphabet: Alphabet): Costs {
  const { size, frequencies, odds } = scoringOf(alphabet);
  let [unrelated, equal] = [0, 0];
  for (const [a, share] of frequencies.entries()) {
    equal += share * Math.log(odds[a * size + a]!);
    for (const [b, other] of frequencies.entries())
      unrelated += share * other * Math.log(odds[a * size + b]!);
  }
  const matrix = Float32Array.from(odds, (value, cell) => {
    const isKnown = cell % size < size - 1 && cell < size * (size - 1);
    return BONUS + (isKnown ? (Math.log(value) - unrelated) / (equal - unrelated) : 0);
  });
  return { size, matrix, gap: GAP_COSTS[alphabet] };
}

/** What the kernel makes as large as it can. */
export function pathScore(
  first: Profile,
  second: Profile,
  path: Uint8Array,
  { size, matrix, gap }: Costs,
): number {
  const [one, other] = [first.planes, second.planes];
  const [down, across] = [first.columns + 1, second.columns + 1];
  let score = 0;
  for (let step = 0, row = 0, column = 0; step < path.length; step++) {
    const move = path[step]!;
    row += move & 1;
    column += move >> 1;
    if (move === BOTH) {
      for (let a = 0; a < size; a++) {
        const weight = one[a * down + row]!;
        if (weight > 0)
          for (let b = 0; b < size; b++)
            score += weight * other[b * across + column]! * matrix[a * size + b]!;
      }
      continue;
    }
    const edges =
      Number(step === 0 || path[step - 1] !== move) +
      Number(step === path.length - 1 || path[step + 1] !== move);
    const parted =
      move === FIRST
        ? one[size * down + row]! * other[(size + 1) * across + column]!
        : other[size * across + column]! * one[(size + 1) * down + row]!;
    score -= (edges * gap * parted) / 2;
  }
  return score / (first.weight * second.weight);
}
