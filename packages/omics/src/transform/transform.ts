import type { Matrix } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { counted, listed, resolveOptions } from '@egps/runtime/internal';
import { checkMatrix, rowOf, submatrix, transposed } from '../matrix.ts';
import { momentsOf } from '../statistics/moments.ts';
import { boxCoxOfLog, boxCoxPower } from './box-cox.ts';
import { TRANSFORM_OPTIONS } from './options.ts';
import type { TransformOptions } from './options.ts';

export interface Transformed extends Matrix {
  /** Where each row was, after any transposing and before the most variable were chosen. */
  rows: Int32Array;
}

function logarithms(
  matrix: Matrix,
  { log, logShift = 'one' }: TransformOptions,
  { onWarning }: Task,
): Matrix {
  const shift =
    logShift === 'minimum' ? Math.abs(momentsOf(matrix.values).least) + 1 : Number(logShift === 'one');
  const base = log === 'e' ? Math.E : Number(log);
  const logOf =
    base === 2
      ? Math.log2
      : base === 10
        ? Math.log10
        : (value: number): number => Math.log(value) / Math.log(base);
  let lost = 0;
  const values = matrix.values.map((value) => {
    if (value + shift <= 0) lost++;
    return value + shift > 0 ? logOf(value + shift) : NaN;
  });
  if (lost > 0) onWarning?.(`Too small for a logarithm, and taken as missing: ${counted(lost, 'value')}.`);
  return { ...matrix, values };
}

/** In their own order. Of rows that vary equally, the earlier is kept. */
function mostVariable(matrix: Matrix, top: number): Int32Array {
  const variances = Float64Array.from(matrix.rowNames, (_, row) => momentsOf(rowOf(matrix, row)).variance);
  return Int32Array.from(variances.keys())
    .sort((a, b) => variances[b]! - variances[a]! || a - b)
    .slice(0, top)
    .sort();
}

/** Changes one row in place, and returns whether the transform suits it. */
function transformRow(values: Float64Array, transform: TransformOptions['transform']): boolean {
  const { count, least, most, mean, variance } = momentsOf(values);
  if (count === 0) return true;
  if (transform === 'box-cox') {
    if (least <= 0) return false;
    const power = boxCoxPower(values);
    for (let at = 0; at < values.length; at++) values[at] = boxCoxOfLog(Math.log(values[at]!), power);
    return true;
  }
  const [origin, unit] = transform === 'z-score' ? [mean, Math.sqrt(variance)] : [least, most - least];
  for (let at = 0; at < values.length; at++) values[at] = (values[at]! - origin) / (unit || 1);
  return unit > 0;
}

function transformEach(
  given: Matrix,
  { transform, by = 'rows' }: TransformOptions,
  { onWarning }: Task,
): Matrix {
  const matrix = by === 'rows' ? { ...given, values: given.values.slice() } : transposed(given);
  const unsuited = matrix.rowNames.filter((_, row) => !transformRow(rowOf(matrix, row), transform));
  const which = `${counted(unsuited.length, by.slice(0, -1))} (${listed(unsuited, 3)})`;
  if (unsuited.length > 0)
    onWarning?.(
      transform === 'box-cox'
        ? `Box-Cox needs positive values, and leaves ${which} unchanged.`
        : `Constant, and so set to zero: ${which}.`,
    );
  return by === 'rows' ? matrix : transposed(matrix);
}

/** Transposes, takes logarithms, keeps the most variable rows and standardises, as far as asked. Missing values stay missing. */
export function transformMatrix(given: Matrix, options: TransformOptions = {}, task: Task = {}): Transformed {
  checkMatrix(given);
  const settings: TransformOptions = resolveOptions(TRANSFORM_OPTIONS, options);
  const { transpose, log, top = Infinity, transform = 'none' } = settings;
  let matrix = transpose ? transposed(given) : given;
  if (log) matrix = logarithms(matrix, settings, task);
  const isCut = top < matrix.rowNames.length;
  const rows = isCut ? mostVariable(matrix, top) : Int32Array.from(matrix.rowNames.keys());
  if (isCut) matrix = submatrix(matrix, rows);
  return { ...(transform === 'none' ? matrix : transformEach(matrix, settings, task)), rows };
}
