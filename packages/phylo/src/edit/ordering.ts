// Edits that change only the order of children.
import type { Tree } from '@egps/formats';
import { isTip } from '@egps/formats/internal';
import { Draft, NONE, requireNode } from './draft.ts';
import type { TreeEdit } from './draft.ts';

function reorder(tree: Tree, clades: readonly number[], arrange: (children: number[]) => number[]): TreeEdit {
  const draft = new Draft(tree);
  const isInside = new Uint8Array(tree.parents.length);
  for (const node of clades) {
    requireNode(tree, node);
    isInside[node] = 1;
  }
  for (let node = 0; node < isInside.length; node++) {
    if (node > 0) isInside[node]! |= isInside[tree.parents[node]!]!;
    if (isInside[node] && !isTip(tree, node))
      for (const child of arrange(draft.children(node))) draft.insert(child, node);
  }
  return draft.finish(0);
}

/** Sorts children by their numbers of tips, in these clades: `down` puts the large ones last. Ties keep their order. */
export function ladderize(tree: Tree, direction: 'up' | 'down', clades: readonly number[] = [0]): TreeEdit {
  const tips = new Int32Array(tree.parents.length);
  for (let node = tips.length - 1; node > 0; node--) tips[tree.parents[node]!]! += tips[node] ||= 1;
  const sign = direction === 'down' ? 1 : -1;
  return reorder(tree, clades, (children) => children.sort((a, b) => sign * (tips[a]! - tips[b]!)));
}

/** Mirrors clades, so that their tips come in the opposite order. */
export function reverseClades(tree: Tree, clades: readonly number[] = [0]): TreeEdit {
  return reorder(tree, clades, (children) => children.reverse());
}

/** A node changes places with its next sibling, or the last with the one before it. */
export function swapWithSibling(tree: Tree, node: number): TreeEdit {
  requireNode(tree, node);
  const draft = new Draft(tree);
  const [parent, next] = [tree.parents[node]!, draft.next[node]!];
  const previous = node === 0 ? undefined : draft.children(parent).at(-2);
  if (next !== NONE) draft.insert(next, parent, node);
  else if (previous !== undefined) draft.insert(node, parent, previous);
  return draft.finish(0);
}
