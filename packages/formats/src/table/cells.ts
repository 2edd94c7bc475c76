// What a cell says, however a spreadsheet wrote it.

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Case counts, as Na is sodium and nan a gene. */
const MISSING = /^(|NA|#?N\/A|n\/a|NaN|NULL|null|<NA>|#(DIV\/0|VALUE|NUM|REF)!)$/;

const NO_NUMBER = /^(na|#?n\/a|nan|null|none|\.|-)$/i;

/** In "1,500" the comma may mark decimals or group thousands. */
const AMBIGUOUS = /^[+−-]?[1-9]\d{0,2},\d{3}$/;

const GROUPED = /^[+-]?[1-9]\d{0,2}([,. '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** Whether a cell among names or classes says that it has no value. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/**
 * NaN for a cell that says it has no value; undefined for one that is no number, or could be either of two.
 * Thousands may be grouped, and a comma may be the decimal mark.
 */
export function numberIn(cell: string, decimalMark?: string): number | undefined {
  if (decimalMark === ',' && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(cell)) return Number(cell.replace('.', ''));
  if (NUMBER.test(cell)) return Number(cell);
  if (isMissing(cell) || NO_NUMBER.test(cell)) return NaN;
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
