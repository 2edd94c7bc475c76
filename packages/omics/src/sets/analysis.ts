import { readSets, writeTable } from '@egps/formats';
import type { ByteSource, Column, ReadSetsOptions } from '@egps/formats';
import { memberText } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';
import { counted, listed, quoted, resolveOptions } from '@egps/runtime/internal';
import { OVERLAP_OPTIONS, READ_SETS_OPTIONS } from './options.ts';
import { overlapSets, queryOverlaps, totalCount, withEmpty } from './overlaps.ts';
import type { Intersection, OverlapOptions, Overlaps } from './overlaps.ts';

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

const NOUNS = { members: 'member', regions: 'merged region', bases: 'base pair' };

/** Such as `12 merged regions`. */
export function countedIn({ unit }: Pick<Overlaps, 'unit'>, count: number): string {
  return counted(count, NOUNS[unit]);
}

export function placesOfSets(names: readonly string[], wanted: readonly string[]): number[] {
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`There is no set ${quoted(unknown)}. There are ${listed(names, 20)}.`);
  return wanted.map((name) => names.indexOf(name));
}

function labelOf(names: readonly string[], { sets }: Intersection): string {
  return sets.map((set) => names[set]).join('&');
}

export function countTable(names: readonly string[], intersections: readonly Intersection[]): Column[] {
  return [
    { name: 'sets', values: intersections.map((each) => labelOf(names, each)) },
    { name: 'count', values: Float64Array.from(intersections, ({ count }) => count) },
  ];
}

export function memberTable(names: readonly string[], intersections: readonly Intersection[]): Column[] {
  return [
    {
      name: 'sets',
      values: intersections.flatMap((each) => Array<string>(each.members.length).fill(labelOf(names, each))),
    },
    { name: 'member', values: intersections.flatMap(({ members }) => members.map(memberText)) },
  ];
}

function report(overlaps: Overlaps, options: SetsOptions): SetsReport {
  const { names, union } = overlaps;
  const query = { in: placesOfSets(names, options.in ?? []), out: placesOfSets(names, options.out ?? []) };
  const both = query.in.find((set) => query.out.includes(set));
  if (both !== undefined) throw new UsageError(`The set ${quoted(names[both]!)} cannot be both in and out.`);
  const intersections = options.empty
    ? withEmpty(overlaps.intersections, [...names.keys()])
    : overlaps.intersections;
  const rows = queryOverlaps({ ...overlaps, intersections }, query);
  const notes = [
    `Counts are exclusive: a row is what lies in exactly its sets. The union of ${counted(names.length, 'set')} has ${countedIn(overlaps, union)}.`,
  ];
  if (overlaps.unit === 'regions')
    notes.push('Regions that overlap are merged across all the sets, and each merged region counts once.');
  if (options.in ?? options.out)
    notes.push(`The rows that were asked for have ${countedIn(overlaps, totalCount(rows))}.`);
  return { overlaps, table: (options.list ? memberTable : countTable)(names, rows), notes };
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
    const all = await readSets(files, options, task);
    const sets = options.sets
      ? placesOfSets(
          all.map(({ name }) => name),
          options.sets,
        ).map((at) => all[at]!)
      : all;
    return report(overlapSets(sets, options, task), options);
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
