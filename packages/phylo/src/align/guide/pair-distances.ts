import type { Alphabet } from '@egps/formats';
import { Kernel } from '@egps/runtime/internal/worker';
import pairsKernel from '../../generated/pairs-kernel.ts';
import { GAP_CODE, scoringOf } from '../scoring.ts';

export interface PairsKernel {
  sharedWords(first: number, second: number, length: number): number;
  differingShare(first: number, second: number, length: number, letters: number): number;
}

export type PairDistance = (first: number, second: number) => number;

/** Words are spelt in classes of letters: Dayhoff's six, for proteins. */
const CLASSES = { nucleotide: ['A', 'C', 'G', 'T'], protein: ['AGPST', 'C', 'DENQ', 'FWY', 'HKR', 'ILMV'] };
const MOST_WORDS = 300_000;

function padded(length: number): number {
  return 16 * Math.ceil(length / 16);
}

/** From the share of words in common (Edgar 2004), less what chance gives. Longer sequences get longer words. */
export function wordDistances(sequences: readonly Uint8Array[], alphabet: Alphabet): PairDistance {
  const classes = CLASSES[alphabet];
  const classOf = scoringOf(alphabet)
    .letters.split('')
    .map((letter) => classes.findIndex((own) => own.includes(letter)));
  const meanLength = sequences.reduce((sum, { length }) => sum + length, 0) / sequences.length;
  let [wordLength, words] = [4, classes.length ** 4];
  while (words < 8 * meanLength && words * classes.length <= MOST_WORDS)
    [wordLength, words] = [wordLength + 1, words * classes.length];

  const kernel = new Kernel<PairsKernel>(pairsKernel);
  const stride = padded(words);
  const start = kernel.reserve(stride * sequences.length);
  const totals = sequences.map((codes, row) => {
    const counts = new Uint8ClampedArray(kernel.buffer, start + row * stride, stride);
    for (let at = 0, word = 0, run = 0; at < codes.length; at++) {
      const isKnown = codes[at]! < classOf.length;
      run = isKnown ? run + 1 : 0;
      if (isKnown) word = (word * classes.length + classOf[codes[at]!]!) % words;
      if (run >= wordLength) counts[word]!++;
    }
    return kernel.exports.sharedWords(counts.byteOffset, counts.byteOffset, stride);
  });
  const chances = totals.map((total) => Math.min(0.5, 1 - Math.exp(-total / words)));
  return (first, second) => {
    const shared = kernel.exports.sharedWords(start + first * stride, start + second * stride, stride);
    const share = shared / Math.max(1, Math.min(totals[first]!, totals[second]!));
    return (1 - share) / (1 - Math.max(chances[first]!, chances[second]!));
  };
}

/** The share of differing letters in aligned rows. */
export function rowDistances(rows: readonly Uint8Array[], alphabet: Alphabet): PairDistance {
  const kernel = new Kernel<PairsKernel>(pairsKernel);
  const stride = padded(rows[0]!.length);
  const start = kernel.reserve(stride * rows.length);
  const cells = new Uint8Array(kernel.buffer, start, stride * rows.length).fill(GAP_CODE);
  for (const [row, codes] of rows.entries()) cells.set(codes, row * stride);
  const letters = scoringOf(alphabet).letters.length;
  return (first, second) =>
    kernel.exports.differingShare(start + first * stride, start + second * stride, stride, letters);
}
