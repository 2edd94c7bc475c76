import type { Linkage } from '@egps/phylo/internal';
import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';
import { ROW_DISTANCE_OPTIONS } from '../distance/options.ts';
import type { RowDistanceOptions } from '../distance/options.ts';
import type { LeafOrder } from './dendrogram.ts';

export type { Linkage };

/** Their distances take 1.8 GB, and a browser gives an array no more than 2. */
export const MOST_CLUSTERED = 30_000;

export type Axis = 'rows' | 'columns';

export interface ClusterOptions extends RowDistanceOptions {
  /** Default: `rows`. */
  axis?: Axis | undefined;
  /** Default: `average`. */
  linkage?: Linkage | undefined;
  /** Default: `input`. */
  order?: LeafOrder | undefined;
}

export interface KMeansOptions extends Pick<ClusterOptions, 'axis' | 'metric'> {
  k: number;
  /** The most rounds. Default: 100. */
  iterations?: number | undefined;
  /** Default: 1. */
  seed?: number | undefined;
}

export const LINKAGE_LABELS: Record<Linkage, string> = {
  average: 'Average',
  complete: 'Complete',
  single: 'Single',
  weighted: 'Weighted',
  ward: 'Ward',
};

export const CLUSTER_OPTIONS: Record<keyof ClusterOptions, OptionDescription> = {
  axis: {
    type: 'choice',
    label: 'Axis',
    help: 'What is clustered.',
    choices: choicesOf({ rows: 'Rows', columns: 'Columns' }),
    default: 'rows',
  },
  metric: ROW_DISTANCE_OPTIONS.metric,
  linkage: {
    type: 'choice',
    label: 'Linkage',
    help: "How far apart two clusters are. Weighted is R's mcquitty, and Ward its ward.D2.",
    choices: choicesOf(LINKAGE_LABELS),
    default: 'average',
  },
  order: {
    type: 'choice',
    label: 'Order',
    help: 'Keep the order of the input where the clusters allow, or put the smaller cluster of each merge first.',
    choices: choicesOf({ input: 'As the input', ladder: 'Ladderized' }),
    default: 'input',
  },
  backend: ROW_DISTANCE_OPTIONS.backend,
};

export const K_MEANS_OPTIONS: Record<'k' | 'iterations' | 'seed', OptionDescription> = {
  k: {
    type: 'number',
    whole: true,
    min: 1,
    max: 1000,
    label: 'k-means',
    help: 'Make this many clusters by k-means, which needs no dendrogram and suits any number of rows.',
  },
  iterations: {
    type: 'number',
    whole: true,
    min: 1,
    label: 'Iterations',
    help: 'The most rounds of k-means.',
    default: 100,
  },
  seed: {
    type: 'number',
    whole: true,
    min: 0,
    label: 'Seed',
    help: 'The same seed gives the same k-means clusters.',
    default: 1,
  },
};
