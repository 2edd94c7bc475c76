import type { Tree } from '@egps/formats';
import { supportLabel } from '@egps/formats/internal';
import { Draft, requireNode } from './draft.ts';
import type { TreeEdit } from './draft.ts';

/** New names by node. A support value that had the label is kept, as the annotation `B`. */
export function renameNodes(tree: Tree, names: Iterable<readonly [node: number, name: string]>): TreeEdit {
  const draft = new Draft(tree);
  for (const [node, name] of names) {
    requireNode(tree, node);
    if (name !== supportLabel(tree, node) || name === '')
      draft.setBranch(node, draft.sourceBranch(node), name);
  }
  return draft.finish(0);
}

/** NaN leaves the branch with no length. */
export function setBranchLength(tree: Tree, node: number, length: number): TreeEdit {
  requireNode(tree, node);
  const draft = new Draft(tree);
  draft.lengths[node] = length;
  return draft.finish(0);
}
