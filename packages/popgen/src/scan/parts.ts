// A part is a line of JSON about the scan, its table with every digit, and a last line that shows it is whole.
import type { ByteSource } from '@egps/formats';
import { textLines } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { jsonIn } from '@egps/runtime/internal';
import { scanColumns } from '../table/table.ts';
import type { ScanTable, Series } from '../table/table.ts';
import type { ScanResult } from './result.ts';
import { WindowTable } from './window-table.ts';

const MARK = '##egps-part ';
const END = '##end';
const VERSION = 1;
/** All that `--shard` takes. */
const MOST_SHARDS = 999_999;

interface Heading extends Omit<ScanResult, keyof ScanTable> {
  version: number;
  windows: number;
  series: Omit<Series, 'values'>[];
}

/** The text of a shard's result, for `readScanPart`. */
export function* writeScanPart(result: ScanResult): Generator<string> {
  const { window, step, denominator, populations, counts, removed, part, chrom } = result;
  const series = result.series.map(({ name, statistic, populations: own }) => ({
    name,
    statistic,
    populations: own,
  }));
  const heading = {
    version: VERSION,
    part,
    window,
    step,
    denominator,
    populations,
    counts,
    removed,
    windows: chrom.length,
    series,
  };
  yield `${MARK}${JSON.stringify(heading)}\n`;
  const [, ...columns] = scanColumns(result);
  // The quotes keep a contig's name text, whatever it holds.
  for (const [row, name] of chrom.entries())
    yield `${JSON.stringify(name).replace(/^"(\w[\w.-]*)"$/, '$1')}\t${columns.map(({ values }) => values[row]).join('\t')}\n`;
  yield `${END}\n`;
}

function isSound(heading: Partial<Heading>): heading is Heading {
  const { part, counts, series, removed } = heading;
  const areAll = <Item>(items: Item[] | undefined, test: (item: Item) => boolean): boolean =>
    Array.isArray(items) && items.every((item) => item && test(item));
  return (
    !!part &&
    !!counts &&
    [part.index, part.count].every(Number.isInteger) &&
    part.index >= 1 &&
    part.index <= part.count &&
    part.count <= MOST_SHARDS &&
    areAll(series, ({ name }) => typeof name === 'string') &&
    areAll(removed, ({ sites }) => Number.isFinite(sites))
  );
}

function readHeading(text: string, file: string): Heading {
  if (!text.startsWith(MARK))
    throw new InputError('it is not a part of a scan', { file, remedy: 'Parts come from egps scan --shard' });
  const heading = jsonIn(text.slice(MARK.length)) as Partial<Heading> | undefined;
  if (typeof heading?.version === 'number' && heading.version > VERSION)
    throw new InputError('a newer eGPS wrote it', { file, remedy: 'Merge it with that one' });
  if (heading && isSound(heading)) return heading;
  throw new InputError('the part is damaged', { file, line: 1, remedy: 'Run its shard again' });
}

export async function readScanPart(source: ByteSource, task: Task = {}): Promise<ScanResult> {
  const file = source.name;
  const fault = (problem: string, line?: number): InputError =>
    new InputError(problem, { file, line, remedy: 'Run its shard again' });
  let opened: { heading: Heading; table: WindowTable } | undefined;
  let isWhole = false;
  for await (const { lines, first } of textLines(source, task)) {
    for (const [index, text] of lines.entries()) {
      if (text.trim() === '') continue;
      if (isWhole)
        throw new InputError('more follows the end of the part', {
          file,
          line: first + index,
          remedy: 'Give each part as a file of its own',
        });
      if (!opened) {
        const heading = readHeading(text, file);
        opened = { heading, table: new WindowTable(heading.series) };
      } else if (text.trim() === END) isWhole = true;
      else {
        const [name = '', ...cells] = text.split('\t');
        const chrom = name.startsWith('"') ? jsonIn(name) : name;
        const isFull =
          cells.length === 4 + opened.heading.series.length &&
          cells.every((cell) => String(Number(cell)) === cell);
        if (!isFull || typeof chrom !== 'string')
          throw fault('the row is damaged or cut short', first + index);
        opened.table.push(chrom, cells.map(Number));
      }
    }
  }
  if (!opened || !isWhole) throw fault('the part is cut short');
  const { version: _, windows, ...about } = opened.heading;
  const table = opened.table.finish();
  if (table.chrom.length !== windows)
    throw fault(`it should have ${windows} windows, but has ${table.chrom.length}`);
  return { ...about, ...table };
}
