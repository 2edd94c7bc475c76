import { Kernel } from '@egps/runtime/internal/worker';
import joiningKernel from '../generated/joining-kernel.ts';
import { Linker } from '../linkage/linker.ts';
import { emptyJoins, JOINS_PER_REPORT } from './joins.ts';
import type { Joins, Report, TreeMethod } from './joins.ts';
import { swiftJoining } from './swift.ts';
import { upgma } from './upgma.ts';

interface JoiningKernel {
  start(distances: number, count: number, workspace: number, variances: number): void;
  join(result: number): void;
}

/** Holds one triangle of distances, and makes a tree of it. */
export class Joiner {
  readonly #kernel = new Kernel<JoiningKernel>(joiningKernel);
  readonly #linkageKernel = Linker.kernel();
  #linker: Linker | undefined;
  #method: TreeMethod = 'nj';
  #tips = 0;
  #distances = new Float64Array();

  /** Gives the triangle to fill in. */
  start(tips: number, method: TreeMethod): Float64Array {
    this.#linker = method === 'upgma' ? new Linker(tips, false, this.#linkageKernel) : undefined;
    if (this.#linker) return this.#linker.distances as Float64Array;
    this.#kernel.clear();
    const address = this.#kernel.reserve(4 * tips * (tips - 1));
    [this.#tips, this.#method] = [tips, method];
    return (this.#distances = new Float64Array(this.#kernel.buffer, address, (tips * (tips - 1)) / 2));
  }

  join(report: Report): Joins {
    if (this.#linker) return upgma(this.#linker, report);
    return this.#method === 'snj'
      ? swiftJoining(this.#distances, this.#tips, report)
      : this.#joinNeighbors(report);
  }

  #joinNeighbors(report: Report): Joins {
    const [kernel, tips, { byteOffset, byteLength }] = [this.#kernel, this.#tips, this.#distances];
    const resultAt = kernel.reserve(32);
    kernel.exports.start(
      byteOffset,
      tips,
      kernel.reserve(24 * tips),
      this.#method === 'bionj' ? kernel.reserve(byteLength) : 0,
    );
    const result = new Float64Array(kernel.buffer, resultAt, 4);
    const root = Math.max(2, 2 * tips - 3);
    const joins = emptyJoins(root + 1);
    const nodeIn = Array.from({ length: tips }, (_, slot) => slot);

    function attach(slot: number, parent: number, length: number): void {
      joins.parents[nodeIn[slot]!] = parent;
      joins.lengths[nodeIn[slot]!] = length;
    }

    for (let node = tips; node < root; node++) {
      kernel.exports.join(resultAt);
      const [high = 0, low = 0, toHigh = 0, toLow = 0] = result;
      attach(high, node, toHigh);
      attach(low, node, toLow);
      nodeIn[low] = node;
      nodeIn[high] = nodeIn.at(-1)!;
      nodeIn.pop();
      if (node % JOINS_PER_REPORT === 0) report(1 - (nodeIn.length / tips) ** 2);
    }

    const [ab = 0, ac = 0, bc = 0] = new Float64Array(kernel.buffer, byteOffset, 3);
    const last = tips === 2 ? [ab, ab] : [ab + ac - bc, ab + bc - ac, ac + bc - ab];
    for (const [slot, twice] of last.entries()) attach(slot, root, twice / 2);
    return joins;
  }
}
