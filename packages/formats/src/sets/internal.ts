export { regionIn } from './members.ts';
export { parseSet } from './read.ts';
export { memberText, writeMembers } from './sets.ts';
export { parseSets, readSetTexts } from './read.ts';
export type { SetText } from './read.ts';
