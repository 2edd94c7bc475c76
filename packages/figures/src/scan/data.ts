import type { ScanTable, Series, Statistic } from '@egps/popgen';
import { checkScanTable } from '@egps/popgen/internal';
import { UsageError } from '@egps/runtime';
import { isRecord, isTextList } from '../checks.ts';

/** A scan table as plain JSON, in which NaN becomes null. */
export function packScan({ chrom, start, end, length, variants, series }: ScanTable): object {
  return {
    chrom,
    start: [...start],
    end: [...end],
    length: [...length],
    variants: [...variants],
    series: series.map(({ name, statistic, populations, values, ranks }) => ({
      name,
      statistic,
      populations,
      values: [...values],
      ranks: ranks && [...ranks],
    })),
  };
}

function damaged(part: string): UsageError {
  return new UsageError(`The scan's "${part}" is missing or wrong.`);
}

function numbers(from: Record<string, unknown>, key: string): Float64Array {
  const values = from[key];
  if (!Array.isArray(values) || !values.every((value) => value === null || Number.isFinite(value)))
    throw damaged(key);
  return Float64Array.from(values as (number | null)[], (value) => value ?? NaN);
}

function unpackSeries(packed: unknown): Series {
  if (!isRecord(packed)) throw damaged('series');
  const { name, statistic, populations } = packed;
  if (typeof name !== 'string' || !isTextList(populations)) throw damaged('series');
  const ranked = packed['ranks'] === undefined ? {} : { ranks: numbers(packed, 'ranks') };
  return {
    name,
    statistic: statistic as Statistic,
    populations,
    values: numbers(packed, 'values'),
    ...ranked,
  };
}

export function unpackScan(data: unknown): ScanTable {
  if (!isRecord(data) || !isTextList(data['chrom'])) throw damaged('chrom');
  if (!Array.isArray(data['series'])) throw damaged('series');
  const table = {
    chrom: data['chrom'],
    start: numbers(data, 'start'),
    end: numbers(data, 'end'),
    length: numbers(data, 'length'),
    variants: numbers(data, 'variants'),
    series: data['series'].map(unpackSeries),
  };
  checkScanTable(table);
  return table;
}
