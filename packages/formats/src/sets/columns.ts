// A column a set, as eGPS has it. A set of regions may take three columns.
import { InputError } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { isMissing } from '../table/cells.ts';
import type { Row } from '../table/rows.ts';
import { withoutRowNumbers } from './cells.ts';
import { areRegions, membersOf, regionIn } from './members.ts';
import type { Entry } from './members.ts';
import type { NamedSet, Reading } from './sets.ts';

const SET_WORD = /^(set|list|group)[ _.-]?\w{0,2}$/i;

function entriesOf(rows: readonly Row[], first: number, span: number): Entry[] {
  const entries = rows
    .map(({ line, cells }) => ({ line, cells: cells.slice(first, first + span) }))
    .filter(({ cells }) => cells.some(Boolean));
  // R and spreadsheets fill up the shorter columns.
  while (entries.at(-1)?.cells.every(isMissing)) entries.pop();
  return entries;
}

function columnsOf(rows: readonly Row[], width: number, span: number): Entry[][] {
  return Array.from({ length: Math.ceil(width / span) }, (_, at) => entriesOf(rows, at * span, span));
}

/** Whether every three columns are regions. */
export function hasRegionColumns(rows: readonly Row[], reading: Reading): boolean {
  const some = rows.slice(0, 200);
  const width = Math.max(...some.map(({ cells }) => cells.length));
  const isTriple = (entries: Entry[]): boolean =>
    areRegions(entries, { ...reading, members: 'auto' }) && !regionIn(entries.at(-1)!.cells.slice(0, 1));
  return reading.members !== 'text' && width % 3 === 0 && columnsOf(some, width, 3).every(isTriple);
}

/** `Tp53` and `Sox2` have one shape, and `Liver` another. */
function shapeOf(cell: string): string {
  return cell
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\d+/g, '0');
}

/** Whether cells that single spaces part are members side by side, and not the words of names such as `Homo sapiens`. */
export function seemsColumns(rows: readonly Row[]): boolean {
  const firsts = new Set(rows.map(({ cells }) => cells[0]!));
  const others = rows.flatMap(({ cells }) => cells.slice(1));
  if (rows[0]!.cells.every((cell) => SET_WORD.test(cell)) || firsts.has('')) return true;
  if (others.some((cell) => cell === '' || firsts.has(cell))) return true;
  const lettersOf = (cell: string): string => shapeOf(cell.replace(/(?<=\p{L})\d+/gu, ''));
  const shapes = new Set([...firsts].map(lettersOf));
  return 2 * others.filter((cell) => shapes.has(lettersOf(cell))).length > others.length;
}

/** A heading's cells differ, are no members, and mostly look like none. */
function hasHeading([first, ...body]: readonly Row[]): boolean {
  const titles = first!.cells.filter(Boolean);
  if (titles.every((title) => SET_WORD.test(title))) return true;
  const members = new Set(body.flatMap(({ cells }) => cells));
  if (body.length === 0 || new Set(titles).size < titles.length || titles.some((title) => members.has(title)))
    return false;
  const shapes = new Set([...members].map(shapeOf));
  return 2 * titles.filter((title) => !shapes.has(shapeOf(title))).length > titles.length;
}

export function readColumns(
  given: readonly Row[],
  reading: Reading,
): { sets: NamedSet[]; isHeaded: boolean } {
  const { file, header = 'auto' } = reading;
  const unnumbered = header === 'no' ? undefined : withoutRowNumbers(given);
  const rows = unnumbered ?? given;
  const span = hasRegionColumns(rows, reading) ? 3 : 1;
  const first = rows[0]!.cells;
  const seemsHeaded = (): boolean =>
    span === 3 ? !first.some((cell) => /^\d+$/.test(cell)) : hasHeading(rows);
  const isHeaded = header === 'auto' ? unnumbered !== undefined || seemsHeaded() : header === 'yes';
  const body = rows.slice(isHeaded ? 1 : 0);
  const hasTitleASet = isHeaded && span === 3 && 3 * first.length === body[0]?.cells.length;
  const width = hasTitleASet ? 3 * first.length : span * Math.ceil(first.length / span);
  const wider = body.find(({ cells }) => cells.length > width);
  if (wider)
    throw new InputError(
      `the line has ${counted(wider.cells.length, 'field')}, but line ${rows[0]!.line} has ${grouped(first.length)}`,
      {
        file,
        line: wider.line,
        remedy:
          'Put quotes around a member that holds the separator, and start a title with #. For a set on each line, set "layout" to rows',
      },
    );
  const columns = columnsOf(body, width, span);
  const asRegions = span === 3 || areRegions(columns.flat(), reading);
  const sets = columns.map((entries, at) => {
    const title = isHeaded ? first[hasTitleASet ? at : at * span]! : '';
    return {
      name: span === 3 && /^(chr|chrom\w*|contig)$/i.test(title) ? '' : title,
      members: membersOf(entries, asRegions, reading),
    };
  });
  const kept = sets.filter(({ name, members }) => name || members.length > 0);
  return {
    sets: kept.map(({ name, members }, at) => ({ name: name || `Set ${at + 1}`, members })),
    isHeaded,
  };
}
