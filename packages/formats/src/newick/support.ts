// What a label or a comment says of the branch above its node, and not of the node itself.
import { annotationsIn, commentOf, SUPPORT_KEYS } from './annotations.ts';
import { isTip } from './tree.ts';
import type { Tree } from './tree.ts';

/** Numbers, also paired as in `95/100`. Any other label names a node. */
const SUPPORT = /^\.?\d[\d.]*(e[-+]?\d+)?%?(\/[\d.]*(e[-+]?\d+)?%?)*$/i;
const BRANCH_KEY = /^(B$|(posterior|prob|rate|length|branch_length|support|bootstrap)(?![a-z]))/;

/** An inner node's label, if that is a support value. */
export function supportLabel(tree: Tree, node: number): string {
  const label = tree.labels[node]!;
  return label !== '' && !isTip(tree, node) && SUPPORT.test(label) ? label : '';
}

/** The support of an inner node's branch as it is written, in its label or else an annotation; or nothing. */
export function supportOf(tree: Tree, node: number): string {
  const [label, comment] = [supportLabel(tree, node), tree.comments?.get(node)];
  if (label || !comment || isTip(tree, node)) return label;
  const pairs = new Map(annotationsIn(comment));
  return SUPPORT_KEYS.map((key) => pairs.get(key) ?? '').find((value) => SUPPORT.test(value)) ?? '';
}

/** A comment as two: what it says of the node, and of the branch. */
export function splitComment(comment: string): [node: string, branch: string] {
  const pairs = annotationsIn(comment);
  const [own, branch] = [false, true].map((wanted) =>
    pairs.filter(([key]) => BRANCH_KEY.test(key) === wanted),
  );
  if (branch!.length === 0) return [comment, ''];
  if (own!.length === 0) return ['', comment];
  const style = comment.includes('[&&NHX') ? 'nhx' : 'nexus';
  return [commentOf(own!, style), commentOf(branch!, style)];
}

/** A node's name with the support of its branch, which goes into a comment if the name takes the label. */
export function labelWithSupport(name: string, support: string): [label: string, comment: string] {
  return name && support ? [name, commentOf([['B', support]], 'nhx')] : [name || support, ''];
}
