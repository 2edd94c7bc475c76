import type { Fork, Genealogy } from './lineage.ts';

/** The tree of one stretch of the locus. It changes in place to that of the next. */
export class LocalTree {
  left = 0;
  right = 0;
  root = 0;
  /** Of all its branches. */
  length = 0;
  readonly genealogy: Genealogy;
  /** By node; stale for one that is not in the tree. */
  readonly forkOf: Fork[] = [];
  /** Its forks, and the lengths of their branches, added up. */
  #forks: Fork[] = [];
  readonly #sums: Float64Array;
  /** The forks that are still to come, the next one last. */
  readonly #waiting: Fork[];

  constructor(genealogy: Genealogy) {
    this.genealogy = genealogy;
    this.#waiting = genealogy.forks.toSorted((a, b) => b.left - a.left);
    this.#sums = new Float64Array(genealogy.samples - 1);
    this.forkOf.length = genealogy.times.length;
  }

  /** Returns false after the last. */
  advance(): boolean {
    const [{ times }, waiting, left] = [this.genealogy, this.#waiting, this.right];
    const forks = (this.#forks = this.#forks.filter(({ right }) => right > left));
    while (waiting.at(-1)?.left === left) forks.push(waiting.pop()!);
    let right = Infinity;
    let root = 0;
    let length = 0;
    for (let at = 0; at < forks.length; at++) {
      const fork = forks[at]!;
      this.forkOf[fork.parent] = fork;
      if (fork.right < right) right = fork.right;
      if (fork.parent > root) root = fork.parent;
      this.#sums[at] = length += 2 * times[fork.parent]! - times[fork.first]! - times[fork.second]!;
    }
    Object.assign(this, { left, right, root, length });
    return forks.length > 0;
  }

  /** The node below the point that lies at a share of the tree's length. */
  nodeAt(share: number): number {
    const [sums, { times }] = [this.#sums, this.genealogy];
    const point = share * this.length;
    let low = 0;
    // Without a branch, which the processor could not predict.
    for (let left = sums.length; left > 1; left -= left >> 1)
      low += (left >> 1) * Number(sums[low + (left >> 1) - 1]! <= point);
    const { parent, first, second } = this.#forks[low]!;
    return sums[low]! - point <= times[parent]! - times[first]! ? first : second;
  }

  newick(labels: readonly string[], rootLength: string = ''): string {
    const { times, samples } = this.genealogy;
    const pieces: string[] = [];
    const lengthOf = (parent: number, child: number): string =>
      `:${Number((times[parent]! - times[child]!).toPrecision(7))}`;
    const stack: (number | string)[] = [`${rootLength};`, this.root];
    for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
      if (typeof next === 'string' || next < samples)
        pieces.push(typeof next === 'string' ? next : labels[next]!);
      else {
        const { first, second } = this.forkOf[next]!;
        stack.push(`${lengthOf(next, second)})`, second, `${lengthOf(next, first)},`, first, '(');
      }
    }
    return pieces.join('');
  }
}
