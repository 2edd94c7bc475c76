import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { refuseDataFormats } from '../detect.ts';
import { wholeNumberIn } from '../table/cells.ts';
import { splitCells } from '../table/rows.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { textLines } from '../text/lines.ts';
import { MOST_TITLE_LINES } from '../text/title.ts';
import { toIntervals } from './intervals.ts';
import type { RegionSet } from './intervals.ts';

const ASIDE = /^\s*("?#|(track|browser)(\s+[a-z]|$)|"?sep=)|^[\s,;"\p{Cc}]*$/u;
const COLUMN_NAME = /start|pos|from|begin|^bp$/i;

const MOST_ROWS = 50e6;

/** Lines of one file may differ, as when one was typed with spaces. */
function cellsOf(text: string): string[] {
  if (/^[^\s"]+(\t\d+)+$/.test(text)) return text.split('\t');
  const line = text
    .replaceAll('\u00a0', ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .trim();
  const delimiter = /^(?:"[^"]*"|[^\s,;]+?) *([\t,;])/.exec(line)?.[1];
  return splitCells(line, delimiter).filter(Boolean);
}

/** A row's contig with its first and last base; undefined if it does not have that shape. */
type RowReader = (cells: string[]) => [contig: string, start: number, end: number] | undefined;

async function readRegions(
  source: ByteSource,
  kind: string,
  shape: string,
  readRow: RowReader,
  task: Task,
): Promise<RegionSet> {
  const file = source.name;
  await refuseDataFormats(source, kind, task);
  const edges = new Map<string, [starts: number[], ends: number[]]>();
  const titles: { cells: string[]; fault: InputError }[] = [];
  let rows = 0;
  for await (const { lines, first } of textLines(source, task)) {
    for (const [index, text] of lines.entries()) {
      if (ASIDE.test(text)) continue;
      const line = first + index;
      const cells = cellsOf(text);
      const row = readRow(cells);
      if (!row) {
        const fault = new InputError(`expected ${shape}, but found ${quoted(text)}`, { file, line });
        // Words above the first row are a title or a header; a line with numbers in their place is a faulty row.
        const isRow =
          cells.slice(1, 3).some((cell) => /^[-+]?[\d.,e+]+$/i.test(cell)) &&
          cells.slice(1, 3).every((cell) => /\d/.test(cell));
        if (edges.size > 0 || isRow) throw fault;
        if (titles.push({ cells, fault }) > MOST_TITLE_LINES) throw titles[0]!.fault;
        continue;
      }
      const [contig, start, end] = row;
      if (end < start - 1) throw new InputError('the region ends before it starts', { file, line });
      if (++rows > MOST_ROWS) throw new InputError('it has more than 50 million rows', { file });
      if (!edges.has(contig)) edges.set(contig, [[], []]);
      if (end < start) continue;
      edges.get(contig)![0].push(start);
      edges.get(contig)![1].push(end);
    }
  }
  for (const { cells, fault } of titles) {
    if (edges.size === 0 || edges.has(cells[0]!)) throw fault;
    if (!COLUMN_NAME.test(cells[1] ?? ''))
      task.onWarning?.(`${file}, line ${fault.line}: it is no row, so it was taken for a title.`);
  }
  if (edges.size === 0) task.onWarning?.(`${file} has no rows.`);
  return new Map([...edges].map(([contig, [starts, ends]]) => [contig, toIntervals(starts, ends)]));
}

function coordinate(cell: string | undefined): number {
  const value = wholeNumberIn(cell ?? '');
  return value !== undefined && value >= 0 ? value : NaN;
}

/** The union of a BED file's regions. BED counts starts from 0; the result counts from 1. */
export function readBed(source: ByteSource, task: Task = {}): Promise<RegionSet> {
  const readRow: RowReader = ([contig, ...rest]) => {
    const [start, end] = [coordinate(rest[0]), coordinate(rest[1])];
    return Number.isNaN(start + end) ? undefined : [contig!, start + 1, end];
  };
  return readRegions(source, 'a BED file', 'a contig, a start and an end', readRow, task);
}

/** A contig and a position on each line, in two columns or as `chr1:500`. */
export function readPositions(source: ByteSource, task: Task = {}): Promise<RegionSet> {
  const readRow: RowReader = (cells) => {
    const [contig, digits] = cells.length === 1 ? (/^(.+):(\d+)$/.exec(cells[0]!)?.slice(1) ?? []) : cells;
    const position = coordinate(digits);
    return position >= 0 ? [contig!, position, position] : undefined;
  };
  return readRegions(source, 'a list of positions', 'a contig and a position', readRow, task);
}
