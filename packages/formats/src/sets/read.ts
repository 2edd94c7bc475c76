import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped, listed, quoted } from '@egps/runtime/internal';
import { detectFormat, wrongFormat } from '../detect.ts';
import type { Format } from '../detect.ts';
import { wholeNumberIn } from '../table/cells.ts';
import type { Row } from '../table/rows.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { readText } from '../text/lines.ts';
import { DATE, distinct } from '../text/names.ts';
import { linesOf, rowsOf, tableMark } from './cells.ts';
import { hasRegionColumns, readColumns, seemsColumns } from './columns.ts';
import { readList } from './list.ts';
import { areRegions, regionIn } from './members.ts';
import { readMembership, seemsMembership } from './membership.ts';
import { readRows, seemsRows } from './rows.ts';
import type { NamedSet, Reading, ReadSetsOptions } from './sets.ts';

type Layout = NonNullable<ReadSetsOptions['layout']>;

/** What has no mark of its own, and so may be sets. */
const UNMARKED: readonly Format[] = [
  'bed',
  'matrix',
  'sample-list',
  'population-table',
  'dist',
  'phylip',
  'paml',
  'newick',
];

async function textOf(source: ByteSource, task: Task): Promise<string> {
  if ((await source.size()) === 0) return '';
  const { format } = await detectFormat(source, task);
  if (format && !UNMARKED.includes(format)) throw wrongFormat(source, format, 'a list or a table of sets');
  const text = await readText(source, task);
  // A list of chemicals may start with a bracket too.
  if (format === 'newick' && text.trimEnd().endsWith(';'))
    throw wrongFormat(source, format, 'a list or a table of sets');
  return text;
}

function guessLayout(rows: readonly Row[], mark: string | undefined, reading: Reading): Layout {
  if (rows.every(({ cells }) => cells.length === 1) || /\.(bed|\w+Peak)(\.b?gz)?$/i.test(reading.file))
    return 'list';
  if (seemsMembership(rows, reading)) return 'membership';
  if (rows.some(({ cells }) => cells.length > 3) && hasRegionColumns(rows, reading)) return 'columns';
  const isBed =
    areRegions(rows, { ...reading, members: 'auto' }) &&
    !rows.some(({ cells }) => regionIn(cells.slice(1, 2)) && wholeNumberIn(cells[1]!) === undefined);
  if (isBed && reading.members !== 'text' && rows.some(({ cells }) => !/^\d+$/.test(cells[0]!)))
    return 'list';
  const cells = rows.slice(1, 100).flatMap((row) => row.cells.slice(1));
  if (2 * cells.filter((cell) => /^-?\d*[.,]\d+(e[-+]?\d+)?$/i.test(cell)).length > cells.length)
    throw new InputError('it seems to be a table of measurements, not of sets', {
      file: reading.file,
      remedy: 'If its first column is a set, or its columns are, set "layout" to list or to columns',
    });
  const layout = reading.header !== 'yes' && seemsRows(rows) ? 'rows' : 'columns';
  const areNames =
    mark === ' ' && (layout === 'rows' ? rows.some((row) => row.cells.length === 1) : !seemsColumns(rows));
  if (!areNames) return layout;
  reading.warn(
    `${reading.file} was read as one list of names with spaces. If spaces part several sets, set "layout".`,
  );
  return 'list';
}

/** Several files are each a list, unless the layout is given. */
function setsIn(text: string, name: string, isAlone: boolean, reading: Reading): NamedSet[] {
  const { file, layout: asked = 'auto', header = 'auto', warn } = reading;
  const lines = linesOf(text);
  const known =
    asked !== 'auto' ? asked : /\.gmt(\.b?gz)?$/i.test(file) ? 'gmt' : isAlone ? undefined : 'list';
  const isList = known === 'list' || lines.length === 0;
  const mark = isList ? undefined : tableMark(lines);
  const rows = isList ? [] : rowsOf(lines, mark);
  const layout = rows.length === 0 ? 'list' : (known ?? guessLayout(rows, mark, reading));
  if (layout === 'list') return [{ name, members: readList(lines, reading) }];
  if (layout === 'membership') return readMembership(rows, reading);
  if (layout !== 'columns') {
    const sets = readRows(rows, reading, layout === 'gmt');
    if (!known)
      warn(
        `${file} was read as ${counted(sets.length, 'set')}, one on each line after its name. If it is not, set "layout".`,
      );
    return sets;
  }
  const { sets, isHeaded } = readColumns(rows, reading);
  if (!known || header === 'auto')
    warn(
      `${file} was read as ${counted(sets.length, 'set')} in columns, with ${isHeaded ? 'their names' : 'members, not names,'} on the first line. If it is not, set ${known ? '' : '"layout" or '}"header".`,
    );
  return sets;
}

function tidied({ name, members }: NamedSet, warn: (message: string) => void): NamedSet {
  if (members.length === 0) warn(`The set ${quoted(name)} is empty.`);
  if (typeof members[0] !== 'string') return { name, members };
  const names = [...new Set(members as string[])];
  if (names.length < members.length)
    warn(
      `The set ${quoted(name)} has ${grouped(members.length)} entries, of which ${grouped(names.length)} differ. Each counts once.`,
    );
  const dates = names.filter((member) => DATE.test(member));
  if (dates.length > 0 && 2 * dates.length <= names.length)
    warn(
      `The set ${quoted(name)} has members that look like dates: ${listed(dates)}. A spreadsheet may have made them of gene names; they are kept as they are.`,
    );
  return { name, members: names };
}

/** Files of one name keep as many folders as tell them apart. */
function namesOf(sources: readonly { name: string }[]): string[] {
  const paths = sources.map(({ name }) =>
    name.replace(/(?<=[^/\\])\.[a-z]\w{0,9}?(\.b?gz)?$/i, '').split(/[/\\]/),
  );
  return paths.map((path) => {
    const tail = (own: string[], parts: number): string => own.slice(-parts).join('/');
    const parts = path.findIndex((_, at) =>
      paths.every((other) => other === path || tail(other, at + 1) !== tail(path, at + 1)),
    );
    return tail(path, Math.max(0, parts) + 1);
  });
}

function warningOnce(task: Task): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) task.onWarning?.(message);
    given.add(message);
  };
}

/** A list as it is typed or pasted: a member or a region on each line. */
export function parseSet(name: string, text: string, task: Task = {}): NamedSet {
  const warn = warningOnce(task);
  return tidied({ name, members: readList(linesOf(text), { file: name, warn }) }, warn);
}

export interface SetText {
  /** That of its file. */
  name: string;
  text: string;
}

export async function readSetTexts(sources: readonly ByteSource[], task: Task): Promise<SetText[]> {
  const texts: SetText[] = [];
  for (const [at, source] of sources.entries()) {
    task.onProgress?.({ stage: 'Reading sets', fraction: at / sources.length });
    texts.push({ name: source.name, text: await textOf(source, task) });
  }
  return texts;
}

/** The part of `readSets` that needs no files, and so can run in a worker. */
export function parseSets(texts: readonly SetText[], options: ReadSetsOptions, task: Task): NamedSet[] {
  const [names, warn] = [namesOf(texts), warningOnce(task)];
  const sets = texts.flatMap(({ name: file, text }, at) =>
    setsIn(text, names[at]!, texts.length === 1, { ...options, file, warn }),
  );
  if (sets.every(({ members }) => members.length === 0))
    throw new InputError('there are no members', { file: texts.map(({ name }) => name).join(', ') });
  const unique = distinct(sets.map(({ name }) => name));
  return sets.map(({ members }, at) => tidied({ name: unique[at]!, members }, warn));
}

/** Sets from a file each, or from one file that holds them all. A layout that had to be guessed is told as a warning. */
export async function readSets(
  given: ByteSource | readonly ByteSource[],
  options: ReadSetsOptions = {},
  task: Task = {},
): Promise<NamedSet[]> {
  return parseSets(await readSetTexts([given].flat(), task), options, task);
}
