import type { Tree } from '@egps/formats';
import { isTip } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';

/** Numbers, also paired as in `95/100`, tell of a branch. Any other label names a node. */
const SUPPORT = /^[\d.]+(e[-+]?\d+)?%?(\/[\d.]*(e[-+]?\d+)?%?)*$/i;

interface Branch {
  /** The node at its far end. */
  node: number;
  length: number;
  support: string;
}

/** Roots a tree on the branch above a node, `share` of the way up from it. Support stays with its split. */
export function rootAbove(tree: Tree, target: number, share: number = 0.5): Tree {
  const { parents, lengths, labels, comments } = tree;
  if (!(target > 0 && target < parents.length))
    throw new RangeError(`There is no branch above node ${target}.`);
  const supportAt = (node: number): string =>
    !isTip(tree, node) && SUPPORT.test(labels[node]!) ? labels[node]! : '';
  const branches = Array.from(parents, (): Branch[] => []);
  for (let node = 1; node < parents.length; node++) {
    const edge = { length: lengths[node]!, support: supportAt(node) };
    branches[parents[node]!]!.push({ node, ...edge });
    branches[node]!.push({ node: parents[node]!, ...edge });
  }
  const rooted = { parents: [-1], lengths: [NaN], labels: [''], comments: new Map<number, string>() };
  const [above, support] = [parents[target]!, supportAt(target)];
  const stack = [
    { node: above, from: target, parent: 0, length: lengths[target]! * (1 - share), support },
    { node: target, from: above, parent: 0, length: lengths[target]! * share, support },
  ];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, from, parent, length } = next;
    const onward = branches[node]!.filter((branch) => branch.node !== from);
    // An old root with two branches is no longer a fork, and one with a single branch is nothing.
    if (node === 0 && onward.length < 2) {
      for (const only of onward)
        stack.push({
          node: only.node,
          from: node,
          parent,
          length: length + only.length,
          support: next.support || only.support,
        });
      continue;
    }
    const place = rooted.parents.push(parent) - 1;
    rooted.lengths.push(length);
    rooted.labels.push((supportAt(node) ? '' : labels[node]!) || (onward.length > 0 ? next.support : ''));
    if (comments?.has(node)) rooted.comments.set(place, comments.get(node)!);
    for (const branch of onward.toReversed()) stack.push({ ...branch, from: node, parent: place });
  }
  return {
    ...tree,
    parents: Int32Array.from(rooted.parents),
    lengths: Float64Array.from(rooted.lengths),
    labels: rooted.labels,
    ...(comments && { comments: rooted.comments }),
    rooted: true,
  };
}

/** Halfway between the two farthest tips. A negative length counts as zero, as it is drawn. */
export function rootAtMidpoint(tree: Tree): Tree {
  const { parents, lengths } = tree;
  const reach = (node: number): number => Math.max(0, lengths[node]!) || 0;
  const heights = new Float64Array(parents.length).fill(-Infinity);
  /** The child through which a node's farthest tip lies. */
  const deepest = new Int32Array(parents.length);
  let [longest, fork] = [0, -1];
  for (let node = parents.length - 1; node > 0; node--) {
    const parent = parents[node]!;
    const through = (heights[node] = Math.max(0, heights[node]!)) + reach(node);
    if (heights[parent]! + through > longest) [longest, fork] = [heights[parent]! + through, parent];
    if (through > heights[parent]!) [heights[parent], deepest[parent]] = [through, node];
  }
  if (fork < 0) throw new InputError('the tree has no length, so it has no midpoint');
  let node = deepest[fork]!;
  while (heights[node]! > longest / 2) node = deepest[node]!;
  return rootAbove(tree, node, reach(node) > 0 ? (longest / 2 - heights[node]!) / reach(node) : 0);
}

/** In the middle of the branch that best sets these tips apart, with a warning if none does so fully. */
export function rootOnOutgroup(tree: Tree, outgroup: readonly string[], task: Task = {}): Tree {
  const { parents, labels } = tree;
  const tips = labels.filter((_, node) => isTip(tree, node));
  const wanted = new Set(namedAmong(tips, outgroup));
  const [all, inside] = [new Int32Array(parents.length), new Int32Array(parents.length)];
  const total = tips.filter((tip) => wanted.has(tip)).length;
  if (total === tips.length) throw new InputError('the outgroup cannot be all the tips');
  let [best, fewest] = [-1, Infinity];
  for (let node = parents.length - 1; node > 0; node--) {
    if (isTip(tree, node)) [all[node], inside[node]] = [1, Number(wanted.has(labels[node]!))];
    all[parents[node]!]! += all[node]!;
    inside[parents[node]!]! += inside[node]!;
    const wrong = all[node]! - inside[node]! + total - inside[node]!;
    if (Math.min(wrong, tips.length - wrong) < fewest)
      [best, fewest] = [node, Math.min(wrong, tips.length - wrong)];
  }
  if (fewest > 0)
    task.onWarning?.(
      'No branch sets the outgroup apart from all the other tips. The root is on the one that comes nearest.',
    );
  return rootAbove(tree, best);
}

/** The tips that are named, in full or by their first word. */
export function namedAmong(tips: readonly string[], names: readonly string[]): string[] {
  return names.map((name) => {
    const found = tips.includes(name) ? [name] : tips.filter((tip) => tip.split(' ', 1)[0] === name);
    if (found.length === 1) return found[0]!;
    throw new InputError(`there is no tip named ${quoted(name)}`, {
      remedy: `There are ${listed(found.length > 0 ? found : tips)}`,
    });
  });
}
