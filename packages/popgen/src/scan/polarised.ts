import { harmonic } from './harmonic.ts';
import { addReal, CALLED, FU_LI_D, PI, POLARISED, SITES, THETA_H } from './sums.ts';

/** Adds a site to the sums of a population that start at `at`. All derived alleles count as one. */
export function addPolarised(sums: Float64Array, at: number, called: number, ancestral: number): void {
  const derived = called - ancestral;
  if (derived === 0 || ancestral === 0) return;
  const pairs = (called * (called - 1)) / 2;
  sums[at + POLARISED + SITES]!++;
  sums[at + POLARISED + CALLED]! += called;
  addReal(sums, at + POLARISED + PI, (derived * ancestral) / pairs);
  addReal(sums, at + THETA_H, (derived * derived) / pairs);
  addReal(sums, at + FU_LI_D, derived === 1 ? 1 - harmonic(called) : 1);
}
