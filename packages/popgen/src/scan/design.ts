import { isPairStatistic, needsAncestor, pairsOf } from '../statistics.ts';
import type { Population } from '../populations.ts';
import type { Grid } from './grid.ts';
import type { ScanSettings } from './options.ts';
import { pairAt } from './sums.ts';
import type { RowShape } from './sums.ts';

/** What a scan adds up. It is the same for all its files. */
export interface Design {
  grid: Grid;
  shape: RowShape;
  populations: number;
  pairs: [number, number][];
  /** Undefined if no statistic needs it. */
  ancestral: ScanSettings['ancestral'];
  callable: boolean;
  countsIndels: boolean;
  genotypes: boolean;
  haplotypes: boolean;
}

export function designOf(settings: ScanSettings, populations: readonly Population[]): Design {
  const { stats, window, step } = settings;
  const pairs = stats.some((statistic) => isPairStatistic(statistic) || statistic === 'pbs')
    ? pairsOf(populations.length)
    : [];
  const haplotypes = stats.includes('fu_fs');
  const hashesAt = [pairAt(populations.length, pairs.length)];
  if (haplotypes) for (const { samples } of populations) hashesAt.push(hashesAt.at(-1)! + 2 * samples.length);
  return {
    grid: { window, step },
    shape: { sums: hashesAt[0]!, hashesAt },
    populations: populations.length,
    pairs,
    ancestral: stats.some(needsAncestor) ? settings.ancestral : undefined,
    callable: settings.denominator === 'callable',
    countsIndels: settings.indels === 'fifth',
    genotypes: stats.includes('fst_wc'),
    haplotypes,
  };
}
