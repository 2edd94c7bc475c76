export type { Cirexon, CircRna, Exon, InsertLengths } from './circ-rna.ts';
export { readInsertLengths } from './library.ts';
export { readCircRnas } from './read.ts';
