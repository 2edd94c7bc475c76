export type { Gene, Transcript } from './gene.ts';
export { findGenes } from './read.ts';
