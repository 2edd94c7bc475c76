import { readCircRnas, readInsertLengths, writeTable } from '@egps/formats';
import type { ByteSource, CircRna, Column, InsertLengths } from '@egps/formats';
import { insertSummary } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { counted, createCheckpoint, grouped, listed, resolveOptions } from '@egps/runtime/internal';
import { filterCircRnas, ownTest } from './filter.ts';
import { exonsText, reconstructIsoforms, requireLengths } from './isoforms.ts';
import type { Reconstruction } from './isoforms.ts';
import { CIRC_OPTIONS } from './options.ts';
import type { CircFilters, CircOptions } from './options.ts';

export interface CircInputs {
  list: ByteSource;
  library?: ByteSource | undefined;
}

export type ReconstructedCircRna = Pick<CircRna, 'id' | 'gene' | 'strand' | 'reads'> & Reconstruction;

export interface CircReport {
  /** Those that the filters keep, in the order of the file. */
  circRnas: ReconstructedCircRna[];
  /** How many the file has. */
  total: number;
  library: InsertLengths;
}

/** Holds only the circRNAs that the filters may keep, and the counts of the rest. */
export async function gatherCircRnas(
  list: ByteSource,
  filters: CircFilters,
  task: Task,
): Promise<{ circles: CircRna[]; otherReads: number[] }> {
  const [passes, circles, otherReads] = [ownTest(filters), [] as CircRna[], [] as number[]];
  for await (const circle of readCircRnas(list, task)) {
    if (passes(circle)) circles.push(circle);
    else otherReads.push(circle.reads);
  }
  return { circles, otherReads };
}

export async function reconstructAll(
  circles: readonly CircRna[],
  library: InsertLengths,
  options: CircOptions,
  task: Task,
): Promise<ReconstructedCircRna[]> {
  const checkpoint = createCheckpoint(task);
  const done: ReconstructedCircRna[] = [];
  for (const circle of circles) {
    if (done.length % 50 === 0)
      task.onProgress?.({ stage: 'Reconstructing isoforms', fraction: done.length / circles.length });
    await checkpoint();
    const { id, gene, strand, reads } = circle;
    done.push({ id, gene, strand, reads, ...reconstructIsoforms(circle, library, options) });
  }
  const unsure = done.filter(({ ambiguous }) => ambiguous).map(({ id }) => id);
  if (unsure.length > 0)
    task.onWarning?.(
      `Other mixtures of isoforms fit as well for ${counted(unsure.length, 'circRNA')}: ${listed(unsure)}.`,
    );
  return done;
}

/** A row for each isoform. */
export function isoformTable(circRnas: readonly ReconstructedCircRna[]): Column[] {
  const rows = circRnas.flatMap(({ id, isoforms }) => isoforms.map((isoform) => ({ id, isoform })));
  return [
    { name: 'circrna', values: rows.map(({ id }) => id) },
    { name: 'length', values: Float64Array.from(rows, ({ isoform }) => isoform.length) },
    { name: 'reads', values: Float64Array.from(rows, ({ isoform }) => isoform.reads) },
    { name: 'state', values: rows.map(({ isoform }) => (isoform.breaks.length > 0 ? 'Break' : 'Full')) },
    { name: 'exons', values: rows.map(({ isoform }) => exonsText(isoform)) },
  ];
}

export function libraryNote(library: InsertLengths): string {
  const { pairs, meanLength } = insertSummary(library);
  return `The library has ${counted(pairs, 'insert length')}, with a mean of ${meanLength.toFixed(1)} bases.`;
}

export const circAnalysis: Analysis<CircInputs, CircOptions, CircReport> = {
  name: 'circ',
  title: 'circRNA isoforms',
  summary: "The isoforms of circRNAs and their reads, from CIRI-AS's or CIRI-full's output",
  example: 'egps circ sample_jav.list --library sample_library_length.list --min-reads 20',
  accepts: ['circrna'],
  inputs: {
    list: {
      type: 'file',
      placeholder: 'LIST',
      label: 'circRNAs',
      help: "CIRI-AS's *_jav.list, or CIRI-full's *_merge_circRNA_detail.anno.",
    },
    library: {
      type: 'file',
      flag: 'library',
      placeholder: 'FILE',
      label: 'Library lengths',
      help: "CIRI-AS's *_library_length.list. Isoforms cannot be quantified without its insert lengths.",
    },
  },
  options: CIRC_OPTIONS,
  async run(inputs, given, task = {}) {
    const options: CircOptions = resolveOptions(CIRC_OPTIONS, given);
    ownTest(options);
    if (!inputs.library)
      throw new UsageError(
        "Isoforms are quantified from insert lengths. Give CIRI-AS's *_library_length.list with --library.",
      );
    const library = await readInsertLengths(inputs.library, task);
    requireLengths(library, inputs.library.name);
    const { circles: held, otherReads } = await gatherCircRnas(inputs.list, options, task);
    const kept = filterCircRnas(held, options, otherReads);
    if (kept.length === 0) task.onWarning?.('No circRNA passes the filters.');
    return {
      circRnas: await reconstructAll(kept, library, options, task),
      total: held.length + otherReads.length,
      library,
    };
  },
  toText: ({ circRnas }) => writeTable(isoformTable(circRnas)),
  toJson: ({ circRnas, total }) => ({ total, circRnas }),
  notes: ({ circRnas, total, library }) => [
    `Kept ${grouped(circRnas.length)} of ${counted(total, 'circRNA')}. ${libraryNote(library)}`,
    'Reads are back-splice read pairs. With a Break, marked 0-0, the length is a minimum.',
  ],
};
