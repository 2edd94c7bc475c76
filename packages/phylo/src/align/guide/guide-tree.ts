import { Linker } from '../../linkage/linker.ts';

/** The sequences are the nodes from 0. Each merge makes the next node, after its children; the last is the root. */
export interface GuideTree {
  left: Int32Array;
  right: Int32Array;
  /** Of each sequence: a whole number, so that sums of them are exact. It is small for one with close relatives. */
  weights: Float32Array;
}

/** Sums up to 2²⁴ are exact in single precision. */
const TOTAL_WEIGHT = 1 << 22;

/** UPGMA on a lower triangle. Each branch's length is shared by the sequences under it (Thompson, Higgins and Gibson 1994). */
export function guideTree(count: number, triangle: readonly Float32Array[]): GuideTree {
  const linker = new Linker(count, true);
  let filled = 0;
  for (const part of triangle) {
    linker.distances.set(part, filled);
    filled += part.length;
  }
  const { left, right, heights } = linker.link('average', () => undefined);
  const sizes = cladeSizes({ left, right });
  const shares = new Float64Array(2 * count - 1);
  for (let merge = count - 2; merge >= 0; merge--) {
    for (const child of [left[merge]!, right[merge]!]) {
      const length = Math.max(0, heights[merge]! - (child < count ? 0 : heights[child - count]!));
      shares[child] = shares[count + merge]! + (length + 1e-6) / sizes[child]!;
    }
  }
  const own = shares.subarray(0, count);
  const total = own.reduce((sum, share) => sum + share, 0);
  return {
    left,
    right,
    weights: Float32Array.from(own, (share) => Math.ceil((TOTAL_WEIGHT * share) / total)),
  };
}

/** The number of sequences under each node. */
function cladeSizes({ left, right }: Pick<GuideTree, 'left' | 'right'>): Int32Array {
  const count = left.length + 1;
  const sizes = new Int32Array(2 * count - 1).fill(1);
  for (let merge = 0; merge < left.length; merge++)
    sizes[count + merge] = sizes[left[merge]!]! + sizes[right[merge]!]!;
  return sizes;
}

/** The sequences under each node. */
export function cladesOf(tree: GuideTree): Int32Array[] {
  const count = tree.weights.length;
  const sizes = cladeSizes(tree);
  const starts = new Int32Array(sizes.length);
  for (let merge = count - 2; merge >= 0; merge--) {
    const left = tree.left[merge]!;
    starts[left] = starts[count + merge]!;
    starts[tree.right[merge]!] = starts[left] + sizes[left]!;
  }
  const order = new Int32Array(count);
  for (let tip = 0; tip < count; tip++) order[starts[tip]!] = tip;
  return Array.from(starts, (start, node) => order.subarray(start, start + sizes[node]!));
}
