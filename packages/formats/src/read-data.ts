// The one reader of alignments, trees and distances, in whatever format.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import type { Alignment } from './alignment/alignment.ts';
import { finishRows } from './alignment/rows.ts';
import { detectFormat, FORMAT_NAMES, wrongFormat } from './detect.ts';
import type { Format } from './detect.ts';
import { readNewick } from './newick/read.ts';
import type { Tree } from './newick/tree.ts';
import { commandsOf } from './nexus/commands.ts';
import { nexusRows, nexusTrees } from './nexus/read.ts';
import type { DistanceMatrix } from './phylip/distance-matrix.ts';
import type { ROW_READERS } from './row-readers.ts';
import type { ByteSource } from './source/byte-source.ts';
import { readText } from './text/lines.ts';

/** What a file holds. Only NEXUS can hold more than one. */
export interface PhyloData {
  alignment?: Alignment | undefined;
  trees?: Tree[] | undefined;
  distances?: DistanceMatrix | undefined;
}

export type Reader = (source: ByteSource, task: Task) => Promise<PhyloData>;

/** Loaded when needed, as a page that shows a tree seldom needs them. */
function lazy(format: keyof typeof ROW_READERS): Reader {
  return async (source, task) => (await import('./row-readers.ts')).ROW_READERS[format](source, task);
}

const newick: Reader = async (source, task) => ({ trees: await readNewick(source, task) });

export const READERS: Partial<Record<Format, Reader>> = {
  fasta: lazy('fasta'),
  clustal: lazy('clustal'),
  msf: lazy('msf'),
  mega: lazy('mega'),
  paml: lazy('paml'),
  phylip: lazy('phylip'),
  stockholm: lazy('stockholm'),
  dist: lazy('dist'),
  newick,
  nhx: newick,
  async nexus(source, task) {
    const [text, file] = [await readText(source, task), source.name];
    const commands = commandsOf(text, file);
    const [rows, trees] = [
      nexusRows(text, commands, file, task),
      await nexusTrees(text, commands, file, task),
    ];
    if (!rows && trees.length === 0)
      throw new InputError('the NEXUS file has neither a matrix of sequences nor a tree', { file });
    return {
      alignment: rows && (await finishRows(rows, file, task)),
      trees: trees.length > 0 ? trees : undefined,
    };
  },
};

const WANTED = { alignment: 'an alignment', trees: 'a tree', distances: 'a distance matrix' };

/** Text of no sure format goes to the reader of `fallback`, whose message says what is wrong with it. */
export async function readKinds(
  source: ByteSource,
  kinds: readonly (keyof PhyloData)[],
  fallback: Format,
  task: Task,
): Promise<PhyloData> {
  const { format = fallback } = await detectFormat(source, task);
  const wanted = kinds.map((kind) => WANTED[kind]).join(' or ');
  const isGuess = ['sample-list', 'population-table', 'matrix'].includes(format);
  const reader =
    READERS[format === 'matrix' && kinds.includes('distances') ? 'dist' : isGuess ? fallback : format];
  if (!reader) throw wrongFormat(source, format, wanted);
  const data = await reader(source, task);
  if (kinds.some((kind) => data[kind])) return data;
  const held = data.alignment ? WANTED.alignment : data.trees ? WANTED.trees : WANTED.distances;
  throw new InputError(`it is ${FORMAT_NAMES[format]} with ${held}, but ${wanted} is needed here`, {
    file: source.name,
  });
}

/** Reads aligned FASTA, Clustal, MSF, MEGA, PAML, PHYLIP, NEXUS or Stockholm. */
export async function readAlignment(source: ByteSource, task: Task = {}): Promise<Alignment> {
  return (await readKinds(source, ['alignment'], 'fasta', task)).alignment!;
}

/** The trees in a Newick, NHX or NEXUS file. */
export async function readTrees(source: ByteSource, task: Task = {}): Promise<Tree[]> {
  return (await readKinds(source, ['trees'], 'newick', task)).trees!;
}

/** Reads PHYLIP's square, triangular or wrapped matrix, eGPS's `.dist`, MEGA's, or a square table with a heading. */
export async function readDistances(source: ByteSource, task: Task = {}): Promise<DistanceMatrix> {
  return (await readKinds(source, ['distances'], 'dist', task)).distances!;
}
