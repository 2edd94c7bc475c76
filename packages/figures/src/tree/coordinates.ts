import type { Tree } from '@egps/formats';

/** Arrays by node. A tip has one row and a collapsed clade a few; the middle of row i is at i + 0.5. */
export interface Rows {
  /** The first node after its subtree. */
  after: Int32Array;
  /** Whether it is a tip or a collapsed clade. */
  isEnd: Uint8Array;
  /** The tip or the collapsed clade in each row. */
  ends: Int32Array;
  /** The number of rows before it. It has one more entry, so `rowsBefore[after[node]]` always exists. */
  rowsBefore: Int32Array;
  /** Halfway between its first and last child. */
  row: Float64Array;
  /** Where its branch joins its parent's node, or else the branch of a sibling that is nearer to that. */
  joinRow: Float64Array;
}

export interface Depths {
  /** From the root. */
  depth: Float64Array;
  /** The greatest depth in its subtree. */
  reach: Float64Array;
}

export function subtreeEnds({ parents }: Tree): Int32Array {
  const after = new Int32Array(parents.length);
  for (let node = parents.length - 1; node >= 0; node--) {
    after[node] ||= node + 1;
    if (node > 0) after[parents[node]!] ||= after[node]!;
  }
  return after;
}

export function rowsOf({ parents }: Tree, after: Int32Array, collapsed: readonly number[]): Rows {
  const count = parents.length;
  const isEnd = new Uint8Array(count);
  for (const node of collapsed) isEnd[node] = 1;
  const [rowsBefore, row, joinRow] = [
    new Int32Array(count + 1),
    new Float64Array(count),
    new Float64Array(count),
  ];
  const ends = new Int32Array(count);
  let rows = 0;
  for (let node = 0; node < count;) {
    rowsBefore[node] = rows;
    if (after[node] === node + 1) {
      isEnd[node] = 1;
      row[node] = rows + 0.5;
      ends[rows++] = node++;
    } else if (isEnd[node]) {
      const [end, size] = [after[node]!, after[node]! - node > 20 ? 3 : 2];
      isEnd.fill(1, node, end);
      rowsBefore.fill(rows, node, end);
      row.fill(rows + size / 2, node, end);
      ends.fill(node, rows, (rows += size));
      node = end;
    } else node++;
  }
  rowsBefore[count] = rows;
  // For now, joinRow is the row of a node's last child.
  for (let node = count - 1; node >= 0; node--) {
    if (!isEnd[node]) row[node] = (row[node + 1]! + joinRow[node]!) / 2;
    if (node > 0) joinRow[parents[node]!] ||= row[node]!;
  }
  joinRow[0] = row[0]!;
  for (let node = 1; node < count; node++) joinRow[node] = row[parents[node]!]!;
  for (let node = 1; node < count; node++) {
    const [parent, sibling] = [parents[node]!, after[node]!];
    if (sibling === after[parent]) continue;
    if (row[sibling]! < row[parent]!) joinRow[node] = row[sibling]!;
    if (row[node]! > row[parent]!) joinRow[sibling] = row[node]!;
  }
  return { after, isEnd, ends: ends.subarray(0, rows), rowsBefore, row, joinRow };
}

function greatestBelow(parents: Int32Array, values: Float64Array, step: number): Float64Array {
  const greatest = values.slice();
  for (let node = parents.length - 1; node > 0; node--) {
    greatest[parents[node]!] = Math.max(greatest[parents[node]!]!, greatest[node]! + step);
  }
  return greatest;
}

/** A branch of negative or unknown length is drawn at zero. With no `lengths`, each is 1. */
export function scaledDepths(parents: Int32Array, lengths?: Float64Array): Depths {
  const depth = new Float64Array(parents.length);
  for (let node = 1; node < parents.length; node++) {
    depth[node] = depth[parents[node]!]! + (lengths ? (lengths[node]! > 0 ? lengths[node]! : 0) : 1);
  }
  return { depth, reach: greatestBelow(parents, depth, 0) };
}

function linedUp(heights: Float64Array): Depths {
  const total = heights[0]!;
  return {
    depth: heights.map((height) => total - height),
    reach: new Float64Array(heights.length).fill(total),
  };
}

/** A cladogram: the tips line up, and each node lies one step before its nearest child. */
export function levelDepths({ parents }: Tree): Depths {
  return linedUp(greatestBelow(parents, new Float64Array(parents.length), 1));
}

/** A slanted cladogram, in which each clade is a triangle, so that no branches cross. */
export function triangular({ after, rowsBefore, row }: Rows): Depths & { row: Float64Array } {
  const size = (node: number): number => Math.max(1, rowsBefore[after[node]!]! - rowsBefore[node]!);
  return {
    ...linedUp(row.map((_, node) => size(node) - 1)),
    row: row.map((_, node) => rowsBefore[node]! + size(node) / 2),
  };
}

/** For a slanted phylogram: each fork lies where its first child's rows meet its last child's, so that no branches cross. */
export function innermostRows({ parents }: Tree, { after, isEnd, rowsBefore, row }: Rows): Float64Array {
  const inner = row.slice();
  for (let node = parents.length - 1; node > 0; node--) {
    const parent = parents[node]!;
    if (isEnd[parent] || after[node] !== after[parent]) continue;
    inner[parent] =
      node === parent + 1 ? inner[node]! : (rowsBefore[after[parent + 1]!]! + rowsBefore[node]!) / 2;
  }
  return inner;
}
