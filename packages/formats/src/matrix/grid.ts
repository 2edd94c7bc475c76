// The body that all formats of matrix share: a heading, and rows of a name and numbers.
import { InputError } from '@egps/runtime';
import { counted, grouped, quoted } from '@egps/runtime/internal';
import { splitCells } from '../samples/rows.ts';
import { decimalMarkIn, numberIn, textIn } from '../table/read.ts';
import type { Annotation, Matrix } from './matrix.ts';

export interface Line {
  line: number;
  text: string;
}

/** How many columns after the names, and how many rows under the heading, are annotations. */
export interface Margins {
  columns: number;
  rows: number;
}

const MOST_CELLS = 100e6;
const NAMES_CORNER = /^$|gene|probe|name|symbol|^id|id$|sample|time|protein/i;
/** Eisen's Cluster has weights among its values. */
const WEIGHTS = /^[EG](WEIGHT|ORDER)$/;

export function delimiterOf(lines: readonly Line[]): string | undefined {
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

function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1;
}

function nameIn(cell: string): string {
  return textIn(cell.replace(/[\u200b-\u200d\u2060\ufeff]/g, '').trim());
}

/** Takes the lines of a matrix one by one. Its layout is settled by the first of them. */
export class GridReader {
  readonly #file: string;
  readonly #delimiter: string | undefined;
  readonly #heading: string[];
  readonly #headingLine: Line | undefined;
  readonly #numeric: number[];
  readonly #texts: [at: number, annotation: Annotation][];
  readonly #columnAnnotations: Annotation[] = [];
  readonly #rowNames: string[] = [];
  #mark: string | undefined;
  #values = new Float64Array(1 << 12);

  constructor(
    first: readonly Line[],
    file: string,
    margins: Margins | undefined,
    warn: (message: string) => void,
  ) {
    this.#file = file;
    this.#delimiter = delimiterOf(first);
    const rows = first.map(({ text }) => cellsOf(text, this.#delimiter).map((cell) => cell.trim()));
    const widths = rows.map(filledWidth);
    const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
    if (usual < 2)
      throw new InputError('it is not a table of names and numbers', {
        file,
        remedy: 'Write a heading, and then a name and its values on each line',
      });
    // A title is narrower than the table, and a margin is empty throughout.
    const top = margins ? 0 : widths.findIndex((width) => width >= Math.max(2, usual / 2));
    const left = margins ? 0 : Math.min(...rows.slice(top).map((cells) => cells.findIndex(Boolean)));
    const [given, isFraction] = [
      rows[top]!,
      (cell: string): boolean => /[.,]\d/.test(cell) && numberIn(cell) !== undefined,
    ];
    const hasHeading =
      margins !== undefined ||
      NAMES_CORNER.test(given[left]!) ||
      2 * given.filter(isFraction).length < given.length - 1;
    const below = rows.slice(top + Number(hasHeading));
    const heading = hasHeading
      ? given.slice(0, widths[top])
      : given.slice(0, usual).map((_, at) => `Column ${at - left}`);
    if (!hasHeading) warn(`${file} seems to have no heading, so its columns are numbered.`);
    // R writes no title above the names.
    if (
      !margins &&
      below.length > 0 &&
      below.every((cells) => cells.length === given.length + 1) &&
      below.some((cells) => cells.at(-1))
    )
      heading.unshift('');
    [this.#heading, this.#headingLine] = [heading.map(nameIn), hasHeading ? first[top] : undefined];

    const isText = (cell: string = ''): boolean => numberIn(cell, '.') === undefined;
    const isNumber = (cell: string = ''): boolean => Number.isFinite(numberIn(cell, '.'));
    const isMostlyText = (cells: (string | undefined)[]): boolean =>
      cells.filter(isText).length > cells.filter(isNumber).length;
    const noted =
      margins?.rows ??
      Math.max(
        0,
        below.findIndex(
          (cells) => cells.slice(left + 1).some(isNumber) || !cells.slice(left + 1).some(isText),
        ),
      );
    const body = below.slice(noted);
    const others = [...heading.keys()]
      .slice(left + 1)
      .filter((at) => !WEIGHTS.test(heading[at]!) && (heading[at] || body.some((cells) => cells[at])));
    const isAnnotation = (at: number): boolean =>
      margins ? at <= margins.columns : isMostlyText(body.map((cells) => cells[at]));
    this.#numeric = others.filter((at) => !isAnnotation(at));
    this.#texts = [left, ...others.filter(isAnnotation)].map((at) => [
      at,
      { name: this.#heading[at]!, values: at === left ? this.#rowNames : [] },
    ]);
    if (this.#numeric.length === 0) throw new InputError('it has no column of numbers', { file });
    this.#mark = decimalMarkIn(body.flatMap((cells) => this.#numeric.map((at) => cells[at] ?? '')));
    for (const cells of below.slice(0, noted))
      this.#columnAnnotations.push({
        name: nameIn(cells[left]!),
        values: this.#numeric.map((at) => nameIn(cells[at] ?? '')),
      });
    for (const line of first.slice(top + Number(hasHeading) + noted)) this.add(line);
  }

  add({ line, text }: Line): void {
    const [cells, numeric, width] = [cellsOf(text, this.#delimiter), this.#numeric, this.#heading.length];
    if (text === this.#headingLine?.text || WEIGHTS.test(cells[0]!)) return;
    if (cells.length < width || (cells.length > width && filledWidth(cells) > width)) {
      throw new InputError(
        `the line has ${counted(cells.length, 'field')}, but the heading has ${grouped(width)}`,
        {
          file: this.#file,
          line,
          remedy:
            cells.length > width
              ? 'Put quotes around a value that holds the separator'
              : 'Write NA for a missing value, or start a note with #',
        },
      );
    }
    let to = this.#rowNames.length * numeric.length;
    if (to + numeric.length > this.#values.length) this.#grow(to + numeric.length);
    const values = this.#values;
    for (const at of numeric) {
      const cell = cells[at]!;
      const plain = Number(cell);
      // Number also takes blanks, hexadecimals and Infinity.
      const isPlain = plain - plain === 0 && cell.charCodeAt(0) > 32 && !(cell.charCodeAt(1) > 57);
      values[to++] = isPlain ? plain : this.#numberIn(cell.trim(), at, line);
    }
    for (const [at, annotation] of this.#texts) annotation.values.push(nameIn(cells[at]!));
  }

  finish(): Matrix {
    const [rowNames, columnNames] = [this.#rowNames, this.#numeric.map((at) => this.#heading[at]!)];
    if (rowNames.length === 0)
      throw new InputError('the table has a heading but no rows', { file: this.#file });
    const values = this.#values.slice(0, rowNames.length * columnNames.length);
    return {
      rowNames,
      columnNames,
      values,
      rowAnnotations: this.#texts.slice(1).map(([, each]) => each),
      columnAnnotations: this.#columnAnnotations,
    };
  }

  #numberIn(cell: string, at: number, line: number): number {
    const value = numberIn(cell, (this.#mark ??= decimalMarkIn([cell])));
    if (value !== undefined && Math.abs(value) !== Infinity) return value;
    const isAmbiguous = value === undefined && numberIn(cell, '.') !== undefined;
    throw new InputError(
      `${quoted(cell)} in the column ${quoted(this.#heading[at]!)} ${isAmbiguous ? 'could be either of two numbers' : 'is not a finite number'}`,
      {
        file: this.#file,
        line,
        remedy: isAmbiguous
          ? 'Write decimals with a point, and thousands with no mark'
          : 'Write NA for a missing value',
      },
    );
  }

  #grow(needed: number): void {
    if (needed > MOST_CELLS)
      throw new InputError(`it has more than ${grouped(MOST_CELLS)} values`, {
        file: this.#file,
        remedy: 'Keep fewer rows',
      });
    const values = new Float64Array(Math.min(MOST_CELLS, 2 * needed));
    values.set(this.#values);
    this.#values = values;
  }
}
