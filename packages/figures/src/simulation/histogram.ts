// The panels of the results as numbers: bins, and each run's height in them.
import { bisectLeft, tickStep } from 'd3-array';
import type { RunStatistic, SimulationRun } from './data.ts';
import { distributionOf } from './distribution.ts';

export interface Histogram {
  /** One more than the bins, evenly spaced. */
  edges: number[];
  /** Whether the bins hold whole numbers, with their edges between those. */
  isWhole: boolean;
  /** By run, and then by bin. */
  heights: number[][];
}

const BINS = 32;

/** Each run's share of its replicates in bins that all the runs have. */
export function histogramOf(runs: readonly SimulationRun[], statistic: RunStatistic): Histogram {
  const lists = runs.map(({ statistics }) => distributionOf(statistics[statistic]).sorted);
  const ends = lists.flatMap((list) => (list.length > 0 ? [list[0]!, list.at(-1)!] : []));
  const [least, most] = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [0, 1];
  const isWhole = statistic === 'segsites';
  const step = Math.max(isWhole ? 1 : 0, most - least > 1e-9 ? tickStep(least, most, BINS) : 1);
  // A few empty bins keep a lone bar from filling the panel.
  const margin = most - least < 4 * step ? 3 : 0;
  const first = Math.max(least >= 0 ? 0 : -Infinity, Math.floor(least / step) - margin);
  const edges = Array.from(
    { length: Math.floor(most / step + 1e-9) - first + 2 + margin },
    (_, at) => (first + at) * step - (isWhole ? 0.5 : 0),
  );
  const heights = lists.map((list) => {
    const below = edges.map((edge, at) => (at === 0 ? 0 : bisectLeft(list, edge)));
    return below.slice(1).map((count, at) => (count - below[at]!) / Math.max(1, list.length));
  });
  return { edges, isWhole, heights };
}

/** The mean number of sites in a replicate, by how many samples have the derived allele. */
export function spectrumOf(runs: readonly SimulationRun[]): Histogram {
  const classes = Math.max(1, ...runs.map(({ spectrum }) => spectrum.length));
  return {
    edges: Array.from({ length: classes + 1 }, (_, at) => at + 0.5),
    isWhole: true,
    heights: runs.map(({ spectrum, statistics }) =>
      spectrum.map((sites) => sites / Math.max(1, statistics.segsites.length)),
    ),
  };
}
