import type { Task } from '@egps/runtime';
import { splitCells } from '../samples/rows.ts';
import type { Row } from '../samples/rows.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { textLines } from '../text/lines.ts';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const UNDEFINED = /^(|na|n\/a|#n\/a|#(div\/0|value|num|ref)!|nan|null|none|\.|-)$/i;

/**
 * The rows of a table of any size, a stretch at a time, from the first line that `isHeader` accepts.
 * That line settles whether tabs, semicolons, commas or spaces separate the cells.
 */
export async function* tableRows(
  source: ByteSource,
  isHeader: (line: string) => boolean,
  task: Task,
): AsyncGenerator<Row[]> {
  let header: { delimiter: string | undefined } | undefined;
  for await (const { lines, first } of textLines(source, task)) {
    const rows: Row[] = [];
    for (const [index, text] of lines.entries()) {
      if (header && text.startsWith('#')) continue;
      if (!header && isHeader(text))
        header = { delimiter: ['\t', ';', ','].find((mark) => text.includes(mark)) };
      if (!header || !/[^\s,;"]/.test(text)) continue;
      const isPlain = header.delimiter !== undefined && !/[" \u00a0]/.test(text);
      const cells = isPlain
        ? text.split(header.delimiter!)
        : splitCells(text.replaceAll('\u00a0', ' '), header.delimiter);
      rows.push({ line: first + index, cells });
    }
    yield rows;
  }
}

/** In "1,500" the comma may mark decimals or group thousands. */
const AMBIGUOUS = /^[+−-]?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}([,. '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/**
 * NaN for a cell that says it has no value; undefined for one that is no number, or could be either of two.
 * Thousands may be grouped, and a comma may be the decimal mark.
 */
export function numberIn(cell: string, decimalMark?: string): number | undefined {
  if (decimalMark === ',' && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(cell)) return Number(cell.replace('.', ''));
  if (NUMBER.test(cell)) return Number(cell);
  if (UNDEFINED.test(cell)) return NaN;
  if (AMBIGUOUS.test(cell) && !decimalMark) return undefined;
  const text = cell.normalize('NFKC').replace('−', '-');
  const grouping = GROUPED.exec(text)?.[1];
  const digits =
    grouping && !NUMBER.test(text) && !(decimalMark === ',' && AMBIGUOUS.test(text))
      ? text.replaceAll(grouping, '')
      : text;
  return NUMBER.test(digits.replace(',', '.')) ? Number(digits.replace(',', '.')) : undefined;
}

/** The decimal mark of the first number that leaves no doubt of it. */
export function decimalMarkIn(cells: Iterable<string>): string | undefined {
  for (const cell of cells) {
    const mark = /^[+−-]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)
      ? undefined
      : /([.,])\d+(e[+-]?\d+)?$/i.exec(cell)?.[1];
    if (mark && cell.indexOf(mark) === cell.lastIndexOf(mark) && numberIn(cell) !== undefined) return mark;
  }
  return undefined;
}

/** A whole number, whose thousands may be grouped by commas, points or spaces. */
export function wholeNumberIn(cell: string): number | undefined {
  const digits = /^[1-9]\d{0,2}([,. '\u00a0\u202f])\d{3}(\1\d{3})*$/.test(cell)
    ? cell.replace(/\D/g, '')
    : cell;
  const value = numberIn(digits);
  return Number.isSafeInteger(value) ? value : undefined;
}

/** Undoes the apostrophe that `writeTable` puts before text that looks like a formula. */
export function textIn(cell: string): string {
  return /^'[=+@-]/.test(cell) ? cell.slice(1) : cell;
}
