import type { Alphabet } from '@egps/formats';

/** In a row of codes. */
export const GAP_CODE = 255;

export interface Scoring {
  /** The letters in the order of their codes. Any other letter has the next code, and favours no partner. */
  letters: string;
  /** The number of codes. */
  size: number;
  /** Of each letter in unrelated sequences. */
  frequencies: readonly number[];
  /** For each pair of codes: how much likelier it is in related sequences than in unrelated ones. */
  odds: Float64Array;
}

/** Henikoff and Henikoff (1992), in half bits. */
const BLOSUM62 = `
 4
-1  5
-2  0  6
-2 -2  1  6
 0 -3 -3 -3  9
-1  1  0  0 -3  5
-1  0  0  2 -4  2  5
 0 -2  0 -1 -3 -2 -2  6
-2  0  1 -1 -3  0  0 -2  8
-1 -3 -3 -3 -1 -3 -3 -4 -3  4
-1 -2 -3 -4 -1 -2 -3 -4 -3  2  4
-1  2  0 -1 -3  1  1 -2 -1 -3 -2  5
-1 -1 -2 -3 -1  0 -2 -3 -2  1  2 -1  5
-2 -3 -3 -3 -2 -3 -3 -3 -1  0  0 -3  0  6
-1 -2 -2 -1 -3 -1 -1 -2 -2 -3 -3 -1 -2 -4  7
 1 -1  1  0 -1  0  0  0 -1 -2 -2  0 -1 -2 -1  4
 0 -1  0 -1 -1 -1 -1 -2 -2 -1 -1 -1 -1 -2 -1  1  5
-3 -3 -4 -4 -2 -2 -3 -2 -2 -3 -2 -3 -1  1 -4 -3 -2 11
-2 -2 -2 -3 -2 -1 -2 -3  2 -1 -1 -2 -1  3 -3 -2 -2  2  7
 0 -3 -3 -3 -1 -2 -2 -3 -3  3  1 -2  1 -1 -2 -2  0 -3 -1  4`;
/** In thousandths, in the blocks that BLOSUM62 was counted from. */
const AMINO_ACID_SHARES = [74, 52, 45, 54, 25, 34, 54, 74, 26, 68, 99, 58, 25, 47, 39, 57, 51, 13, 32, 73];

/** Nucleotides are scored as if this many substitutions a site lay between them, two in three of them transitions. */
const KIMURA_DISTANCE = 0.5;
const TRANSITION_BIAS = 4;

function tabulate(letters: string, frequencies: number[], oddsOf: (a: number, b: number) => number): Scoring {
  const size = letters.length + 1;
  const odds = new Float64Array(size * size).fill(1);
  for (let a = 0; a < letters.length; a++)
    for (let b = 0; b < letters.length; b++) odds[a * size + b] = oddsOf(a, b);
  return { letters, size, frequencies, odds };
}

function proteinScoring(): Scoring {
  const rows = BLOSUM62.trim()
    .split('\n')
    .map((line) => line.trim().split(/ +/).map(Number));
  const frequencies = AMINO_ACID_SHARES.map((share) => share / 1000);
  return tabulate(
    'ARNDCQEGHILKMFPSTWYV',
    frequencies,
    (a, b) => 2 ** (rows[Math.max(a, b)]![Math.min(a, b)]! / 2),
  );
}

/** Kimura (1980). */
function nucleotideScoring(): Scoring {
  const rate = KIMURA_DISTANCE / (TRANSITION_BIAS + 2);
  const [slow, fast] = [Math.exp(-4 * rate), Math.exp(-2 * rate * (TRANSITION_BIAS + 1))];
  return tabulate('ACGT', [0.25, 0.25, 0.25, 0.25], (a, b) =>
    a === b ? 1 + slow + 2 * fast : (a ^ b) === 2 ? 1 + slow - 2 * fast : 1 - slow,
  );
}

const made: Partial<Record<Alphabet, Scoring>> = {};

export function scoringOf(alphabet: Alphabet): Scoring {
  return (made[alphabet] ??= alphabet === 'protein' ? proteinScoring() : nucleotideScoring());
}

/** The code of each byte. U is T among nucleotides. */
export function codeTable(alphabet: Alphabet): Uint8Array {
  const { letters } = scoringOf(alphabet);
  const table = new Uint8Array(256).fill(letters.length);
  for (let code = 0; code < letters.length; code++) table[letters.charCodeAt(code)] = code;
  if (alphabet === 'nucleotide') table['U'.charCodeAt(0)] = letters.indexOf('T');
  return table;
}
