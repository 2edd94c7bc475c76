import type { Alphabet } from '@egps/formats';
import { Kernel } from '@egps/runtime/internal/worker';
import posteriorKernel from '../../generated/posterior-kernel.ts';
import { scoringOf } from '../scoring.ts';
import { LEAST_PROBABILITY, transposed } from './library.ts';
import type { Links } from './library.ts';

export interface PosteriorKernel {
  sumBefore(
    first: number,
    rows: number,
    second: number,
    columns: number,
    odds: number,
    size: number,
    model: number,
    sums: number,
    exponents: number,
    work: number,
  ): void;
  listLikely(
    before: number,
    after: number,
    second: number,
    columns: number,
    odds: number,
    factor: number,
    least: number,
    list: number,
  ): number;
  accumulate(cells: number, rows: number, stride: number): void;
}

/** An alignment's weight is the product of its pairs' odds and its gaps' weights. Two gaps never touch. */
export interface PairModel {
  size: number;
  odds: Float64Array;
  /** For a gap's first letter and for each further one. A gap within the sequences has the sum of two kinds. */
  short: [open: number, lengthen: number];
  long: [open: number, lengthen: number];
  overhang: [open: number, lengthen: number];
}

/** The pair hidden Markov model of Do et al. (2005): the chance that each kind of gap opens, and that it goes on. */
const SHORT = [0.012, 0.4] as const;
const LONG = [0.008, 0.9] as const;
/** An overhang at either end opens easily, and goes on as a long gap does. */
const OVERHANG: [number, number] = [0.1, LONG[1]];

export function pairModel(alphabet: Alphabet): PairModel {
  const { size, odds } = scoringOf(alphabet);
  const stay = 1 - 2 * (SHORT[0] + LONG[0]);
  const weights = ([open, goOn]: readonly [number, number]): [number, number] => [
    (open * (1 - goOn)) / stay,
    goOn,
  ];
  return {
    size,
    odds: odds.map((value) => value * stay),
    short: weights(SHORT),
    long: weights(LONG),
    overhang: OVERHANG,
  };
}

export function newPosteriorKernel(): Kernel<PosteriorKernel> {
  return new Kernel(posteriorKernel);
}

/** For each letter of the first sequence, the letters of the second that it may well be aligned with, and how likely. */
export function posteriors(
  kernel: Kernel<PosteriorKernel>,
  first: Uint8Array,
  second: Uint8Array,
  model: PairModel,
): Links {
  // Each row has one scale. Were a row's sums those of a repeat's first copy and its second, they could be too far apart for it.
  if (first.length > second.length) return transposed(posteriors(kernel, second, first, model), first.length);
  const { size, odds, short, long, overhang } = model;
  const [rows, columns] = [first.length, second.length];
  kernel.clear();
  const oddsAt = kernel.copyIn(odds);
  const modelAt = kernel.copyIn(Float64Array.of(short[0], long[0], short[1], long[1], ...overhang));
  const work = kernel.reserve(16 * columns);
  const sweep = (one: Uint8Array, other: Uint8Array): { sums: number; exponents: number; codes: number } => {
    const [sums, exponents, codes] = [
      kernel.reserve(8 * rows * columns),
      kernel.reserve(4 * rows),
      kernel.copyIn(other),
    ];
    kernel.exports.sumBefore(
      kernel.copyIn(one),
      rows,
      codes,
      columns,
      oddsAt,
      size,
      modelAt,
      sums,
      exponents,
      work,
    );
    return { sums, exponents, codes };
  };
  const [before, after] = [sweep(first, second), sweep(first.toReversed(), second.toReversed())];
  const sums = new Float64Array(kernel.buffer, before.sums, rows * columns);
  const [ahead, behind] = [before, after].map(
    ({ exponents }) => new Int32Array(kernel.buffer, exponents, rows),
  ) as [Int32Array, Int32Array];

  // Every alignment's last pair is in the last row or the last column, and an overhang follows it.
  const ends: [weight: number, exponent: number][] = [];
  const end = (row: number, column: number, rest: number): void => {
    const weight = sums[row * columns + column]! * odds[first[row]! * size + second[column]!]!;
    ends.push([weight * rest, ahead[row]!]);
  };
  end(rows - 1, columns - 1, 1);
  for (let row = rows - 2, rest = overhang[0]; row >= 0; row--, rest *= overhang[1])
    end(row, columns - 1, rest);
  for (let column = columns - 2, rest = overhang[0]; column >= 0; column--, rest *= overhang[1])
    end(rows - 1, column, rest);
  const top = ends.reduce((most, [, exponent]) => Math.max(most, exponent), -Infinity);
  const total = ends.reduce((sum, [weight, exponent]) => sum + weight * 2 ** (exponent - top), 0);

  const [listedColumns, listedValues] = [
    new Int32Array(kernel.buffer, work),
    new Float32Array(kernel.buffer, work),
  ];
  const starts = new Int32Array(rows + 1);
  const [partners, values]: [number[], number[]] = [[], []];
  for (let row = 0; row < rows; row++) {
    const back = rows - 1 - row;
    const factor = 2 ** (ahead[row]! + behind[back]! - top) / total;
    const count = kernel.exports.listLikely(
      before.sums + 8 * row * columns,
      after.sums + 8 * back * columns,
      before.codes,
      columns,
      oddsAt + 8 * size * first[row]!,
      factor,
      LEAST_PROBABILITY,
      work,
    );
    for (let item = 0; item < count; item++) {
      partners.push(listedColumns[2 * item]!);
      values.push(listedValues[2 * item + 1]!);
    }
    starts[row + 1] = partners.length;
  }
  return { starts, partners: Int32Array.from(partners), values: Float32Array.from(values) };
}
