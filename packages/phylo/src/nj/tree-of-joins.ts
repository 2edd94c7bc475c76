import type { Tree } from '@egps/formats';
import { hangFromMiddle } from './central-base.ts';
import type { Joins } from './joining.worker.ts';

/** A length this small beside the longest branch is what rounding left of zero. */
const ROUNDING = 1e-13;

/** Puts the nodes in preorder, with the tips as near to their order in the input as the tree allows. */
export function treeOfJoins(joined: Joins, names: readonly string[]): Tree {
  const joins = hangFromMiddle(joined, names.length);
  const size = joins.parents.length;
  const children = Array.from({ length: size }, (): number[] => []);
  const linked = new Uint8Array(size);
  for (let tip = 0; tip < names.length; tip++) {
    for (let node = tip; node !== joins.base && !linked[node]; node = joins.parents[node]!) {
      linked[node] = 1;
      children[joins.parents[node]!]!.push(node);
    }
  }
  const negligible =
    ROUNDING * joins.lengths.reduce((longest, length) => (length > longest ? length : longest), 0);
  const tree: Tree = { parents: new Int32Array(size), lengths: new Float64Array(size), labels: [] };
  const stack = [{ node: joins.base, parent: -1 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const place = tree.labels.push(names[next.node] ?? '') - 1;
    const length = joins.lengths[next.node]!;
    tree.parents[place] = next.parent;
    tree.lengths[place] = Math.abs(length) <= negligible ? 0 : length;
    for (const node of children[next.node]!.toReversed()) stack.push({ node, parent: place });
  }
  return tree;
}
