import { listAt } from '../lists.ts';
import type { Mark } from '../scene/scene.ts';
import type { InkOf, Placement, Stroke } from './placement.ts';
import type { PreparedTree } from './prepared.ts';
import type { BranchStyle, TreeView } from './view.ts';

export type Ink = Required<BranchStyle>;

/** A colour that was given to some branches wins over a column's, and that over the whole tree's. */
export function branchInks(
  prepared: PreparedTree,
  view: TreeView,
  placement: Placement,
  plain: Ink,
): { inkOf: InkOf; inkAt: (ink: number) => Ink } {
  const { styles, placeOf } = prepared.branchLooks(view);
  const coloring = prepared.branchColors(view);
  const { ends, rowsBefore, after } = placement;
  const own = (node: number): number =>
    placeOf(node) + (coloring ? styles.length * (coloring.codes[node]! + 1) : 0);
  return {
    // A clade that is drawn as one stroke, and has no ink of its own, takes that of its middle tip.
    inkOf: (node, isClade) =>
      own(node) || (isClade ? own(ends[(rowsBefore[node]! + rowsBefore[after[node]!]!) >> 1]!) : 0),
    inkAt(ink) {
      const color = coloring?.palette[Math.floor(ink / styles.length) - 1];
      return { ...plain, ...view.branch, ...(color && { color }), ...styles[ink % styles.length] };
    },
  };
}

/** Plain branches lie under the others. */
export function branchMarks(strokes: readonly Stroke[], inkAt: (ink: number) => Ink): Mark[] {
  const byInk = new Map<number, number[][]>([[0, []]]);
  for (const { ink, path } of strokes) listAt(byInk, ink).push(path);
  return Array.from(byInk, ([ink, paths]) => {
    const { color, width, dash } = inkAt(ink);
    const pattern = { solid: undefined, dashed: [3 + 2 * width, 2 + width], dotted: [width, 1 + width] }[
      dash
    ];
    return { type: 'lines', paths, color, width, ...(pattern && { dash: pattern }) };
  });
}
