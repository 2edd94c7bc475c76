import type { DistanceMatrix, Matrix } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { grouped, resolveOptions } from '@egps/runtime/internal';
import { checkMatrix } from '../matrix.ts';
import { measureRows } from './measure.ts';
import type { TakeBand } from './measure.ts';
import { ROW_DISTANCE_OPTIONS } from './options.ts';
import type { Backend, RowDistanceOptions } from './options.ts';
import { distanceUnit } from './rows.ts';
import { settleDistances } from './settle.ts';

export interface RowDistances extends DistanceMatrix {
  /** The one that ran. */
  backend: Backend;
}

/** Their distances take 1.6 GB. */
const MOST_ROWS = 20_000;

/** The distances between all rows, on the CPU's cores or on a GPU. NaN for a pair that shares no column. */
export async function rowDistances(
  matrix: Matrix,
  options: RowDistanceOptions = {},
  task: Task = {},
): Promise<RowDistances> {
  checkMatrix(matrix);
  const { metric, backend: chosen } = resolveOptions(ROW_DISTANCE_OPTIONS, options) as RowDistanceOptions;
  const names = matrix.rowNames;
  if (names.length > MOST_ROWS)
    throw new InputError(
      `distances are kept for up to ${grouped(MOST_ROWS)} rows, not ${grouped(names.length)}`,
      { remedy: 'Keep fewer rows' },
    );
  const data = { values: matrix.values, width: matrix.columnNames.length, metric: metric! };
  const values = new Float64Array(rowStart(names.length));
  const take: TakeBand = (top, band) => {
    values.set(band, rowStart(top));
    return band;
  };
  const backend = names.length < 2 ? 'cpu' : await measureRows(data, chosen, false, take, task);
  if (metric === 'dot') settleDistances(values, metric, false);
  for (let at = 0, unit = distanceUnit(data); at < values.length; at++) values[at]! *= unit;
  return { names, values, backend };
}
