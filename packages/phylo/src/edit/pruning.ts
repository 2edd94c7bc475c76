import type { Tree } from '@egps/formats';
import { InputError } from '@egps/runtime';
import { Draft, NONE, requireNode } from './draft.ts';
import type { TreeEdit } from './draft.ts';

/** Deletes tips or clades. A fork that is left with one child goes too, so the other tips keep their distances. */
export function removeClades(tree: Tree, nodes: Iterable<number>): TreeEdit {
  const { parents } = tree;
  const draft = new Draft(tree);
  const [isRemoved, hasLost] = [new Uint8Array(parents.length), new Uint8Array(parents.length)];
  for (const node of nodes) {
    requireNode(tree, node);
    isRemoved[node] = 1;
  }
  let root = 0;
  for (let node = parents.length - 1; node >= 0; node--) {
    if (isRemoved[node] || (hasLost[node] && draft.first[node] === NONE)) {
      if (node === 0) throw new InputError('that would delete the whole tree');
      draft.detach(node);
      hasLost[parents[node]!] = 1;
    } else if (hasLost[node] && draft.hasOneChild(node)) {
      const child = draft.dissolve(node);
      if (node === 0) root = child;
    }
  }
  return draft.finish(root);
}

/** A clade as a tree of its own. Its branch becomes the root's. */
export function extractClade(tree: Tree, node: number): TreeEdit {
  requireNode(tree, node);
  return new Draft(tree).finish(node);
}
