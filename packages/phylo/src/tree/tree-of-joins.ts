import type { Tree } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { hangFromMiddle } from './central-base.ts';
import { negligibleIn } from './joins.ts';
import type { Joins } from './joins.ts';
import type { JoiningSettings } from './options.ts';
import { rootAtMidpoint, rootOnOutgroup } from '../edit/rooting.ts';

/** Puts the nodes in preorder, with the tips as near to their order in the input as the tree allows. */
function inPreorder(joins: Joins & { base: number }, labelOf: (node: number) => string, tips: number): Tree {
  const size = joins.parents.length;
  const children = Array.from({ length: size }, (): number[] => []);
  const linked = new Uint8Array(size);
  for (let tip = 0; tip < tips; tip++) {
    for (let node = tip; node !== joins.base && !linked[node]; node = joins.parents[node]!) {
      linked[node] = 1;
      children[joins.parents[node]!]!.push(node);
    }
  }
  const negligible = negligibleIn(joins);
  const tree: Tree = { parents: new Int32Array(size), lengths: new Float64Array(size), labels: [] };
  const stack = [{ node: joins.base, parent: -1 }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const place = tree.labels.push(labelOf(next.node)) - 1;
    const length = joins.lengths[next.node]!;
    tree.parents[place] = next.parent;
    tree.lengths[place] = Math.abs(length) <= negligible ? 0 : length;
    for (const node of children[next.node]!.toReversed()) stack.push({ node, parent: place });
  }
  return tree;
}

/** `support` is that of the branch above each node of `joins`. */
export function treeOfJoins(
  joins: Joins,
  names: readonly string[],
  { method, root, outgroup }: JoiningSettings,
  task: Task,
  support?: Float64Array,
): Tree {
  const isUnrooted = method === 'nj' || method === 'bionj';
  const hung = isUnrooted
    ? hangFromMiddle(joins, names.length)
    : { ...joins, base: joins.parents.length - 1 };
  function labelOf(node: number): string {
    // A branch that was turned round has its support at its other end.
    const percent =
      node === hung.base
        ? NaN
        : (support?.[hung.parents[node] === joins.parents[node] ? node : hung.parents[node]!] ?? NaN);
    return names[node] ?? (Number.isNaN(percent) ? '' : String(Math.round(percent)));
  }
  const tree = { ...inPreorder(hung, labelOf, names.length), rooted: method === 'upgma' };
  return outgroup ? rootOnOutgroup(tree, outgroup, task).tree : root ? rootAtMidpoint(tree).tree : tree;
}
