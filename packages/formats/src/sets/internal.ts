export { regionIn } from './members.ts';
export { parseSet } from './read.ts';
export { memberText, writeMembers } from './sets.ts';
