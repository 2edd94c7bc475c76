import type { Tree } from '@egps/formats';
import { isTip } from '@egps/formats/internal';

/** Arrays by node. Tip number i is in the middle of row i, at i + 0.5. */
export interface Rows {
  /** The nodes that are tips, from the top. */
  tips: Int32Array;
  /** The first node after its subtree. */
  after: Int32Array;
  /** The number of tips before it. It has one more entry, so `tipsBefore[after[node]]` always exists. */
  tipsBefore: Int32Array;
  /** Halfway between its first and last child. */
  row: Float64Array;
  /** The row of its last child; its first is the next node. */
  lastRow: Float64Array;
}

export interface Depths {
  /** From the root. */
  depth: Float64Array;
  /** The greatest depth in its subtree. */
  reach: Float64Array;
}

export function rowsOf(tree: Tree): Rows {
  const { parents } = tree;
  const count = parents.length;
  const tipsBefore = new Int32Array(count + 1);
  for (let node = 0; node < count; node++)
    tipsBefore[node + 1] = tipsBefore[node]! + Number(isTip(tree, node));
  const tips = new Int32Array(tipsBefore[count]!);
  const after = new Int32Array(count);
  const row = new Float64Array(count);
  const lastRow = new Float64Array(count);
  for (let node = count - 1; node >= 0; node--) {
    if (isTip(tree, node)) {
      tips[tipsBefore[node]!] = node;
      after[node] = node + 1;
      row[node] = tipsBefore[node]! + 0.5;
    } else row[node] = (row[node + 1]! + lastRow[node]!) / 2;
    const parent = parents[node]!;
    if (parent < 0 || after[parent] !== 0) continue;
    after[parent] = after[node]!;
    lastRow[parent] = row[node]!;
  }
  return { tips, after, tipsBefore, row, lastRow };
}

function greatestBelow(parents: Int32Array, values: Float64Array, step: number): Float64Array {
  const greatest = values.slice();
  for (let node = parents.length - 1; node > 0; node--) {
    greatest[parents[node]!] = Math.max(greatest[parents[node]!]!, greatest[node]! + step);
  }
  return greatest;
}

/** A branch of negative or unknown length is drawn at zero. */
export function scaledDepths({ parents, lengths }: Tree): Depths {
  const depth = new Float64Array(parents.length);
  for (let node = 1; node < parents.length; node++) {
    depth[node] = depth[parents[node]!]! + (lengths[node]! > 0 ? lengths[node]! : 0);
  }
  return { depth, reach: greatestBelow(parents, depth, 0) };
}

/** A cladogram: the tips line up, and each node lies one step before its nearest child. */
export function levelDepths({ parents }: Tree): Depths {
  const heights = greatestBelow(parents, new Float64Array(parents.length), 1);
  const total = heights[0]!;
  return { depth: heights.map((height) => total - height), reach: heights.map(() => total) };
}
