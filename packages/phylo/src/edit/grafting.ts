import type { Tree } from '@egps/formats';
import { Draft, requireNode } from './draft.ts';
import type { TreeEdit } from './draft.ts';

/** As a node's last children, as its next siblings, or on a new fork in the middle of its branch. */
export type GraftSite = 'child' | 'sibling' | 'branch';

/**
 * Attaches trees, each by its root's branch; a leaf is a tree of one node. Beside the root they make a new root.
 * Their nodes stay together and in order.
 */
export function graft(tree: Tree, node: number, site: GraftSite, scions: readonly Tree[]): TreeEdit {
  requireNode(tree, node);
  const draft = new Draft(
    tree,
    scions.reduce((count, { parents }) => count + parents.length, 1),
  );
  let [root, parent] = [0, site === 'child' ? node : tree.parents[node]!];
  if (site === 'branch' || parent < 0) {
    const half = tree.lengths[node]! / 2;
    parent = draft.add('', half);
    draft.replace(node, parent);
    draft.insert(node, parent);
    draft.lengths[node] = half;
    if (node === 0) root = parent;
  }
  const before = site === 'child' ? undefined : draft.next[node];
  for (const { parents, lengths, labels, comments } of scions) {
    const top = draft.add(labels[0], lengths[0], comments?.get(0));
    draft.insert(top, parent, before);
    for (let at = 1; at < parents.length; at++)
      draft.insert(draft.add(labels[at], lengths[at], comments?.get(at)), top + parents[at]!);
  }
  return draft.finish(root);
}
