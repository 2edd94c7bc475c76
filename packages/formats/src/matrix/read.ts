import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped, listed } from '@egps/runtime/internal';
import { detectFormat, MATRIX_FORMATS, refuseDataFormats } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { numberIn } from '../table/cells.ts';
import { textLines } from '../text/lines.ts';
import { DATE, repeatedNames } from '../text/names.ts';
import { withParameters } from './eheatmap.ts';
import { GridReader } from './grid.ts';
import { cellsOf } from './layout.ts';
import type { Line, Margins } from './layout.ts';
import type { Annotation, Matrix } from './matrix.ts';

const LAYOUT_LINES = 200;
/** A name that a spreadsheet failed to look up is no comment. */
const COMMENT = /^"?#(?!N\/A|NAME\?|REF!|VALUE!)/;
const OPEN_QUOTE = /(^|[\t;,])"([^"]|"")*$/;
/** A sample's title, its source and each of its characteristics, which are written `key: value`. */
function geoAnnotations(notes: readonly Line[], count: number): Annotation[] {
  const byName = new Map<string, string[]>();
  for (const { text } of notes) {
    const [key = '', ...cells] = cellsOf(text, '\t');
    const kind = /^!Sample_(title|source_name|characteristics)/.exec(key)?.[1];
    for (const [at, cell] of kind && cells.length >= count ? cells.slice(0, count).entries() : []) {
      const [, name = kind!, value = cell] =
        (kind === 'characteristics' && /^([^:]+):\s*(.*)/.exec(cell)) || [];
      if (cell)
        (
          byName.get(name) ??
          byName
            .set(
              name,
              Array.from({ length: count }, () => ''),
            )
            .get(name)!
        )[at] = value;
    }
  }
  return Array.from(byName, ([name, values]) => ({ name, values }));
}

function warnOfNames({ rowNames, columnNames }: Matrix, file: string, warn: (message: string) => void): void {
  if (/^(totals?|sum|mean|average)$/i.test(rowNames.at(-1)!))
    warn(`${file} ends with a row ${listed(rowNames.slice(-1))}, which is read as data.`);
  const dates = rowNames.filter((name) => DATE.test(name));
  if (dates.length > 0 && 2 * dates.length < rowNames.length)
    warn(
      `${file} has row names that look like dates: ${listed(dates)}. A spreadsheet may have made them of gene names; they are kept as they are.`,
    );
  for (const [noun, names] of [
    ['row', rowNames],
    ['column', columnNames],
  ] as const) {
    const repeated = repeatedNames(names);
    if (repeated.length > 0)
      warn(
        `${file} repeats ${counted(repeated.length, `${noun} name`)}: ${listed(repeated)}. Each ${noun} is kept.`,
      );
  }
}

/** A line break inside a quoted cell becomes a space. */
async function* joinedLines(source: ByteSource, task: Task): AsyncGenerator<Line[]> {
  let open: Line | undefined;
  for await (const { lines, first } of textLines(source, task)) {
    yield lines.flatMap((text, index) => {
      const line = open ? { line: open.line, text: `${open.text} ${text}` } : { line: first + index, text };
      const isOdd = line.text.includes('"') && line.text.split('"').length % 2 === 0;
      open =
        isOdd && first + index - line.line < 20 && !/^[#!$]/.test(line.text) && OPEN_QUOTE.test(line.text)
          ? line
          : undefined;
      return open ? [] : [line];
    });
  }
  if (open) yield [open];
}

/** Reads a table of numbers from TSV, CSV, xlsx, GCT 1.2 or 1.3, a GEO series matrix or `.eheatmap`. Columns of text become annotations. */
export async function readMatrix(source: ByteSource, task: Task = {}): Promise<Matrix> {
  const [file, warn] = [source.name, (message: string): void => task.onWarning?.(message)];
  const { format } = await detectFormat(source, task);
  if (!MATRIX_FORMATS.includes(format)) await refuseDataFormats(source, 'a matrix', task);
  const [first, notes] = [[] as Line[], [] as Line[]];
  let [grid, isOver, declared] = [
    undefined as GridReader | undefined,
    false,
    undefined as number[] | undefined,
  ];
  const margins = (): Margins | undefined =>
    declared && { columns: declared[2] ?? 1, rows: declared[3] ?? 0 };
  for await (const lines of joinedLines(source, task)) {
    for (const line of lines) {
      const { text } = line;
      if (!/[^\s,;"]/.test(text) || /^"?sep=.?"?\s*$/.test(text)) continue;
      const hasBegun = grid !== undefined || first.length > 0;
      isOver ||= hasBegun && /^(###|!series_matrix_table_end)/.test(text) && format !== 'matrix';
      if (isOver || COMMENT.test(text) || (format === 'geo' && text.startsWith('!'))) notes.push(line);
      else if (format === 'gct' && !declared) declared = text.match(/\d+/g)?.map(Number) ?? [];
      else if (grid) grid.add(line);
      else if (first.push(line) >= LAYOUT_LINES + (declared?.[3] ?? 0))
        grid = new GridReader(withHeading(first, notes), file, margins(), warn);
    }
  }
  if (format === 'geo' && first.length < 2)
    throw new InputError('the series matrix has no values', {
      file,
      remedy: 'For a sequencing study, GEO has them among its supplementary files',
    });
  if (format === 'geo' && !isOver)
    throw new InputError('the table has no end line', {
      file,
      remedy: 'Check whether the file was cut short',
    });
  let matrix = (grid ?? new GridReader(withHeading(first, notes), file, margins(), warn)).finish();
  const size = [matrix.rowNames.length, matrix.columnNames.length];
  if (declared && (declared[0] !== size[0] || declared[1] !== size[1]))
    warn(
      `${file} says that it has ${declared.slice(0, 2).map(grouped).join(' × ')} values, but has ${size.map(grouped).join(' × ')}.`,
    );
  if (format === 'geo') matrix.columnAnnotations = geoAnnotations(notes, size[1]!);
  if (format === 'eheatmap') matrix = withParameters(matrix, notes, file);
  warnOfNames(matrix, file, warn);
  return matrix;
}

/** The comment just above the rows is their heading, if it has their fields and they have no other. */
function withHeading(rows: readonly Line[], notes: readonly Line[]): readonly Line[] {
  const note = notes.find(({ line }) => line === (rows[0]?.line ?? 0) - 1);
  const isHeading = (mark: string): boolean => {
    const cells = rows[0]!.text.split(mark);
    return (
      cells.length > 1 &&
      cells.length === note!.text.split(mark).length &&
      !note!.text.endsWith(mark) &&
      cells.slice(1).every((cell) => numberIn(cell.trim(), '.') !== undefined)
    );
  };
  return note && ['\t', ';', ','].some(isHeading)
    ? [{ ...note, text: note.text.replace(/#\s*/, '') }, ...rows]
    : rows;
}
