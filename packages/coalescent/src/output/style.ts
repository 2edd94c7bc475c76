import type { Plan } from '../plan/plan.ts';

export type SimulationFormat = 'ms' | 'egps' | 'vcf' | 'stats';

/** What is written of each replicate. */
export interface Style {
  format: SimulationFormat;
  trees: boolean;
  times: boolean;
  /** Of positions. */
  digits: number;
}

/** The bases of a VCF's contigs, where recombination gives no number. */
const USUAL_LENGTH = 100_000;

export function contigLength({ sites }: Plan): number {
  return sites > 1 ? sites : USUAL_LENGTH;
}

/** Chromosomes pair up into individuals if all of them can. */
export function ploidyOf({ samples }: Plan): number {
  return samples.every(({ count }) => count % 2 === 0) ? 2 : 1;
}

/** `Pop2_3`, counted within each population. */
export function sampleNames({ samples }: Plan, ploidy: number = 1): string[] {
  const taken = new Map<string, number>();
  return samples.flatMap(({ name, count }) =>
    Array.from(
      { length: count / ploidy },
      () => `${name}_${taken.set(name, (taken.get(name) ?? 0) + 1).get(name)}`,
    ),
  );
}
