import type { Tree } from '@egps/formats';
import { UsageError } from '@egps/runtime';

/** A model from a page is checked, as one that is not in preorder would be drawn wrongly. */
export function checkTree(model: unknown): Tree {
  const { parents, lengths, labels } = model as Partial<Tree>;
  const count = parents?.length ?? 0;
  if (!parents || count === 0 || lengths?.length !== count || labels?.length !== count || parents[0] !== -1) {
    throw new UsageError('The data must be a File, a Blob, text, or a Tree of @egps/formats.');
  }
  const path = [0];
  for (let node = 1; node < count; node++) {
    while (path.length > 0 && path.at(-1) !== parents[node]) path.pop();
    if (path.length === 0)
      throw new UsageError(`The tree's nodes must be in preorder, and node ${node} is not.`);
    path.push(node);
  }
  return model as Tree;
}
