import type { OptionDescription } from '@egps/runtime';
import { MOST_RHO, MOST_SEGSITES } from './plan/limits.ts';

export interface SimulationOptions {
  /** Chromosomes by population, each drawn at its most recent time. As a list: `A=10`, or `A=10@500` for 500 generations ago. */
  samples?: Readonly<Record<string, number>> | readonly string[] | undefined;
  /** 4Nμ for the whole locus. */
  theta?: number | undefined;
  /** In place of `theta`: a fixed number of segregating sites. */
  segsites?: number | undefined;
  /** 4Nr between the two ends of the locus. */
  rho?: number | undefined;
  /** Its sites. Default: 100,000. */
  length?: number | undefined;
  /** The N of `theta`, `rho` and all times in the result: a size, or a population, whose latest size is taken. Default: 100,000. */
  reference?: number | string | undefined;
  /** Default: 1. */
  replicates?: number | undefined;
  trees?: boolean | undefined;
  /** Default: a new one each time. */
  seed?: number | undefined;
}

export const SIMULATION_OPTIONS: Record<keyof SimulationOptions, OptionDescription> = {
  samples: {
    type: 'names',
    label: 'Samples',
    help: "Chromosomes by population, as A=10,B=5, drawn at each one's most recent time. A=10@500 draws them 500 generations ago.",
  },
  theta: {
    type: 'number',
    min: 0,
    label: 'Theta',
    help: '4Nμ for the whole locus, where N is the reference size.',
  },
  segsites: {
    type: 'number',
    whole: true,
    min: 0,
    max: MOST_SEGSITES,
    label: 'Segregating sites',
    help: 'A fixed number of them, in place of theta.',
  },
  rho: {
    type: 'number',
    min: 0,
    max: MOST_RHO,
    label: 'Rho',
    help: '4Nr between the two ends of the locus.',
    whenAbsent: 'no recombination',
  },
  length: {
    type: 'size',
    unit: 'bases',
    label: 'Length',
    help: "The sites of the locus, between which it recombines. It is also the length of a VCF's contigs.",
    default: 100_000,
  },
  reference: {
    type: 'text',
    placeholder: 'N|POPULATION',
    label: 'Reference size',
    help: "The N of theta, rho and the result's times, which are in 4N generations: a size, or a population whose latest size is taken.",
    whenAbsent: '100,000',
  },
  replicates: {
    type: 'number',
    whole: true,
    min: 1,
    label: 'Replicates',
    help: 'How many independent loci.',
    default: 1,
  },
  trees: { type: 'switch', label: 'Trees', help: "Write each replicate's trees." },
  seed: {
    type: 'number',
    whole: true,
    min: 0,
    label: 'Seed',
    help: 'The same seed gives the same output, on any number of threads.',
    whenAbsent: 'a new one, which is reported',
  },
};
