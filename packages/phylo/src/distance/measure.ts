// Distances on all cores, handed over in order so that no one need hold them twice.
import type { Alignment, Alphabet } from '@egps/formats';
import { joinColumns, rowStart } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, createCheckpoint, inOrder, quoted, withPool } from '@egps/runtime/internal';
import distanceWorker from '../generated/distance-worker.ts';
import { afterDeletion, countBases, fourfoldColumns, takeColumns } from './columns.ts';
import type { DistanceJobs } from './distance.worker.ts';
import { distancesOf, needsBases, widthOf } from './formula.ts';
import type { Band, UndefinedPair } from './formula.ts';
import { resolveDistanceOptions } from './options.ts';
import type { DistanceOptions, DistanceSettings } from './options.ts';
import { bandsOf, MOST_BAND_ROWS, PairCounter } from './planes.ts';

/** An alignment that comes some columns at a time, and need not fit in memory. It is read once. */
export interface AlignmentStream {
  names: string[];
  alphabet: Alphabet;
  pieces: AsyncIterable<Alignment>;
}

/** How distances were got. */
export interface DistanceMethod extends DistanceSettings {
  /** The alignment's columns. */
  columns: number;
  /** The columns that were kept. A pair may be compared at fewer. */
  sites: number;
}

export interface Measured {
  method: DistanceMethod;
  /** The columns that were kept, unless they were streamed. */
  kept: Alignment | undefined;
}

type Take = (band: Band) => void | Promise<void>;

const BANDS_PER_WORKER = 3;

export function describePair({ first, second, reason }: UndefinedPair, names: readonly string[]): string {
  return `${quoted(names[first]!)} and ${quoted(names[second]!)} (${reason})`;
}

function requireSites(sites: number, { gaps, fourfold }: DistanceSettings): void {
  if (sites > 0) return;
  if (fourfold || gaps === 'pairwise')
    throw new InputError(`there is no ${fourfold ? 'fourfold ' : ''}site to compare`);
  throw new InputError(`no column is left after ${gaps} deletion of gaps`, {
    remedy: 'Use pairwise deletion',
  });
}

async function measureWhole(
  alignment: Alignment,
  settings: DistanceSettings,
  task: Task,
  take: Take,
): Promise<Measured> {
  const { names, sequences, columns } = alignment;
  const odd = sequences.findIndex((sequence) => sequence.length !== columns);
  if (odd >= 0)
    throw new InputError(
      `sequence ${quoted(names[odd]!)} has ${counted(sequences[odd]!.length, 'site')}, not ${columns}`,
    );
  const checkpoint = createCheckpoint(task);
  const chosen = settings.fourfold
    ? await takeColumns(alignment, fourfoldColumns(alignment), checkpoint)
    : alignment;
  const bases = [0, 0, 0, 0];
  if (needsBases(settings)) await countBases(chosen, settings, bases, checkpoint);
  const kept = await afterDeletion(chosen, settings, checkpoint);
  requireSites(kept.columns, settings);
  const layers = await new PairCounter().encode(kept, settings, checkpoint, true);
  await withPool<DistanceJobs, void>(distanceWorker, task, async (pool) => {
    pool.prepare('prepare', { layers, settings, sequences: names.length });
    for await (const band of inOrder(bandsOf(layers, names.length), BANDS_PER_WORKER * pool.size, (rows) =>
      pool.run('measure', { rows, bases }),
    )) {
      await take(band);
      task.onProgress?.({
        stage: 'Measuring distances',
        fraction: rowStart(band.endRow) / rowStart(names.length),
      });
    }
  });
  return { method: { ...settings, columns, sites: kept.columns }, kept };
}

/** Only the counts of the pairs are kept from piece to piece. */
async function measureStream(
  { names, pieces }: AlignmentStream,
  settings: DistanceSettings,
  task: Task,
  take: Take,
): Promise<Measured> {
  const [checkpoint, counter, width] = [createCheckpoint(task), new PairCounter(), widthOf(settings)];
  const totals = new Float64Array(width * rowStart(names.length));
  const method = { ...settings, columns: 0, sites: 0 };
  const bases = [0, 0, 0, 0];
  await withPool<DistanceJobs, void>(distanceWorker, task, async (pool) => {
    for await (const piece of pieces) {
      if (needsBases(settings)) await countBases(piece, settings, bases, checkpoint);
      const kept = await afterDeletion(piece, settings, checkpoint);
      method.columns += piece.columns;
      method.sites += kept.columns;
      if (kept.columns === 0) continue;
      const layers = await counter.encode(kept, settings, checkpoint);
      pool.prepare('prepare', { layers, settings, sequences: names.length });
      for await (const { firstRow, counts } of inOrder(
        bandsOf(layers, names.length),
        BANDS_PER_WORKER * pool.size,
        (rows) => pool.run('count', rows),
      )) {
        for (let at = 0, to = width * rowStart(firstRow); at < counts.length; at++)
          totals[to + at]! += counts[at]!;
      }
    }
  });
  requireSites(method.sites, settings);
  for (let firstRow = 1; firstRow < names.length; firstRow += MOST_BAND_ROWS) {
    await take(
      distancesOf(
        totals.subarray(width * rowStart(firstRow)),
        { firstRow, endRow: Math.min(names.length, firstRow + MOST_BAND_ROWS) },
        settings,
        bases,
      ),
    );
    await checkpoint();
  }
  return { method, kept: undefined };
}

/** A stream is put together in memory only for a bootstrap. */
export async function measure(
  input: Alignment | AlignmentStream,
  options: DistanceOptions,
  task: Task,
  take: Take,
): Promise<Measured> {
  if (input.names.length < 2)
    throw new InputError('the alignment has only one sequence, and a distance needs two');
  const settings = resolveDistanceOptions(options, input.alphabet);
  if (!('pieces' in input)) return measureWhole(input, settings, task, take);
  if (settings.fourfold)
    throw new UsageError('Fourfold sites need a coding alignment, not a MAF or VCF file.');
  return settings.bootstrap
    ? measureWhole(await joinColumns(input.pieces), settings, task, take)
    : measureStream(input, settings, task, take);
}

/** About how many letters a piece of a stream has. */
export const PIECE_LETTERS: number = 1 << 25;
