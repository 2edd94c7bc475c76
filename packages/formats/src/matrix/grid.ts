// The body that all formats of matrix share: a heading, and rows of a name and numbers.
import { InputError } from '@egps/runtime';
import { counted, grouped, quoted } from '@egps/runtime/internal';
import { decimalMarkIn, numberIn } from '../table/cells.ts';
import { distinct } from '../text/names.ts';
import { cellsOf, filledWidth, layoutOf, nameIn, WEIGHTS } from './layout.ts';
import type { Layout, Line, Margins } from './layout.ts';
import type { Annotation, Matrix } from './matrix.ts';

const MOST_CELLS = 100e6;

/** Annotations are known by their names. */
function named(annotations: readonly Annotation[]): Annotation[] {
  const names = distinct(annotations.map(({ name }) => name));
  return annotations.map((each, at) => ({ ...each, name: names[at]! }));
}

/** Takes the lines of a matrix one by one. Its layout is settled by the first of them. */
export class GridReader {
  readonly #file: string;
  readonly #layout: Layout;
  readonly #rowNames: string[] = [];
  readonly #rowAnnotations: Annotation[];
  #values = new Float64Array(1 << 12);

  constructor(
    first: readonly Line[],
    file: string,
    margins: Margins | undefined,
    warn: (message: string) => void,
  ) {
    const layout = layoutOf(first, file, margins, warn);
    [this.#file, this.#layout] = [file, layout];
    this.#rowAnnotations = layout.texts.map((at) => ({ name: layout.heading[at]!, values: [] }));
    for (const line of first.slice(layout.skipped)) this.add(line);
  }

  add({ line, text }: Line): void {
    const { delimiter, heading, headingText, names, texts, numeric } = this.#layout;
    const [cells, width] = [cellsOf(text, delimiter), heading.length];
    if (text === headingText || WEIGHTS.test(cells[0]!)) return;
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
    const start = this.#rowNames.length * numeric.length;
    if (start + numeric.length > this.#values.length) this.#grow(start + numeric.length);
    const values = this.#values;
    let to = start;
    for (const at of numeric) {
      const cell = cells[at]!;
      const plain = Number(cell);
      // Number also takes blanks, hexadecimals and Infinity, and knows no decimal comma.
      const isPlain =
        plain - plain === 0 &&
        cell.charCodeAt(0) > 32 &&
        !(cell.charCodeAt(1) > 57) &&
        this.#layout.decimalMark !== ',';
      values[to++] = isPlain ? plain : this.#numberIn(cell.trim(), at, line);
    }
    const name = names === undefined ? String(this.#rowNames.length + 1) : nameIn(cells[names]!);
    if (name === '' && values.subarray(start, to).every(Number.isNaN)) return;
    this.#rowNames.push(name);
    for (const [place, at] of texts.entries()) this.#rowAnnotations[place]!.values.push(nameIn(cells[at]!));
  }

  finish(): Matrix {
    const { heading, numeric, columnAnnotations } = this.#layout;
    const [rowNames, columnNames] = [this.#rowNames, numeric.map((at) => heading[at]!)];
    if (rowNames.length === 0)
      throw new InputError('the table has a heading but no rows', { file: this.#file });
    const values = this.#values.slice(0, rowNames.length * columnNames.length);
    return {
      rowNames,
      columnNames,
      values,
      rowAnnotations: named(this.#rowAnnotations),
      columnAnnotations: named(columnAnnotations),
    };
  }

  #numberIn(cell: string, at: number, line: number): number {
    const value = numberIn(cell, (this.#layout.decimalMark ??= decimalMarkIn([cell])));
    if (value !== undefined && Math.abs(value) !== Infinity) return value;
    const isAmbiguous = value === undefined && numberIn(cell, '.') !== undefined;
    throw new InputError(
      `${quoted(cell)} in the column ${quoted(this.#layout.heading[at]!)} ${isAmbiguous ? 'could be either of two numbers' : 'is not a finite number'}`,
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
