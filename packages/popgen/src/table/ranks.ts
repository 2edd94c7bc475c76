import { formatNumber } from '@egps/formats/internal';
import { tailOf } from '../statistics.ts';
import type { ScanTable, Series } from './table.ts';

/** For each window, the share of those with a value that are at least as extreme. Values that print alike tie. */
function ranksOf({ statistic, values }: Series): Float64Array {
  const sign = tailOf(statistic) === 'top' ? -1 : 1;
  const keys = values.map((value) => sign * Number(formatNumber(value)));
  const sorted = keys.filter((key) => !Number.isNaN(key)).sort();
  return keys.map((key) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! <= key) low = middle + 1;
      else high = middle;
    }
    return Number.isNaN(key) ? NaN : low / sorted.length;
  });
}

export function withRanks(table: ScanTable): ScanTable {
  return { ...table, series: table.series.map((series) => ({ ...series, ranks: ranksOf(series) })) };
}
