import type { Column } from '@egps/formats';
import type { Statistic } from '../statistics.ts';

/** One statistic for one population or pair. */
export interface Series {
  /** As in the table: `pi_CEU`, `fst_CEU_YRI`. */
  name: string;
  statistic: Statistic;
  populations: string[];
  /** By window; NaN where undefined. */
  values: Float64Array;
  /** If asked for: the share of the defined windows that are at least as extreme. Not a P value. */
  ranks?: Float64Array;
}

/** The arrays have an entry for each window. Positions count from 1, with both ends included. */
export interface ScanTable {
  chrom: string[];
  start: Float64Array;
  end: Float64Array;
  /** The bases that count; with the callable denominator, the sites with two or more called alleles. */
  length: Float64Array;
  /** The sites that vary among the samples of all the populations together. */
  variants: Float64Array;
  series: Series[];
}

/** The result as the columns of a table, for `writeTable`. */
export function scanColumns(result: ScanTable): Column[] {
  const fixed = (['chrom', 'start', 'end', 'length', 'variants'] as const).map((name) => ({
    name,
    values: result[name],
  }));
  const ranked = result.series.flatMap(({ name, ranks }) =>
    ranks ? [{ name: `${name}_rank`, values: ranks }] : [],
  );
  return [...fixed, ...result.series.map(({ name, values }) => ({ name, values })), ...ranked];
}
