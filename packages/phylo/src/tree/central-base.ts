import type { Joins } from './joins.ts';

/** The inner node whose farthest tip is nearest. In `joins`, a parent comes after its children. */
function centralNode({ parents, lengths }: Joins, tips: number): number {
  const last = parents.length - 1;
  const reach = (node: number): number => Math.max(0, lengths[node]!);
  // The farthest tip through any child, through any other child, and through the parent.
  const [first, second, above] = [0, 0, 0].map(() => new Float64Array(last + 1)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  for (let node = 0; node < last; node++) {
    const [parent, through] = [parents[node]!, first[node]! + reach(node)];
    second[parent] = Math.max(second[parent]!, Math.min(first[parent]!, through));
    first[parent] = Math.max(first[parent]!, through);
  }
  const farthest = (node: number): number => Math.max(first[node]!, above[node]!);
  let central = last;
  for (let node = last - 1; node >= tips; node--) {
    const parent = parents[node]!;
    const sibling = first[node]! + reach(node) === first[parent] ? second[parent]! : first[parent]!;
    above[node] = reach(node) + Math.max(above[parent]!, sibling);
    if (farthest(node) < farthest(central)) central = node;
  }
  return central;
}

/**
 * The same unrooted tree, hung from the fork nearest its middle. The last join
 * is often deep inside one group, which would then not be drawn as a clade.
 */
export function hangFromMiddle(joins: Joins, tips: number): Joins & { base: number } {
  const base = centralNode(joins, tips);
  const [parents, lengths] = [joins.parents.slice(), joins.lengths.slice()];
  for (let node = base; node !== parents.length - 1; node = joins.parents[node]!) {
    parents[joins.parents[node]!] = node;
    lengths[joins.parents[node]!] = joins.lengths[node]!;
  }
  lengths[base] = NaN;
  return { parents, lengths, base };
}
