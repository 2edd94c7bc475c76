import { Kernel, serve } from '@egps/runtime/internal/worker';
import joiningKernel from '../generated/joining-kernel.ts';

interface JoiningKernel {
  start(distances: number, count: number, workspace: number): void;
  join(result: number): void;
}

/** Tips are the nodes from 0 in the order of the matrix. Each join makes the next node; the last is the root. */
export interface Joins {
  parents: Int32Array;
  lengths: Float64Array;
}

const JOINS_PER_REPORT = 64;

const kernel = new Kernel<JoiningKernel>(joiningKernel);
let tips = 0;
let distancesAt = 0;

const jobs = {
  prepare(count: number): void {
    tips = count;
    distancesAt = kernel.reserve(4 * count * (count - 1));
  },

  load({ offset, values }: { offset: number; values: Float64Array }): void {
    new Float64Array(kernel.buffer, distancesAt + 8 * offset, values.length).set(values);
  },

  join(_: undefined, report: (fraction: number) => void): Joins {
    const resultAt = kernel.reserve(32);
    kernel.exports.start(distancesAt, tips, kernel.reserve(24 * tips));
    const result = new Float64Array(kernel.buffer, resultAt, 4);
    const root = Math.max(2, 2 * tips - 3);
    const joins = {
      parents: new Int32Array(root + 1).fill(-1),
      lengths: new Float64Array(root + 1).fill(NaN),
    };
    const nodeIn = Array.from({ length: tips }, (__, slot) => slot);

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

    const [ab = 0, ac = 0, bc = 0] = new Float64Array(kernel.buffer, distancesAt, 3);
    const last = tips === 2 ? [ab, ab] : [ab + ac - bc, ab + bc - ac, ac + bc - ab];
    for (const [slot, twice] of last.entries()) attach(slot, root, twice / 2);
    return joins;
  },
};

export type JoiningJobs = typeof jobs;
serve(jobs);
