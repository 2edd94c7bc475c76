export { readSets } from './read.ts';
export type { Member, NamedSet, ReadSetsOptions } from './sets.ts';
