// PHYLIP's matrices, and eGPS's `.dist`: a count, or as in R a heading, and then a named row for each taxon.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, createCheckpoint, grouped, quoted } from '@egps/runtime/internal';
import { firstWord, numberedLines } from '../alignment/rows.ts';
import { isMissing, textIn } from '../table/cells.ts';
import { splitCells } from '../table/rows.ts';
import { withoutTitle } from '../text/title.ts';
import { rowStart } from './distance-matrix.ts';
import type { DistanceMatrix } from './distance-matrix.ts';
import { NAMINGS } from './names.ts';
import type { Naming } from './names.ts';

type Lines = ReturnType<typeof numberedLines>;

/** The first column that a row has, and the one after its last. */
export type Shape = (row: number, count: number) => [from: number, to: number];

export const LOWER: Shape = (row) => [0, row];
export const UPPER: Shape = (row, count) => [row + 1, count];
const SHAPES: readonly Shape[] = [(_, count) => [0, count], (row) => [0, row + 1], LOWER, UPPER];

const UNDEFINED = /^(na|nan|n\/c|\?)$/i;
/** More than fit in the longest text that is read. */
const MAX_TAXA = 25_000;
const TOLERANCE = 1e-6;

/** NaN where the file has no value, and undefined for what is no number. */
export function distanceIn(word: string): number | undefined {
  const value = Number(word.includes(',') ? word.replace(',', '.') : word);
  return Number.isFinite(value) ? value : isMissing(word) || UNDEFINED.test(word) ? NaN : undefined;
}

interface Attempt {
  names: string[];
  values?: Float64Array;
  used: number;
  /** The first pair whose two cells differ. */
  uneven?: [number, number];
  fault?: InputError;
}

async function attempt(
  lines: Lines,
  naming: Naming,
  shape: Shape,
  count: number,
  file: string,
  checkpoint: () => Promise<void>,
): Promise<Attempt> {
  const result: Attempt = { names: [], used: 0 };
  const wordsIn = (text: string): string[] => text.match(/\S+/g) ?? [];
  for (let row = 0; row < count; row++) {
    const start = lines[result.used++];
    if (!start)
      return {
        ...result,
        fault: new InputError(
          `the first line promises ${counted(count, 'taxon', 'taxa')}, but there are only ${row}`,
          { file },
        ),
      };
    const [name, rest] = naming(start.text);
    const [from, to] = shape(row, count);
    let words = wordsIn(rest);
    while (
      words.length < to - from &&
      lines[result.used] &&
      distanceIn(wordsIn(lines[result.used]!.text)[0]!) !== undefined
    )
      words = words.concat(wordsIn(lines[result.used++]!.text));
    const cells = words.map(distanceIn);
    const stray = words[cells.indexOf(undefined)];
    const problem =
      stray !== undefined
        ? `has ${quoted(stray)}, which is no number`
        : cells.length !== to - from
          ? `has ${counted(cells.length, 'distance')}, not ${to - from}`
          : cells[row - from]
            ? 'is not at distance 0 from itself'
            : undefined;
    if (problem)
      return { ...result, fault: new InputError(`${quoted(name)} ${problem}`, { file, line: start.line }) };
    const values = (result.values ??= new Float64Array(rowStart(count)));
    for (let column = from; column < to; column++) {
      const value = cells[column - from]!;
      if (column === row) continue;
      const at = rowStart(Math.max(row, column)) + Math.min(row, column);
      if (column < row && to === count && shape === SHAPES[0] && Math.abs(values[at]! - value) > TOLERANCE)
        result.uneven ??= [column, row];
      values[at] = value;
    }
    result.names.push(name);
    await checkpoint();
  }
  return result;
}

/** Rows that a spreadsheet saved, with quotes, semicolons or commas, get plain tabs. Names may hold those marks too. */
function asTabbed(lines: Lines): Lines {
  const last = lines.at(-1)?.text ?? '';
  const mark = ['\t', ';', ','].find((each) => {
    if (!last.includes(each === '\t' ? '"' : each)) return false;
    const [name = '', ...cells] = splitCells(last, each);
    // In "a 0,1", the comma is a decimal one.
    const isCut = each === ',' && /\s-?\d+$/.test(name) && cells.length === 1;
    return !isCut && cells.length > 0 && cells.every((cell) => distanceIn(cell) !== undefined);
  });
  // R puts names in quotes, and spaces between the cells.
  if (!mark && !/^"[^"]*" /.test(last)) return lines;
  return lines
    .map(({ text, line }) => ({ line, text: splitCells(text, mark).join('\t') }))
    .filter(({ text }) => text !== '');
}

function isHeadingOf(text: string, names: readonly string[]): boolean {
  const plain = (cells: string): string => ` ${cells.replace(/[\s",;]+/g, ' ').trim()}`;
  return plain(text).endsWith(plain(names.join(' ')));
}

export async function parsePhylipDistances(text: string, file: string, task: Task): Promise<DistanceMatrix> {
  const all = numberedLines(withoutTitle(text, /^[\s",;]*\d+[\s",;]*$/, file, task)).filter(
    (each) => each.text !== '',
  );
  const start = all.findIndex((each) => !each.text.trimStart().startsWith('#'));
  const { text: first = '', line } = all[start] ?? {};
  const lines = asTabbed(all.slice(start + 1).filter((each) => !/^\s*#(\s|$)/.test(each.text)));
  const promised = Number(first.replace(/[",;]/g, ' ') || NaN);
  const hasHeading = Number.isNaN(promised);
  const count = hasHeading ? lines.length : promised;
  const headless = new InputError(
    'expected the number of taxa, or a heading with the names of the rows in their order',
    { file, line },
  );
  if (hasHeading && !(count > 1 && first.includes(firstWord(lines.at(-1)!.text)[0]))) throw headless;
  if (!(Number.isInteger(count) && count >= 1 && count <= lines.length)) {
    throw new InputError(
      `the first line promises ${counted(count, 'taxon', 'taxa')}, but ${counted(lines.length, 'line')} follow`,
      { file, line },
    );
  }
  if (count > MAX_TAXA)
    throw new InputError(
      `it has ${counted(count, 'taxon', 'taxa')}, and up to ${grouped(MAX_TAXA)} can be read`,
      { file, line },
    );
  const checkpoint = createCheckpoint(task);
  let best: Attempt | undefined;
  // A name with a tab after it may end in a number, which the first word alone would take for a distance.
  for (const naming of lines.at(-1)!.text.includes('\t') ? [NAMINGS[1]!, ...NAMINGS] : NAMINGS) {
    for (const shape of SHAPES) {
      const tried = await attempt(lines, naming, shape, count, file, checkpoint);
      const { names, values, used, uneven, fault } = tried;
      if (!best || names.length > best.names.length) best = tried;
      if (fault) continue;
      if (hasHeading && !isHeadingOf(first, names)) throw headless;
      if (uneven)
        task.onWarning?.(
          `${file} is not symmetric, as for ${uneven.map((at) => quoted(names[at]!)).join(' and ')}. Its lower left is used.`,
        );
      if (lines[used])
        task.onWarning?.(`${file}, line ${lines[used].line}: what follows the first matrix is left out.`);
      return { names: hasHeading ? names.map(textIn) : names, values: values! };
    }
  }
  throw best!.fault!;
}
