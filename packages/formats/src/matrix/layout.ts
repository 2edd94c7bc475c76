// Where a table of numbers has its heading, its names and its annotations, as its first lines show.
import { InputError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { decimalMarkIn, numberIn, textIn } from '../table/cells.ts';
import { splitCells } from '../table/rows.ts';
import type { Annotation } from './matrix.ts';

export interface Line {
  line: number;
  text: string;
}

/** How many columns after the names, and how many rows under the heading, are annotations. */
export interface Margins {
  columns: number;
  rows: number;
}

const NAMES_CORNER = /^$|gene|probe|name|symbol|^id|id$|sample|time|protein/i;
/** Eisen's Cluster has weights among its values. */
export const WEIGHTS = /^[EG](WEIGHT|ORDER)$/;

function delimiterOf(lines: readonly Line[]): string | undefined {
  return ['\t', ';', ',', '|'].find(
    (mark) => 2 * lines.filter(({ text }) => text.includes(mark)).length > lines.length,
  );
}

export function cellsOf(text: string, delimiter: string | undefined): string[] {
  if (delimiter === undefined)
    return splitCells(
      text.trim().replace(/("[^"]*")|\s+/g, (_, inQuotes?: string) => inQuotes ?? ' '),
      undefined,
    );
  // `splitCells` leaves out empty cells at the end, which here are missing values.
  return text.includes('"')
    ? splitCells(`${text}${delimiter}.`, delimiter).slice(0, -1)
    : text.split(delimiter);
}

export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1;
}

export function nameIn(cell: string): string {
  return textIn(cell.replace(/[\u200b\u2060\ufeff]/g, '').trim());
}

export interface Layout {
  delimiter: string | undefined;
  heading: string[];
  /** As it stands in the file, to know it if it comes again. */
  headingText: string | undefined;
  /** The column of the names, if there is one, and those of the other texts and of the numbers. */
  names: number | undefined;
  texts: number[];
  numeric: number[];
  columnAnnotations: Annotation[];
  decimalMark: string | undefined;
  /** How many of the lines come before the rows. */
  skipped: number;
}

const isText = (cell: string = ''): boolean => numberIn(cell, '.') === undefined;
const isNumber = (cell: string = ''): boolean => Number.isFinite(numberIn(cell, '.'));
const isFraction = (cell: string = ''): boolean => /[.,]\d/.test(cell) && isNumber(cell);

/** A title is narrower than the table, and so is a line that groups the columns above their heading. */
function headingPlace(rows: readonly string[][], usual: number): number {
  const top = rows.findIndex((cells) => filledWidth(cells) >= Math.max(2, usual / 2));
  const [own, next = []] = [rows[top]!, rows[top + 1]];
  return own.filter(Boolean).length < next.filter(Boolean).length - 1 && !next.some(isNumber) ? top + 1 : top;
}

/** The first column, unless that holds measurements. */
function namesColumn(
  heading: string[],
  body: string[][],
  [first, texts]: [number, number[]],
): number | undefined {
  const cells = body.map((row) => row[first]);
  if (NAMES_CORNER.test(heading[first]!) || cells.some(isText)) return first;
  const named = texts.find((at) => NAMES_CORNER.test(heading[at]!));
  return cells.some(isFraction) ? (named ?? texts[0]) : (named ?? first);
}

export function layoutOf(
  lines: readonly Line[],
  file: string,
  margins: Margins | undefined,
  warn: (message: string) => void,
): Layout {
  const delimiter = delimiterOf(lines);
  const rows = lines.map(({ text }) => cellsOf(text, delimiter).map((cell) => cell.trim()));
  const usual = rows.map(filledWidth).sort((a, b) => a - b)[rows.length >> 1] ?? 0;
  if (usual < 2)
    throw new InputError('it is not a table of names and numbers', {
      file,
      remedy: 'Write a heading, and then a name and its values on each line',
    });
  const top = margins ? 0 : headingPlace(rows, usual);
  // A margin is empty throughout.
  const left = margins ? 0 : Math.min(...rows.slice(top).map((cells) => cells.findIndex(Boolean)));
  const given = rows[top]!;
  const hasHeading =
    margins !== undefined ||
    NAMES_CORNER.test(given[left]!) ||
    2 * given.filter(isFraction).length < given.length - 1;
  const below = rows.slice(top + Number(hasHeading));
  const heading = hasHeading
    ? given.slice(0, filledWidth(given)).map(nameIn)
    : given.slice(0, usual).map((_, at) => `Column ${at - left}`);
  if (!hasHeading) warn(`${file} seems to have no heading, so its columns are numbered.`);
  // R writes no title above the names.
  if (
    !margins &&
    below.every((cells) => cells.length === given.length + 1) &&
    below.some((cells) => cells.at(-1))
  )
    heading.unshift('');

  // A row of annotations has text, and no number, where the rows further down have numbers.
  const counted = [...heading.keys()].filter(
    (at) => at > left && below.slice(-5).some((cells) => isNumber(cells[at])),
  );
  const isNote = (cells: string[]): boolean =>
    counted.some((at) => isText(cells[at])) && !counted.some((at) => isNumber(cells[at]));
  const noted =
    margins?.rows ??
    Math.max(
      0,
      below.findIndex((cells) => !isNote(cells)),
    );
  const body = below.slice(noted);
  const columns = [...heading.keys()]
    .slice(left)
    .filter((at) => !WEIGHTS.test(heading[at]!) && (heading[at] || body.some((cells) => cells[at])));
  const countIn = (at: number, test: typeof isText): number => body.filter((cells) => test(cells[at])).length;
  const texts = columns.filter((at) =>
    margins ? at <= margins.columns : countIn(at, isText) > countIn(at, isNumber),
  );
  const names = margins ? 0 : namesColumn(heading, body, [left, texts]);
  if (names === undefined)
    warn(
      `${file} seems to have no names, so its rows are numbered. If ${quoted(heading[left]!)} holds them, call it "name".`,
    );
  const numeric = columns.filter((at) => at !== names && !texts.includes(at));
  if (numeric.length === 0) throw new InputError('it has no column of numbers', { file });
  return {
    delimiter,
    heading,
    headingText: hasHeading ? lines[top]!.text : undefined,
    names,
    texts: texts.filter((at) => at !== names),
    numeric,
    columnAnnotations: below.slice(0, noted).map((cells, at) => ({
      name: nameIn(cells[names ?? left] ?? '') || `Heading ${at + 2}`,
      values: numeric.map((column) => nameIn(cells[column] ?? '')),
    })),
    decimalMark: decimalMarkIn(body.flatMap((cells) => numeric.map((at) => cells[at] ?? ''))),
    skipped: top + Number(hasHeading) + noted,
  };
}
