// A history as the simulator walks it: back in time, in units of 4N generations, with sizes as multiples of N.
import type { Curve } from './curve.ts';

/** Each lineage of `from` goes to one of `to`, with these chances, and else stays. A last share of Infinity takes all that are left. */
export interface Move {
  from: number;
  to: number[];
  shares: number[];
}

/** A stretch of time in which nothing is set anew. Samples join at its start, and then its moves happen in turn. */
export interface Phase {
  start: number;
  moves: Move[];
  /** By population. */
  curves: Curve[];
  /** The rate at which a lineage of one population goes to each other. */
  migration: number[][];
}

/** Chromosomes of one population, drawn at the start of a phase. */
export interface SampleGroup {
  name: string;
  population: number;
  count: number;
  time: number;
}

export interface Plan {
  names: string[];
  /** The first starts at 0, and the last lasts for ever. */
  phases: Phase[];
  samples: SampleGroup[];
  /** One of the two, or neither for no mutations. */
  theta: number | undefined;
  segsites: number | undefined;
  /** 4Nr between the two ends of the locus. */
  rho: number;
  sites: number;
}

export function sampleCount({ samples }: Pick<Plan, 'samples'>): number {
  return samples.reduce((sum, { count }) => sum + count, 0);
}
