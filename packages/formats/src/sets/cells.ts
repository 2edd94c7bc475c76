// Text as rows of cells. Unlike a table's, these rows may be of any lengths.
import { splitCells } from '../table/rows.ts';
import type { Row } from '../table/rows.ts';

export interface Line {
  line: number;
  text: string;
}

const ASIDE =
  /^\s*("#[ #]|#(?!N\/A|NAME\?|REF!|VALUE!)|track\s+\w+=|browser\s+[a-z]+\s|"?sep=.?"?[\s,;]*$)|^[\s,;"]*$/;
const INVISIBLE = /[\u200b-\u200d\u2060\ufeff]|[^\P{Cc}\t\r\n]/gu;
const QUOTED_CELL = /(?<=^|[\t;,])"[^"]*(?:""[^"]*)*"(?=[\t;,]|$)/gm;
const MARKS = ['\t', ';', ','];

/** Without blank lines and comments. A line break inside a quoted cell becomes a space. */
export function linesOf(given: string): Line[] {
  const text = given
    .replace(INVISIBLE, '')
    .replaceAll('\u00a0', ' ')
    .replace(/\r*\n|\r/g, '\n')
    .replace(QUOTED_CELL, (cell) => cell.replaceAll('\n', '\r'))
    .normalize('NFC');
  const lines: Line[] = [];
  let line = 1;
  for (const own of text.split('\n')) {
    if (!ASIDE.test(own)) lines.push({ line, text: own.replaceAll('\r', ' ') });
    line += own.includes('\r') ? own.split('\r').length : 1;
  }
  return lines;
}

function has({ text }: Line, mark: string): boolean {
  return (text.includes('"') ? text.replace(/"[^"]*"/g, '') : text).includes(mark);
}

/** The mark that most lines have. */
export function commonMark(lines: readonly Line[]): string | undefined {
  return MARKS.find((mark) => 2 * lines.filter((line) => has(line, mark)).length > lines.length);
}

/** Below the end of the shorter columns, lines need no mark, so the first lines count too. */
export function tableMark(lines: readonly Line[]): string | undefined {
  const first = lines.slice(0, 2);
  if (has(first[0]!, '\t')) return '\t';
  const mark =
    commonMark(lines) ??
    MARKS.find((each) => has(first.at(-1)!, each) && (each === '\t' || has(first[0]!, each)));
  if (mark || !first.every((line) => has({ ...line, text: line.text.trim() }, ' '))) return mark;
  // One space ends each cell, so two enclose an empty one, unless spaces line the columns up.
  return /^ | {2}\S/.test(first[0]!.text) ? '  ' : ' ';
}

/** `mark` is two spaces for any run of white space. Empty columns at the left are dropped. */
export function rowsOf(lines: readonly Line[], mark: string = '\t'): Row[] {
  const rows = lines.map(({ line, text }) => {
    if (mark === '  ' || text.includes('"'))
      return { line, cells: splitCells(text, mark.trim() || (mark === '\t' ? mark : undefined)) };
    const cells = text.split(mark).map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    return { line, cells };
  });
  const filled = rows.filter(({ cells }) => cells.length > 0);
  const margin = filled.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return margin > 0 ? filled.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : filled;
}

/** R and pandas write a first column of row numbers under an empty heading. The first row is then a heading. */
export function withoutRowNumbers(rows: readonly Row[]): Row[] | undefined {
  const [heading, ...body] = rows;
  const first = Number(body[0]?.cells[0] || NaN);
  if (!(first <= 1) || !body.every(({ cells }, at) => cells[0] === String(first + at))) return undefined;
  const rest = ({ line, cells }: Row): Row => ({ line, cells: cells.slice(1) });
  if (heading!.cells[0] === '') return rows.map(rest);
  return body[0]!.cells.length === heading!.cells.length + 1 ? [heading!, ...body.map(rest)] : undefined;
}
