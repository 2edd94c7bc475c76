/**
 * A tree as arrays by node. Nodes are in preorder: the root is 0,
 * and each node is followed by its whole subtree, children from first to last.
 */
export interface Tree {
  /** −1 for the root. */
  parents: Int32Array;
  /** The length of the branch above each node; NaN where none is given. */
  lengths: Float64Array;
  /** A tip's name, or an inner node's name or support; empty where none is given. */
  labels: string[];
  /** Bracketed comments, such as NHX annotations, by node and with their brackets. */
  comments?: Map<number, string>;
  /** As a NEXUS file names it. */
  name?: string;
  /** Where the file, or the method that built it, says so. */
  rooted?: boolean;
}

export function isTip({ parents }: Tree, node: number): boolean {
  return parents[node + 1] !== node;
}

export function countTips(tree: Tree): number {
  return tree.parents.reduce((tips, _, node) => tips + Number(isTip(tree, node)), 0);
}

/** The sum of the branch lengths without the root's; undefined if there are none. */
export function totalLength({ lengths }: Tree): number | undefined {
  const given = lengths.subarray(1).filter((length) => !Number.isNaN(length));
  return given.length > 0 ? given.reduce((sum, length) => sum + length, 0) : undefined;
}
