// Precision weights for log counts per million (Law et al. 2014).
import { InputError } from '@egps/runtime';
import { lowess } from '../statistics/lowess.ts';
import { meanOf } from '../statistics/moments.ts';
import { fittedValues } from './linear-model.ts';
import type { Design, RowFit } from './linear-model.ts';

const SPAN = 0.5;
/** Fewer show no trend. */
const FEWEST_ROWS = 10;

export function voomLog(count: number, librarySize: number): number {
  return Math.log2(((count + 0.5) / (librarySize + 1)) * 1e6);
}

/** From the unweighted fits of the rows of `voomLog` values, a function that gives a row's weights. */
export function voomWeights(
  rows: readonly Float64Array[],
  fits: readonly RowFit[],
  librarySizes: Float64Array,
  design: Design,
): (row: number) => Float64Array {
  const toLogCount = librarySizes.map((size) => Math.log2((size + 1) / 1e6));
  const typical = meanOf(toLogCount);
  const trend = lowess(
    Float64Array.from(rows, (row) => meanOf(row) + typical),
    Float64Array.from(fits, ({ variance }) => variance ** 0.25),
    SPAN,
  );
  return (row) => {
    const weights = fittedValues(rows[row]!, fits[row]!.effect, design).map(
      (fitted, at) => trend(fitted + toLogCount[at]!) ** -4,
    );
    if (rows.length >= FEWEST_ROWS && weights.every(Number.isFinite)) return weights;
    throw new InputError(`voom needs at least ${FEWEST_ROWS} rows, and counts that vary within the groups`, {
      remedy: 'Give the counts of all the genes, or choose another test',
    });
  };
}
