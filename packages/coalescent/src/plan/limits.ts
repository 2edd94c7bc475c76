// Beyond these a simulation would not end, or not fit in memory. docs/formats.md states them.
import { UsageError } from '@egps/runtime';
import { sizeAt } from './curve.ts';
import type { Plan } from './plan.ts';

export const MOST_SAMPLES = 10_000_000;
export const MOST_SEGSITES = 20_000_000;
export const MOST_RHO = 100_000;
export const MOST_POPULATIONS = 1000;
const MOST_RATES = 1e8;
const MOST_MOVES = 1e8;

/** Each phase has a rate for every pair of populations. */
export function checkPhases(phases: number, populations: number): void {
  if (populations > MOST_POPULATIONS || phases * populations ** 2 > MOST_RATES)
    throw new UsageError(
      `The model has ${populations} populations and ${phases} times of change. There may be up to 1,000 populations, and their square times the changes may be up to 100 million.`,
    );
}

/** A lineage moves for as long as its phase lasts, or until it meets another, which takes about its population's size. */
export function checkMigration({ phases }: Plan): void {
  for (const [at, { start, curves, migration }] of phases.entries()) {
    const length = (phases[at + 1]?.start ?? Infinity) - start;
    const movesIn = (rates: number[], population: number): number =>
      rates.reduce((sum, rate) => sum + rate) * Math.min(length, sizeAt(curves[population]!, start));
    if (migration.some((rates, population) => movesIn(rates, population) > MOST_MOVES))
      throw new UsageError(
        'A lineage would migrate more than 100 million times. Populations that mix so freely are one: join them.',
      );
  }
}
