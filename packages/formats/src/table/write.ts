import { formatNumber } from './number.ts';

/** A number that is undefined is NaN. */
export interface Column {
  name: string;
  values: readonly string[] | Float64Array;
}

const ROWS_PER_PIECE = 2048;

/** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
export function textCell(text: string): string {
  const inert = /^[=+@-]/.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Tab-separated text with one header row, in pieces. */
export function* writeTable(columns: readonly Column[]): Generator<string> {
  let piece = `${columns.map(({ name }) => textCell(name)).join('\t')}\n`;
  const rows = columns[0]?.values.length ?? 0;
  for (let row = 0; row < rows; row++) {
    for (let at = 0; at < columns.length; at++) {
      const value = columns[at]!.values[row]!;
      piece += typeof value === 'string' ? textCell(value) : formatNumber(value);
      piece += at === columns.length - 1 ? '\n' : '\t';
    }
    if ((row + 1) % ROWS_PER_PIECE > 0) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}
