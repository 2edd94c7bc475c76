// From the samples' values to those that are tested.
import type { Matrix } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { findCell, rowOf } from '../matrix.ts';
import type { DegOptions } from './options.ts';
import { tmmFactors } from './tmm.ts';
import type { Libraries } from './tmm.ts';
import { voomLog } from './voom.ts';

/** The options with nothing left open. */
export type DegSettings = { [Key in keyof DegOptions]-?: NonNullable<DegOptions[Key]> };

/** How many rows were not tested, by the first cause that holds. */
export interface RowsLeftOut {
  missing: number;
  zero: number;
  lowCount: number;
}

export function describeLeftOut(
  { missing, zero, lowCount }: RowsLeftOut,
  { minCount, minSamples }: DegSettings,
): string {
  const causes = [
    [missing, 'with a missing value'],
    [zero, 'with only zeros'],
    [lowCount, `without a count of ${minCount} in ${counted(minSamples, 'sample')}`],
  ] as const;
  return causes.flatMap(([count, cause]) => (count > 0 ? `${grouped(count)} ${cause}` : [])).join(', ');
}

export function keptRows(matrix: Matrix, settings: DegSettings): { rows: Int32Array; leftOut: RowsLeftOut } {
  const { scale, minCount, minSamples } = settings;
  const leftOut = { missing: 0, zero: 0, lowCount: 0 };
  const rows = Int32Array.from(matrix.rowNames.keys()).filter((row) => {
    const values = rowOf(matrix, row);
    if (values.includes(NaN)) leftOut.missing++;
    else if (values.every((value) => value === 0)) leftOut.zero++;
    else if (
      scale === 'counts' &&
      values.reduce((sum, count) => sum + Number(count >= minCount), 0) < minSamples
    )
      leftOut.lowCount++;
    else return true;
    return false;
  });
  if (rows.length === 0)
    throw new InputError(`no row is left to test: there are ${describeLeftOut(leftOut, settings)}`);
  return { rows, leftOut };
}

function logsOf(linear: Matrix, pseudocount: number): Float64Array {
  const wrong = findCell(linear, (value) => value + pseudocount <= 0);
  if (wrong)
    throw new InputError(`${wrong}, which has no logarithm with a pseudocount of ${pseudocount}`, {
      remedy: 'Raise the pseudocount, or test linear values as they are, with a ratio as the fold change',
    });
  return linear.values.map((value) => Math.log2(value + pseudocount));
}

export interface Prepared {
  tested: Float64Array;
  /** What the fold change is taken from: logarithms for a difference, and linear values for a ratio. */
  compared: Float64Array;
  libraries?: Libraries;
  /** Effective ones. */
  librarySizes?: Float64Array;
}

export async function prepare(
  matrix: Matrix,
  { scale, test, foldChange, log, pseudocount }: DegSettings,
  task: Task,
): Promise<Prepared> {
  const [{ values }, isRatio] = [matrix, foldChange !== 'difference'];
  if (scale === 'log2')
    return { tested: values, compared: isRatio ? values.map((value) => 2 ** value) : values };
  if (scale === 'linear')
    return {
      tested: log ? logsOf(matrix, pseudocount) : values,
      compared: isRatio ? values : logsOf(matrix, pseudocount),
    };
  const libraries = await tmmFactors(matrix, task);
  const librarySizes = libraries.sizes.map((size, at) => size * libraries.factors[at]!);
  const sizeAt = (cell: number): number => librarySizes[cell % librarySizes.length]!;
  const perMillion = values.map((count, cell) => (count / sizeAt(cell)) * 1e6);
  const tested =
    test === 'voom'
      ? values.map((count, cell) => voomLog(count, sizeAt(cell)))
      : logsOf({ ...matrix, values: perMillion }, pseudocount);
  return { tested, compared: isRatio ? perMillion : tested, libraries, librarySizes };
}
