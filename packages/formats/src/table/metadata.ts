import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, quoted } from '@egps/runtime/internal';
import { refuseDataFormats } from '../detect.ts';
import { decimalMarkIn, numberIn, textIn } from './cells.ts';
import { splitRows } from './rows.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { readText } from '../text/lines.ts';
import { distinct, nameKey } from '../text/names.ts';

/** What is known of some named things, such as a tree's tips. Each row has a cell for every column. */
export interface Metadata {
  /** All different. */
  columns: string[];
  /** The first cell is the name. */
  rows: string[][];
}

/** The last of the leading comments is the heading, if it has the fields of the line below it. */
function withHeadingUncommented(text: string): string {
  return text.replace(
    /^((?:#.*\r?\n)*)#(.*)(?=\r?\n([^#].*))/,
    (all, before: string, line: string, next: string) =>
      ['\t', ';', ','].some(
        (mark) => line.includes(mark) && line.split(mark).length === next.split(mark).length,
      )
        ? before + line
        : all,
  );
}

function warnOfStrayText(
  title: string,
  cells: readonly [line: number, text: string][],
  file: string,
  task: Task,
): void {
  const mark = decimalMarkIn(cells.map(([, text]) => text));
  const stray = cells.filter(([, text]) => numberIn(text, mark) === undefined);
  const numbers = cells.filter(([, text]) => Number.isFinite(numberIn(text, mark))).length;
  if (stray.length > 0 && stray.length < numbers)
    task.onWarning?.(
      `${file}, line ${stray[0]![0]}: ${quoted(stray[0]![1])} is not plainly a number, so the column ${quoted(title)} is taken as text.`,
    );
}

/**
 * Reads a table about the things in `names`. The column that holds most of them is put first.
 * The heading is the first full row, unless that is about one of them too.
 */
export async function readMetadata(
  source: ByteSource,
  names: Iterable<string>,
  task: Task = {},
): Promise<Metadata> {
  const file = source.name;
  await refuseDataFormats(source, 'a table', task);
  const all = splitRows(withHeadingUncommented(await readText(source, task)), { spaces: true });
  const start = all.findIndex(({ cells }) => cells.length > 1);
  if (start < 0)
    throw new InputError('it is not a table of two columns or more', {
      file,
      remedy: 'Write a name and its values on each line, separated by tabs or commas',
    });
  const known = new Set(Array.from(names, nameKey));
  const isKnown = (cell: string = ''): boolean => cell !== '' && known.has(nameKey(textIn(cell)));
  const hits: number[] = [];
  for (const { cells } of all)
    for (const [at, cell] of cells.entries()) hits[at] = (hits[at] ?? 0) + Number(isKnown(cell));
  const key = hits.indexOf(hits.reduce((most, count) => Math.max(most, count)));

  // A title may stand above the heading, and is narrower.
  const firstKnown = all.findIndex(({ cells }) => isKnown(cells[key]));
  const above = all
    .slice(0, firstKnown < 0 ? start + 1 : Math.min(firstKnown, start + 5))
    .filter(({ cells }) => cells.length > 1);
  const heading =
    above.find(({ cells }) => cells.length >= all[Math.max(firstKnown, start)]!.cells.length) ?? above[0];
  const body = all
    .slice(heading ? all.indexOf(heading) + 1 : 0)
    .filter(({ cells }) => cells.join() !== heading?.cells.join());
  if (body.length === 0) throw new InputError('the table has a heading but no rows', { file });
  const titles = heading ? [...heading.cells] : hits.map(() => '');
  // R writes no title above the names of the rows.
  if (body.every(({ cells }) => cells.length === titles.length + 1)) titles.unshift('name');
  const wide = body.find(({ cells }) => cells.length > titles.length);
  if (wide) {
    throw new InputError(
      `the line has ${counted(wide.cells.length, 'field')}, but the heading has ${titles.length}`,
      {
        file,
        line: wide.line,
        remedy: 'Put quotes around a value that holds the separator',
      },
    );
  }
  const order = [key, ...[...titles.keys()].filter((at) => at !== key)];
  const columns = distinct(titles.map((title) => title.replace(/^#\s*/, '')));
  for (const at of order.slice(1))
    warnOfStrayText(
      columns[at]!,
      body.map(({ line, cells }) => [line, cells[at] ?? '']),
      file,
      task,
    );
  return {
    columns: order.map((at) => columns[at]!),
    rows: body
      .filter(({ cells }) => cells[key])
      .map(({ cells }) => order.map((at) => textIn(cells[at] ?? ''))),
  };
}
