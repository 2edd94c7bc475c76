import type { Tree } from '@egps/formats';
import { isTip, nameKey, totalLength } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, listed } from '@egps/runtime/internal';
import { sortedByHeight } from './dendrogram.ts';
import type { Dendrogram } from './dendrogram.ts';

/** How far each fork is from the farthest tip. Without branch lengths, in branches to its own farthest. */
function forkHeights(tree: Tree): Float64Array {
  const { parents, lengths } = tree;
  const values = new Float64Array(parents.length);
  if (!totalLength(tree)) {
    for (let node = values.length - 1; node > 0; node--)
      values[parents[node]!] = Math.max(values[parents[node]!]!, values[node]! + 1);
    return values;
  }
  for (let node = 1; node < values.length; node++)
    values[node] = values[parents[node]!]! + Math.max(0, lengths[node] || 0);
  const farthest = values.reduce((most, depth) => Math.max(most, depth));
  return values.map((depth) => farthest - depth);
}

/** The row of each tip, or −1. Tips of one name take its rows in turn. */
function matchTips(tree: Tree, names: readonly string[], { onWarning }: Task): Int32Array {
  const waiting = new Map<string, number[]>();
  for (const [row, key] of names.map(nameKey).entries())
    (waiting.get(key) ?? waiting.set(key, []).get(key)!).push(row);
  const rows = Int32Array.from(tree.labels, (label, node) =>
    isTip(tree, node) ? (waiting.get(nameKey(label))?.shift() ?? -1) : -1,
  );
  const strangers = tree.labels.filter((_, node) => isTip(tree, node) && rows[node]! < 0);
  const unplaced = [...waiting.values()].flat().map((row) => names[row]!);
  if (names.length - unplaced.length < 2)
    throw new InputError(
      `fewer than two of the tree's tips are rows of the matrix. The tree has ${listed(strangers, 3)}; the matrix has ${listed(unplaced, 3)}`,
    );
  if (strangers.length > 0)
    onWarning?.(
      `The matrix lacks ${counted(strangers.length, 'tip')} of the tree: ${listed(strangers, 20)}.`,
    );
  if (unplaced.length > 0)
    onWarning?.(`The tree lacks ${counted(unplaced.length, 'row')}, put last: ${listed(unplaced, 20)}.`);
  return rows;
}

/** A tree in place of a clustering, in its own order and with its tips drawn out to one line. Names that do not match are listed in warnings. */
export function dendrogramOfTree(tree: Tree, names: readonly string[], task: Task = {}): Dendrogram {
  const [nodes, forks] = [matchTips(tree, names, task), forkHeights(tree)];
  const [left, right, heights] = [[], [], []] as [number[], number[], number[]];
  for (let node = nodes.length - 1; node > 0; node--) {
    const [own, parent] = [nodes[node]!, tree.parents[node]!];
    if (own < 0) continue;
    if (nodes[parent]! < 0) nodes[parent] = own;
    else {
      left.push(own);
      right.push(nodes[parent]!);
      nodes[parent] = names.length + heights.push(forks[parent]!) - 1;
    }
  }
  return sortedByHeight({
    count: names.length,
    left: Int32Array.from(left),
    right: Int32Array.from(right),
    heights: Float64Array.from(heights),
  });
}
