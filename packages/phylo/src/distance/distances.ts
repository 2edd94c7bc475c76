import type { Alignment, DistanceMatrix } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, inOrder, quoted, withPool } from '@egps/runtime/internal';
import distanceWorker from '../generated/distance-worker.ts';
import type { Band, DistanceJobs, Rows, UndefinedPair } from './distance.worker.ts';
import { leastKnownPercent, resolveDistanceOptions } from './options.ts';
import type { DistanceOptions, DistanceSettings } from './options.ts';
import { encodePlanes } from './planes.ts';

/** How distances were got. */
export interface DistanceMethod extends DistanceSettings {
  /** The alignment's columns. */
  columns: number;
  /** The columns that the rule for gaps kept. A pair may be compared at fewer. */
  sites: number;
}

export interface Distances extends DistanceMatrix, DistanceMethod {}

/** The rows of a band should fit a core's cache together. */
const BAND_BYTES = 1 << 18;
const MAX_BAND_ROWS = 32;
const BANDS_PER_WORKER = 3;

function checkAlignment({ names, sequences, columns }: Alignment): void {
  if (sequences.length < 2)
    throw new InputError('the alignment has only one sequence, and a distance needs two');
  const odd = sequences.findIndex((sequence) => sequence.length !== columns);
  if (odd < 0) return;
  throw new InputError(
    `sequence ${quoted(names[odd]!)} has ${counted(sequences[odd]!.length, 'site')}, not ${columns}`,
  );
}

export function describePair({ first, second, reason }: UndefinedPair, names: readonly string[]): string {
  return `${quoted(names[first]!)} and ${quoted(names[second]!)} (${reason})`;
}

/** Works out the distances on all cores and hands them over in order, so that no one need hold them twice. */
export async function streamDistances(
  alignment: Alignment,
  options: DistanceOptions,
  task: Task,
  take: (band: Band) => void | Promise<void>,
): Promise<DistanceMethod> {
  checkAlignment(alignment);
  const { model, gaps } = resolveDistanceOptions(options, alignment.alphabet);
  const planes = await encodePlanes(alignment, leastKnownPercent(gaps), task);
  if (planes.sites === 0) {
    throw new InputError(`no column is left after ${gaps} deletion of gaps`, {
      remedy: 'Use pairwise deletion',
    });
  }
  const count = alignment.sequences.length;
  const fitting = Math.floor((BAND_BYTES * count) / planes.words.byteLength);
  const height = Math.max(2, Math.min(MAX_BAND_ROWS, fitting));
  const bands: Rows[] = [];
  for (let row = 1; row < count; row += height)
    bands.push({ firstRow: row, endRow: Math.min(count, row + height) });

  await withPool<DistanceJobs, void>(distanceWorker, task, async (pool) => {
    pool.prepare('prepare', { planes, model, largestBand: height * count });
    for await (const band of inOrder(bands, BANDS_PER_WORKER * pool.size, (rows) =>
      pool.run('measure', rows),
    )) {
      await take(band);
      task.onProgress?.({ stage: 'Measuring distances', fraction: rowStart(band.endRow) / rowStart(count) });
    }
  });
  return { model, gaps, columns: alignment.columns, sites: planes.sites };
}

/** The distances between all pairs. A saturated pair, or one with no site in common, is NaN and is warned of. */
export async function computeDistances(
  alignment: Alignment,
  options: DistanceOptions = {},
  task: Task = {},
): Promise<Distances> {
  const { names } = alignment;
  const values = new Float64Array(rowStart(names.length));
  const undefinedPairs: UndefinedPair[] = [];
  let undefinedCount = 0;
  const method = await streamDistances(alignment, options, task, (band) => {
    values.set(band.values, rowStart(band.firstRow));
    undefinedPairs.push(...band.undefinedPairs);
    undefinedCount += band.undefinedCount;
  });
  if (undefinedCount > 0) {
    const named = undefinedPairs.slice(0, 5).map((pair) => describePair(pair, names));
    const more = undefinedCount > named.length ? '; …' : '.';
    task.onWarning?.(
      `The ${method.model} distance is undefined for ${counted(undefinedCount, 'pair')}: ${named.join('; ')}${more}`,
    );
  }
  return { names, values, ...method };
}
