import type { Tree } from '@egps/formats';
import { UsageError } from '@egps/runtime';

/** Merges from the lowest up. The rows are the nodes from 0 to `count` − 1, and each merge makes the next node. */
export interface Dendrogram {
  count: number;
  left: Int32Array;
  right: Int32Array;
  heights: Float64Array;
}

export type LeafOrder = 'input' | 'ladder';

/** From merges in any order that has children first. */
export function sortedByHeight({ count, left, right, heights }: Dendrogram): Dendrogram {
  const order = Int32Array.from(heights.keys()).sort((a, b) => heights[a]! - heights[b]! || a - b);
  const places = new Int32Array(order.length);
  for (const [place, merge] of order.entries()) places[merge] = place;
  const renamed = (node: number): number => (node < count ? node : count + places[node - count]!);
  return {
    count,
    left: order.map((merge) => renamed(left[merge]!)),
    right: order.map((merge) => renamed(right[merge]!)),
    heights: Float64Array.from(order, (merge) => heights[merge]!),
  };
}

/** By node, the sum of a weight over its rows. */
export function totalsOf(
  { count, left, right }: Dendrogram,
  weightOf: (row: number) => number = () => 1,
): Float64Array {
  const totals = new Float64Array(count + left.length);
  for (let node = 0; node < totals.length; node++)
    totals[node] =
      node < count ? weightOf(node) : totals[left[node - count]!]! + totals[right[node - count]!]!;
  return totals;
}

/** Puts first, at each merge, the side whose rows came earlier on average; or for a ladder, the smaller side. */
export function arranged(dendrogram: Dendrogram, order: LeafOrder): Dendrogram {
  const [sizes, places] = [totalsOf(dendrogram), totalsOf(dendrogram, (row) => row)];
  const [left, right] = [dendrogram.left.slice(), dendrogram.right.slice()];
  for (const [merge, a] of dendrogram.left.entries()) {
    const b = right[merge]!;
    const later =
      (order === 'ladder' && sizes[a]! - sizes[b]!) || places[a]! / sizes[a]! - places[b]! / sizes[b]!;
    if (later > 0) [left[merge], right[merge]] = [b, a];
  }
  return { ...dendrogram, left, right };
}

function* inPreorder({ count, left, right }: Dendrogram): Generator<[node: number, parent: number]> {
  const stack: [number, number][] = [[left.length > 0 ? count + left.length - 1 : 0, -1]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    yield next;
    const [node] = next;
    if (node >= count) stack.push([right[node - count]!, node], [left[node - count]!, node]);
  }
}

/** The rows as it lines them up. Any that it lacks come last. */
export function leafOrder(dendrogram: Dendrogram): Int32Array {
  const rows = new Set<number>();
  for (const [node] of inPreorder(dendrogram)) if (node < dendrogram.count) rows.add(node);
  for (let row = 0; row < dendrogram.count; row++) rows.add(row);
  return Int32Array.from(rows);
}

/** Each branch is as long as the difference of its ends' heights. */
export function dendrogramTree(dendrogram: Dendrogram, names: readonly string[]): Tree {
  const heightOf = (node: number): number => dendrogram.heights[node - dendrogram.count] ?? 0;
  const nodes = [...inPreorder(dendrogram)];
  const places = new Map(nodes.map(([node], place) => [node, place]));
  return {
    parents: Int32Array.from(nodes, ([, parent]) => places.get(parent) ?? -1),
    lengths: Float64Array.from(nodes, ([node, parent]) =>
      parent < 0 ? NaN : heightOf(parent) - heightOf(node),
    ),
    labels: nodes.map(([node]) => names[node] ?? ''),
    rooted: true,
  };
}

/** Numbers from 1 in the order of first appearance. A negative label becomes 0. */
export function renumbered(labels: Int32Array): Int32Array {
  const numbers = new Map<number, number>();
  return labels.map((label) =>
    label < 0 ? 0 : (numbers.get(label) ?? numbers.set(label, numbers.size + 1).size),
  );
}

/** Each row's cluster, from 1 to `k` in the order of their first rows, as R's `cutree`. 0 for a row that it lacks. */
export function cutDendrogram({ count, left, right }: Dendrogram, k: number): Int32Array {
  if (!Number.isInteger(k) || k < 1 || k > left.length + 1)
    throw new UsageError(`The number of clusters must be from 1 to ${left.length + 1}, not ${k}.`);
  const labels = new Int32Array(count + left.length).fill(-1);
  labels[left.length > 0 ? labels.length - 1 : 0] = labels.length;
  for (let merge = left.length - 1; merge >= 0; merge--) {
    for (const child of [left[merge]!, right[merge]!])
      labels[child] = merge > left.length - k ? child : labels[count + merge]!;
  }
  return renumbered(labels.subarray(0, count));
}
