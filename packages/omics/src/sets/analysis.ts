import { writeTable } from '@egps/formats';
import type { ByteSource, Column, ReadSetsOptions } from '@egps/formats';
import { readSetTexts } from '@egps/formats/internal';
import type { Analysis } from '@egps/runtime';
import { resolveOptions, withPool } from '@egps/runtime/internal';
import setsWorker from '../generated/sets-worker.ts';
import { OVERLAP_OPTIONS, READ_SETS_OPTIONS } from './options.ts';
import type { OverlapOptions, Overlaps } from './overlaps.ts';
import type { SetsJobs } from './sets.worker.ts';

export interface SetsOptions extends ReadSetsOptions, OverlapOptions {
  /** The names of the sets to compare. Default: all. */
  sets?: readonly string[] | undefined;
  in?: readonly string[] | undefined;
  out?: readonly string[] | undefined;
  empty?: boolean | undefined;
  list?: boolean | undefined;
}

export interface SetsReport {
  overlaps: Overlaps;
  table: Column[];
  notes: string[];
}

export const setsAnalysis: Analysis<{ files: readonly ByteSource[] }, SetsOptions, SetsReport> = {
  name: 'sets',
  title: 'Compare sets',
  summary: 'The exclusive intersections of lists of names or of genomic regions',
  example: 'egps sets liver.bed heart.bed lung.bed --count bases',
  accepts: ['samples', 'regions', 'populations', 'matrix'],
  inputs: {
    files: {
      type: 'files',
      placeholder: 'FILE',
      label: 'Sets',
      help: 'A list or a BED file for each set, or one file with a column or a line for each, or a table of 0 and 1.',
    },
  },
  options: {
    ...OVERLAP_OPTIONS,
    ...READ_SETS_OPTIONS,
    sets: { type: 'names', label: 'Sets', help: 'Compare only these sets.' },
    in: { type: 'names', label: 'In', help: 'Write only what is in all of these sets.' },
    out: { type: 'names', label: 'Out', help: 'Write only what is in none of these sets.' },
    empty: {
      type: 'switch',
      label: 'Empty intersections',
      help: 'Write the empty intersections too, for up to 12 sets.',
    },
    list: { type: 'switch', label: 'List', help: 'Write each member with its sets, in place of the counts.' },
  },
  async run({ files }, given, task = {}) {
    const options: SetsOptions = resolveOptions(setsAnalysis.options, given);
    const texts = await readSetTexts(files, task);
    task.onProgress?.({ stage: 'Comparing sets', fraction: undefined });
    return withPool<SetsJobs, SetsReport>(setsWorker, task, async (pool) => {
      try {
        return await pool.run('compare', { texts, options });
      } finally {
        for (const warning of await pool.run('warnings', undefined)) task.onWarning?.(warning);
      }
    });
  },
  toText: ({ table }) => writeTable(table),
  toJson: ({ overlaps: { names, unit, sizes, union }, table }) => ({
    names,
    unit,
    sizes,
    union,
    ...Object.fromEntries(table.map(({ name, values }) => [name, [...values]])),
  }),
  notes: ({ notes }) => notes,
};
