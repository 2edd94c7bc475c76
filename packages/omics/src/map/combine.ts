import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, listed } from '@egps/runtime/internal';
import { sumOf } from '../statistics/moments.ts';
import { significanceOf } from './map-test.ts';
import type { MapRun, MapTable } from './map-test.ts';

/** M and A are the means over the runs that have the protein, and Z is ΣZ / √k. */
export interface CombinedRuns extends MapTable {
  /** k: how many runs have the protein. */
  runCount: Float64Array;
  /** The second least of its P values; NaN with one run. */
  secondBestP: Float64Array;
  /** For each run, each protein's place in it, or −1. */
  places: Int32Array[];
}

/** A name that is empty, or that any run repeats, cannot tell which proteins are the same. */
function keysByName(runs: readonly MapRun[], task: Task): string[][] {
  const unclear = new Set<string>();
  for (const { ids } of runs) {
    const seen = new Set(['']);
    for (const id of ids) if (seen.size === seen.add(id).size) unclear.add(id);
  }
  if (unclear.size > 0)
    task.onWarning?.(
      `Rows are not combined across runs for ${counted(unclear.size, 'name that is', 'names that are')} empty or repeated: ${listed([...unclear])}.`,
    );
  return runs.map(({ ids }, run) => ids.map((id, at) => (unclear.has(id) ? `${run} ${at}` : `:${id}`)));
}

/** Combines independent runs. Proteins are matched by name, or with `by: 'row'`, by their place in one table. */
export function combineRuns(
  runs: readonly MapRun[],
  { by = 'name' }: { by?: 'name' | 'row' } = {},
  task: Task = {},
): CombinedRuns {
  if (runs.length === 0) throw new UsageError('There are no runs to combine.');
  const keys: (string | number)[][] =
    by === 'row' ? runs.map(({ rows }) => [...rows]) : keysByName(runs, task);
  const all = [...new Set(keys.flat())];
  if (by === 'row') all.sort((a, b) => Number(a) - Number(b));
  const places = keys.map((own) => {
    const placeOf = new Map(own.map((key, at) => [key, at]));
    return Int32Array.from(all, (key) => placeOf.get(key) ?? -1);
  });
  const found = all.map((_, row) =>
    runs.map((run, index) => ({ run, at: places[index]![row]! })).filter(({ at }) => at >= 0),
  );
  if (runs.length > 1 && found.every(({ length }) => length === 1))
    task.onWarning?.(
      'No protein is in more than one run. Check that the files name proteins in the same way.',
    );
  const across = (key: 'm' | 'a' | 'z' | 'p', combine: (values: Float64Array) => number): Float64Array =>
    Float64Array.from(found, (own) => combine(Float64Array.from(own, ({ run, at }) => run[key][at]!)));
  return {
    ids: found.map(([first]) => first!.run.ids[first!.at]!),
    m: across('m', (values) => sumOf(values) / values.length),
    a: across('a', (values) => sumOf(values) / values.length),
    ...significanceOf(across('z', (values) => sumOf(values) / Math.sqrt(values.length))),
    runCount: Float64Array.from(found, ({ length }) => length),
    secondBestP: across('p', (values) => values.sort()[1] ?? NaN),
    places,
  };
}
