// For the other @egps packages only. These names may change in any release.
export { openCohort } from './cohort.ts';
export type { Cohort } from './cohort.ts';
export { readPopulations } from './population-files.ts';
export { checkPopulations } from './populations.ts';
export { tailOf } from './statistics.ts';
export { checkScanTable } from './table/check.ts';
export { harmonic } from './scan/harmonic.ts';
export { tajimaVariance } from './scan/neutrality.ts';
export { keptSamples } from './filter/samples.ts';
