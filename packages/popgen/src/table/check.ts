import { InputError } from '@egps/runtime';
import type { FaultContext } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { scanColumns } from './table.ts';
import type { ScanTable } from './table.ts';
import { STATISTICS } from '../statistics.ts';

/** Checks a table that was not made here. `placeOf` says where a window came from. */
export function checkScanTable(table: ScanTable, placeOf: (row: number) => FaultContext = () => ({})): void {
  const { chrom, start, end } = table;
  const uneven = scanColumns(table).find(({ values }) => values.length !== chrom.length);
  if (uneven) throw new InputError(`the column ${quoted(uneven.name)} does not have a value for each window`);
  const unknown = table.series.find(({ statistic }) => !STATISTICS.some(({ value }) => value === statistic));
  if (unknown) throw new InputError(`the column ${quoted(unknown.name)} is of no known statistic`);

  const seen = new Set<string>();
  for (const [row, name] of chrom.entries()) {
    const fault = (problem: string, remedy?: string): InputError =>
      new InputError(`the window ${quoted(`${name}:${start[row]}-${end[row]}`)} ${problem}`, {
        ...placeOf(row),
        remedy,
      });
    if (!(start[row]! >= 1 && end[row]! >= start[row]!))
      throw fault('must start at 1 or later, and not end before it starts');
    const isNext =
      name === chrom[row - 1] ? start[row]! > start[row - 1]! && end[row]! >= end[row - 1]! : !seen.has(name);
    if (!isNext) throw fault('is out of order', 'Sort the table by chrom and start');
    seen.add(name);
  }
}
