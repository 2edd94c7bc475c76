import type { ByteSource } from '@egps/formats';
import { isScanHeader, numberIn, tableRows, textIn, wholeNumberIn } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, listed, quoted } from '@egps/runtime/internal';
import { checkScanTable } from './check.ts';
import type { ScanTable, Series } from './table.ts';
import { isPairStatistic, STATISTICS } from '../statistics.ts';

const FIXED_COLUMNS = 5;
const SUMMARY_ROW = /^((grand )?total|sum|mean|average|median):?$/i;
const RANK = '_rank';

function splitName(name: string): Pick<Series, 'statistic' | 'populations'> | undefined {
  const known = STATISTICS.map(({ value }) => value).filter((statistic) =>
    name.toLowerCase().startsWith(`${statistic}_`),
  );
  const statistic = known.toSorted((a, b) => b.length - a.length)[0];
  return statistic && { statistic, populations: [name.slice(statistic.length + 1)] };
}

/** Names may hold underscores, so a pair is split where both halves are names from other columns. */
function splitPair(joined: string, singles: ReadonlySet<string>): string[] {
  const splits = [...joined.matchAll(/_/g)].map(({ index }) => [
    joined.slice(0, index),
    joined.slice(index + 1),
  ]);
  return (
    splits.find((pair) => pair.every((name) => singles.has(name))) ??
    (splits.length === 1 ? splits[0]! : [joined])
  );
}

function seriesOf(names: readonly string[], columns: readonly Float64Array[]): Series[] {
  const isRank = (name: string): boolean =>
    name.endsWith(RANK) && names.includes(name.slice(0, -RANK.length));
  const series = names.flatMap((name, index): Series[] => {
    const parts = isRank(name) ? undefined : splitName(name);
    const ranks = columns[names.indexOf(name + RANK)];
    return parts ? [{ name, ...parts, values: columns[index]!, ...(ranks && { ranks }) }] : [];
  });
  const singles = new Set(
    series.flatMap(({ statistic, populations }) => (isPairStatistic(statistic) ? [] : populations)),
  );
  for (const each of series)
    if (isPairStatistic(each.statistic)) each.populations = splitPair(each.populations[0]!, singles);
  return series;
}

/** Reads a table that `egps scan` wrote, also after a spreadsheet has saved it. */
export async function readScanTable(source: ByteSource, task: Task = {}): Promise<ScanTable> {
  const file = source.name;
  let names: string[] = [];
  let columns: (number[] | undefined)[] = [];
  const chrom: string[] = [];
  const lines: number[] = [];

  function addRow(cells: string[], line: number): void {
    if (cells.length < FIXED_COLUMNS || cells.slice(names.length).some(Boolean)) {
      throw new InputError(`it has ${counted(cells.length, 'cell')}, but the header has ${names.length}`, {
        file,
        line,
      });
    }
    const name = textIn(cells[0]!);
    if (name === '') throw new InputError('the window has no chrom', { file, line });
    chrom.push(name === chrom.at(-1) ? chrom.at(-1)! : name);
    lines.push(line);
    for (let at = 1; at < names.length; at++) {
      if (!columns[at]) continue;
      const value = at < FIXED_COLUMNS ? wholeNumberIn(cells[at]!) : numberIn(cells[at] ?? '');
      if (value === undefined)
        throw new InputError(`${names[at]} is ${quoted(cells[at]!)}, not a plain number`, { file, line });
      columns[at]!.push(value);
    }
  }

  for await (const rows of tableRows(source, isScanHeader, task)) {
    for (const { cells, line } of rows) {
      if (names.length > 0 && SUMMARY_ROW.test(cells[0]!))
        task.onWarning?.(`${file}, line ${line}: left out, as it is no window.`);
      else if (names.length > 0) addRow(cells, line);
      else {
        names = cells.slice(0, cells.findLastIndex(Boolean) + 1);
        columns = names.map((name, at) => (at < FIXED_COLUMNS || splitName(name) ? [] : undefined));
      }
    }
  }
  const [, start, end, length, variants, ...rest] = columns.map((column) => Float64Array.from(column ?? []));
  const series = seriesOf(names.slice(FIXED_COLUMNS), rest);
  if (series.length === 0) {
    throw new InputError('it is not the table of a scan', {
      file,
      remedy: 'That starts with chrom, start, end, length, variants and a statistic',
    });
  }
  const unknown = names.filter((_, at) => !columns[at]);
  if (unknown.length > 0)
    task.onWarning?.(`${file}: left out, as no statistic of a scan: ${listed(unknown)}.`);
  const table = { chrom, start: start!, end: end!, length: length!, variants: variants!, series };
  checkScanTable(table, (row) => ({ file, line: lines[row] }));
  return table;
}
