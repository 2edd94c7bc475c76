import { textWidth } from '../scene/text.ts';
import type { Placement } from './branches.ts';
import { LABEL_GAP, labelSize } from './labels.ts';

const REACH_PIXELS = 8;

/** The node whose branch, fork or label is nearest to a point, if one is near. */
export function nodeAt(placement: Placement, pointX: number, pointY: number): number | undefined {
  const { tree, x, y, rowHeight, tips, row, lastRow, depth } = placement;
  const outside = (value: number, from: number, to: number): number => Math.max(0, from - value, value - to);
  let nearest: number | undefined;
  let least = REACH_PIXELS;
  const consider = (node: number, distance: number): void => {
    if (distance < least) [nearest, least] = [node, distance];
  };
  // Any line through a row belongs to that row's tip or to one of its ancestors.
  const tip = tips[Math.floor((pointY - y(0)) / rowHeight)];
  if (tip === undefined) return undefined;
  const labelEnd = x(depth[tip]!) + LABEL_GAP + textWidth(tree.labels[tip]!, labelSize(rowHeight));
  for (let node = tip; node >= 0; node = tree.parents[node]!) {
    const [stem, fork] = [x(depth[tree.parents[node]!] ?? 0), x(depth[node]!)];
    consider(node, Math.hypot(outside(pointX, stem, node === tip ? labelEnd : fork), pointY - y(row[node]!)));
    if (node !== tip)
      consider(node, Math.hypot(pointX - fork, outside(pointY, y(row[node + 1]!), y(lastRow[node]!))));
  }
  return nearest;
}
