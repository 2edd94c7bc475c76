// MAP: model-based analysis of proteomic data (Li et al. 2019), for two samples without replicates.
import type { Matrix } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, grouped, resolveOptions } from '@egps/runtime/internal';
import { checkMatrix, rowOf, submatrix, transposed } from '../matrix.ts';
import { benjaminiHochberg } from '../statistics/adjust.ts';
import { normalTails } from '../statistics/distributions.ts';
import { fitCurve, varianceAt } from './curve.ts';
import type { VarianceCurve } from './curve.ts';
import { normalisingFactors } from './normalise.ts';
import type { Two } from './normalise.ts';
import { MAP_OPTIONS } from './options.ts';
import type { MapOptions } from './options.ts';
import { checkIntensities, checkSpread, checkWindows, mapWarnings } from './suitability.ts';
import { centralRanks, fitWindows, modelPoints, windowStarts } from './windows.ts';
import type { MapQuantiles, MapWindows } from './windows.ts';

/** A value for each protein. */
export interface MapTable {
  ids: string[];
  /** log2 of the first sample over the second. */
  m: Float64Array;
  /** The mean of their log2 intensities. */
  a: Float64Array;
  z: Float64Array;
  p: Float64Array;
  pAdjusted: Float64Array;
}

/** The proteins that have both values, in the order of the input. */
export interface MapRun extends MapTable {
  samples: Two<string>;
  /** Normalised. */
  intensities: Two<Float64Array>;
  factors: Two<number>;
  /** Each protein's place in the input. */
  rows: Int32Array;
  /** How many rows were left out for a missing value. */
  missing: number;
  curve: VarianceCurve;
  windows: MapWindows;
  quantiles: MapQuantiles;
}

const LEAST_P = 2e-50;
const FEWEST_FITTED = 5;
/** Windows times their proteins. */
const MOST_CELLS = 1e8;

export function significanceOf(z: Float64Array): Pick<MapTable, 'z' | 'p' | 'pAdjusted'> {
  const p = z.map((own) => Math.max(LEAST_P, normalTails(own)));
  return { z, p, pAdjusted: benjaminiHochberg(p) };
}

/** The central share as a percentage, however it was given. */
function percentOf(central: number): number {
  return central < 1 ? Number((100 * central).toPrecision(12)) : central;
}

/** Tests each row for a difference between two columns of raw intensities, which are places from 0. */
export async function mapTest(
  matrix: Matrix,
  columns: readonly [first: number, second: number] = [0, 1],
  options: MapOptions = {},
  task: Task = {},
): Promise<MapRun> {
  checkMatrix(matrix);
  const settled: MapOptions = resolveOptions(MAP_OPTIONS, options);
  const [size, step, percent] = [settled.window!, settled.step!, percentOf(settled.central!)];
  const central = centralRanks(size, percent);
  if (central[1] - central[0] < FEWEST_FITTED)
    throw new UsageError(
      `A central share of ${percent}% leaves fewer than ${FEWEST_FITTED} proteins of a window to fit.`,
    );
  if (percent < 30 || percent > 60)
    task.onWarning?.(
      `A central share of ${percent}% is outside 30 to 60: ${percent < 30 ? 'so few proteins give a noisy variance' : 'changed proteins may inflate the variance'}.`,
    );
  if (columns[0] === columns[1] || !columns.every((column) => matrix.columnNames[column] !== undefined))
    throw new UsageError('MAP needs two different columns of the matrix.');

  const rows = Int32Array.from(matrix.rowNames.keys()).filter((row) =>
    columns.every((column) => !Number.isNaN(rowOf(matrix, row)[column])),
  );
  if (rows.length === 0) throw new InputError('no protein has a value in both samples');
  const kept = submatrix(matrix, rows, columns);
  checkIntensities(kept);
  const bySample = transposed(kept);
  const raw: Two<Float64Array> = [rowOf(bySample, 0), rowOf(bySample, 1)];
  const factors = normalisingFactors(raw, settled.norm!);
  const intensities = raw.map((own, at) => own.map((value) => value * factors[at]!)) as Two<Float64Array>;

  task.onProgress?.({ stage: 'Fitting the model', fraction: undefined });
  const points = modelPoints(intensities);
  const starts = windowStarts(points.a.length, size, step);
  checkWindows(points.a.length, starts.length, size, step);
  if (starts.length * size > MOST_CELLS)
    throw new UsageError(
      `The windows would hold more than ${grouped(MOST_CELLS)} proteins in all. Use a larger step.`,
    );
  const { windows, quantiles } = await fitWindows(points, starts, size, central, createCheckpoint(task));
  checkSpread(windows.variance);
  const curve = fitCurve(windows);
  if (!curve)
    throw new InputError("the windows' variances follow no exponential curve of the intensity", {
      remedy: 'Leave out the proteins that were not measured in both samples, or try a larger window',
    });

  const [first, second] = intensities.map((own) =>
    own.map((value) => Math.log2(value + 1)),
  ) as Two<Float64Array>;
  const m = first.map((own, at) => own - second[at]!);
  const a = first.map((own, at) => (own + second[at]!) / 2);
  const run: MapRun = {
    ids: kept.rowNames,
    m,
    a,
    ...significanceOf(m.map((own, at) => own / Math.sqrt(varianceAt(curve, a[at]!)))),
    samples: kept.columnNames as Two<string>,
    intensities,
    factors,
    rows,
    missing: matrix.rowNames.length - rows.length,
    curve,
    windows,
    quantiles,
  };
  for (const warning of mapWarnings(run)) task.onWarning?.(warning);
  return run;
}
