// PHYLIP and PAML. Nothing in a file says how names end or how rows are laid out, so each way is tried.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped, quoted } from '@egps/runtime/internal';
import { numberedLines } from '../alignment/rows.ts';
import type { TextRow, TextRows } from '../alignment/rows.ts';
import { NAMINGS } from './names.ts';
import type { Naming } from './names.ts';

type Lines = ReturnType<typeof numberedLines>;

interface Attempt {
  rows: TextRow[];
  /** How many lines were read. */
  used: number;
  /** The row that does not fit; undefined if all do. */
  misfit?: TextRow | undefined;
}

const HEADER = /^\s*(\d+)[ \t]+(\d+)((?:[ \t]*[A-Za-z])*)$/;
const NOT_A_SITE = /[^A-Za-z?*!.~-]/;
const RULER = /^[\s\d]+$/;

function lettersIn(text: string): string {
  return text.replace(/[\s\d]+/g, '');
}

function rowAt({ text, line }: Lines[number], naming: Naming): TextRow {
  const [name, rest] = naming(text);
  return { name, line, letters: lettersIn(rest) };
}

function fits({ name, letters }: TextRow, columns: number): boolean {
  return name !== '' && letters.length === columns && !NOT_A_SITE.test(letters);
}

function sequential(lines: Lines, naming: Naming, count: number, columns: number): Attempt {
  const rows: TextRow[] = [];
  let used = 0;
  while (rows.length < count && used < lines.length) {
    const row = rowAt(lines[used++]!, naming);
    while (row.letters.length < columns && used < lines.length) row.letters += lettersIn(lines[used++]!.text);
    if (!fits(row, columns)) return { rows, used, misfit: row };
    rows.push(row);
  }
  return { rows, used };
}

function interleaved(lines: Lines, naming: Naming, count: number, columns: number): Attempt {
  const rows = lines.slice(0, count).map((line) => rowAt(line, naming));
  let used = rows.length;
  for (let next = 0; used < lines.length && (next > 0 || rows[0]!.letters.length < columns); used++) {
    if (RULER.test(lines[used]!.text)) continue;
    rows[next]!.letters += lettersIn(lines[used]!.text);
    next = (next + 1) % rows.length;
  }
  const misfit = rows.find((row) => !fits(row, columns));
  return { rows: misfit ? rows.filter((row) => fits(row, columns)) : rows, used, misfit };
}

export function parsePhylip(text: string, file: string, task: Task): TextRows {
  const [header, ...lines] = numberedLines(text).filter((each) => each.text !== '');
  const [, count = NaN, columns = NaN] = HEADER.exec(header!.text)?.map(Number) ?? [];
  if (!(count > 0 && columns > 0))
    throw new InputError('expected the numbers of sequences and of sites', { file, line: header!.line });
  // PAML's option G: a line for the number of genes, and maybe a mark for each site.
  if (/g/i.test(header!.text) && /^\s*G[\s\d]+$/i.test(lines[0]?.text ?? '')) {
    do lines.shift();
    while (lines[0] && RULER.test(lines[0].text));
  }
  // A name alone on its line is PAML's way, which is sequential unless the option I says otherwise.
  const isSequential =
    /s/i.test(header!.text) || (!/i/i.test(header!.text) && !/\S\s+\S/.test(lines[0]?.text ?? ''));
  const layouts = isSequential ? [sequential, interleaved] : [interleaved, sequential];
  const attempts: Attempt[] = [];
  for (const naming of NAMINGS) {
    for (const layout of layouts) {
      const attempt = layout(lines, naming, count, columns);
      if (attempt.rows.length === count && attempt.used === lines.length)
        return { rows: attempt.rows, signs: signsOf(attempt) };
      attempts.push(attempt);
    }
  }
  const miss = ({ misfit }: Attempt): number => Math.abs((misfit?.letters.length ?? 1e15) - columns);
  const best = attempts.toSorted((a, b) => b.rows.length - a.rows.length || miss(a) - miss(b))[0]!;
  if (best.rows.length === count) {
    task.onWarning?.(
      `${file}, line ${lines[best.used]!.line}: what follows the ${counted(count, 'sequence')} of the first line is left out.`,
    );
    return { rows: best.rows, signs: signsOf(best) };
  }
  const { misfit } = best;
  const stray = NOT_A_SITE.exec(misfit?.letters ?? '')?.[0];
  const found = !misfit
    ? `there are only ${best.rows.length}`
    : `${quoted(misfit.name)} has ${stray ? quoted(stray) : grouped(misfit.letters.length)}`;
  throw new InputError(
    `the first line promises ${counted(count, 'sequence')} of ${counted(columns, 'site')}, but ${found}`,
    { file, line: misfit?.line },
  );
}

function signsOf({ rows }: Attempt): TextRows['signs'] {
  return rows[0]!.letters.includes('.') ? {} : { match: '.' };
}
