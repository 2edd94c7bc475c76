import type { Tree } from '@egps/formats';
import { isTip } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import { Draft, NONE } from './draft.ts';
import type { TreeEdit } from './draft.ts';

/** Roots a tree on the branch above a node, `share` of the way up from it. Support stays with its split. */
export function rootAbove(tree: Tree, target: number, share: number = 0.5): TreeEdit {
  const { parents, lengths } = tree;
  if (!(Number.isInteger(target) && target > 0 && target < parents.length))
    throw new RangeError(`There is no branch above node ${target}.`);
  const draft = new Draft(tree, 1);
  let root = draft.add();
  draft.insert(target, root);
  draft.lengths[target] = lengths[target]! * share;
  // Each ancestor comes to hang from its former child, by the branch that this child had.
  let top = root;
  for (let below = target; below !== 0; below = top = parents[below]!) {
    const [node, branch] = [parents[below]!, draft.sourceBranch(below)];
    draft.insert(node, top, top === root ? NONE : draft.first[top]!);
    draft.setBranch(node, below === target ? { ...branch, length: branch.length * (1 - share) } : branch);
  }
  // An old root with a single branch is nothing now, and one with two is no longer a fork.
  while (draft.first[top] === NONE) {
    const stub = top;
    top = draft.parents[stub]!;
    draft.detach(stub);
  }
  if (top === root) draft.lengths[(root = target)] = NaN;
  else if (draft.hasOneChild(top)) draft.dissolve(top);
  const edit = draft.finish(root);
  edit.tree.rooted = true;
  return edit;
}

/** Halfway between the two farthest tips. A negative length counts as zero, as it is drawn. */
export function rootAtMidpoint(tree: Tree): TreeEdit {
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

/**
 * In the middle of the branch that best sets some tips apart, with a warning if none does so fully.
 * They are given by their names or by their nodes.
 */
export function rootOnOutgroup(
  tree: Tree,
  outgroup: readonly string[] | readonly number[],
  task: Task = {},
): TreeEdit {
  const { parents, labels } = tree;
  const tips = [...labels.keys()].filter((node) => isTip(tree, node));
  const names = outgroup.filter((tip) => typeof tip === 'string');
  const wanted = new Set([
    ...namedAmong(
      tips.map((tip) => labels[tip]!),
      names,
    ),
    ...outgroup,
  ]);
  const isWanted = (tip: number): boolean => wanted.has(tip) || wanted.has(labels[tip]!);
  const [all, inside] = [new Int32Array(parents.length), new Int32Array(parents.length)];
  const total = tips.filter(isWanted).length;
  if (total === 0) throw new InputError('the outgroup has no tips');
  if (total === tips.length) throw new InputError('the outgroup cannot be all the tips');
  let [best, fewest] = [-1, Infinity];
  for (let node = parents.length - 1; node > 0; node--) {
    if (isTip(tree, node)) [all[node], inside[node]] = [1, Number(isWanted(node))];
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
