export { circAnalysis } from './analysis.ts';
export type { CircInputs, CircReport, ReconstructedCircRna } from './analysis.ts';
export { filterCircRnas } from './filter.ts';
export { reconstructIsoforms } from './isoforms.ts';
export type { Isoform, Reconstruction } from './isoforms.ts';
export type { CircFilters, CircOptions } from './options.ts';
