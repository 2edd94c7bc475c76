export type { TreeEdit } from './draft.ts';
export { graft } from './grafting.ts';
export type { GraftSite } from './grafting.ts';
export { ladderize, reverseClades, swapWithSibling } from './ordering.ts';
export { extractClade, removeClades } from './pruning.ts';
export { renameNodes, setBranchLength } from './relabelling.ts';
export { rootAbove, rootAtMidpoint, rootOnOutgroup } from './rooting.ts';
