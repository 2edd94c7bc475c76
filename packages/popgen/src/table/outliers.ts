import { formatNumber } from '@egps/formats/internal';
import type { ScanTable, Series } from './table.ts';

export interface OutlierRule {
  tail: 'top' | 'bottom';
  /** The share of the windows that have a value, from 0 to 100. */
  percent: number;
}

export interface Outliers {
  /** The least extreme value that is in the tail; NaN if there is none. */
  threshold: number;
  /** Indices of windows, in the order of the table. */
  windows: number[];
}

/** The windows in one tail of a series. Their number is rounded up, and ties with the last are included. */
export function findOutliers(values: Float64Array, { tail, percent }: OutlierRule): Outliers {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const count = Math.min(sorted.length, Math.ceil((sorted.length * percent) / 100 - 1e-9));
  const threshold = sorted[tail === 'top' ? sorted.length - count : count - 1] ?? NaN;
  const windows: number[] = [];
  values.forEach((value, index) => {
    if (tail === 'top' ? value >= threshold : value <= threshold) windows.push(index);
  });
  return { threshold, windows };
}

/** Windows as BED, which counts from 0. The fourth column is the series and its value. */
export function* windowsAsBed(
  { chrom, start, end }: ScanTable,
  series: Series,
  windows: readonly number[],
): Generator<string> {
  const name = series.name.replace(/\s/g, '_');
  for (const row of windows)
    yield `${chrom[row]}\t${start[row]! - 1}\t${end[row]}\t${name}=${formatNumber(series.values[row]!)}\n`;
}
