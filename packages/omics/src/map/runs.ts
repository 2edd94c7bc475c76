// From tables and the names of their columns to runs, and their combination.
import type { Matrix } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, quoted, withFile } from '@egps/runtime/internal';
import { columnsNamed, noSuchColumn } from '../matrix.ts';
import { combineRuns } from './combine.ts';
import type { CombinedRuns } from './combine.ts';
import { mapTest } from './map-test.ts';
import type { MapRun } from './map-test.ts';
import type { Two } from './normalise.ts';
import type { MapOptions } from './options.ts';

export interface MapAnalysisOptions extends MapOptions {
  /** Two names for each run. Default: the first two columns of numbers. */
  columns?: readonly string[] | undefined;
}

export interface MapResult {
  runs: MapRun[];
  /** With more than one run. */
  combined?: CombinedRuns | undefined;
}

export interface NamedMatrix {
  name: string;
  matrix: Matrix;
}

function columnPairs(
  { name: file, matrix }: NamedMatrix,
  names: readonly string[] | undefined,
  task: Task,
): Two<number>[] {
  const { columnNames } = matrix;
  if (columnNames.length < 2)
    throw new InputError(
      `MAP needs two columns of intensities, but only ${quoted(columnNames[0]!)} has numbers`,
      { file },
    );
  if (!names) {
    if (columnNames.length > 2)
      task.onWarning?.(
        `${file} has ${columnNames.length} columns of numbers. The first two are compared, as none were chosen: ${listed(columnNames.slice(0, 2))}.`,
      );
    return [[0, 1]];
  }
  if (names.length % 2 === 1)
    throw new UsageError(
      'Choose two columns for each run, and none twice: runs that share a sample are not independent.',
    );
  const places = names.map((name) => {
    const [place, another] = columnsNamed(matrix, name);
    if (another !== undefined)
      throw new InputError(`more than one column is called ${quoted(name)}`, { file });
    if (place !== undefined) return place;
    const { problem, remedy } = noSuchColumn(matrix, name);
    throw new InputError(problem, { file, remedy });
  });
  return places.flatMap((place, at): Two<number>[] => (at % 2 === 0 ? [[place, places[at + 1]!]] : []));
}

const areSame = (one: MapRun, other: MapRun): boolean =>
  one.m.length === other.m.length && one.m.every((own, at) => own === other.m[at]);

export async function mapTables(
  tables: readonly NamedMatrix[],
  options: MapAnalysisOptions,
  task: Task = {},
): Promise<MapResult> {
  const planned = tables.flatMap((table) =>
    columnPairs(table, options.columns, task).map((pair) => ({ ...table, pair })),
  );
  const runs: MapRun[] = [];
  for (const { name, matrix, pair } of planned) {
    const [first, second] = pair.map((at) => matrix.columnNames[at]);
    const isTurned = first !== second && first === runs[0]?.samples[1] && second === runs[0]?.samples[0];
    if (isTurned)
      task.onWarning?.(`${name} has the two samples in the other order. They are matched by name.`);
    const lead = planned.length > 1 ? `Run ${runs.length + 1}: ` : '';
    // A warning about the options is the same for every run.
    const onWarning = (message: string): void =>
      task.onWarning?.(message.startsWith('A central') ? message : lead + message);
    try {
      const run = await mapTest(matrix, isTurned ? [pair[1], pair[0]] : pair, options, {
        ...task,
        onWarning,
      });
      if (runs.some((other) => areSame(run, other)))
        throw new InputError('it repeats an earlier run, but runs must be independent to be combined');
      runs.push(run);
    } catch (error) {
      throw withFile(error, planned.length > tables.length ? `${name}, run ${runs.length + 1}` : name);
    }
  }
  return {
    runs,
    combined:
      runs.length > 1 ? combineRuns(runs, { by: tables.length > 1 ? 'name' : 'row' }, task) : undefined,
  };
}
