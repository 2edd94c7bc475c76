import type { Column } from '@egps/formats';
import { memberText } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { counted, listed, quoted } from '@egps/runtime/internal';
import type { SetsOptions, SetsReport } from './analysis.ts';
import { queryOverlaps, totalCount, withEmpty } from './overlaps.ts';
import type { Intersection, Overlaps } from './overlaps.ts';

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

export function report(overlaps: Overlaps, options: SetsOptions): SetsReport {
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
