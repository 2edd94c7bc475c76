import type { Tree } from '@egps/formats';
import { labelWithSupport, splitComment, supportLabel, supportOf } from '@egps/formats/internal';

/** A new tree, and where its parts were in the old one: by new node, an old node or −1. */
export interface TreeEdit {
  tree: Tree;
  nodeOrigins: Int32Array;
  /** The old node that had this node's branch above it. It differs where a new root turns branches round. */
  branchOrigins: Int32Array;
}

/** All that belongs to a branch, and so moves with it. */
export interface Branch {
  origin: number;
  length: number;
  support: string;
  comment: string;
}

export const NONE = -1;

export function requireNode({ parents }: Tree, node: number): void {
  if (!(Number.isInteger(node) && node >= 0 && node < parents.length))
    throw new RangeError(`The tree has no node ${node}.`);
}

/** A tree being edited, as linked lists. Nodes keep their numbers until `finish`, and the source is left as it is. */
export class Draft {
  readonly parents: Int32Array;
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly lengths: Float64Array;
  readonly #last: Int32Array;
  readonly #previous: Int32Array;
  readonly #labels: string[];
  readonly #comments: Map<number, string>;
  readonly #branchOrigins: Int32Array;
  readonly #source: Tree;

  /** `room` is the number of nodes that may be added. */
  constructor(source: Tree, room: number = 0) {
    const count = source.parents.length;
    const links = (): Int32Array => new Int32Array(count + room).fill(NONE);
    [this.parents, this.first, this.next] = [links(), links(), links()];
    [this.#last, this.#previous, this.#branchOrigins] = [links(), links(), links()];
    this.lengths = new Float64Array(count + room).fill(NaN);
    this.lengths.set(source.lengths);
    [this.#source, this.#labels, this.#comments] = [source, source.labels.slice(), new Map(source.comments)];
    for (let node = 0; node < count; node++) {
      this.#branchOrigins[node] = node;
      if (node > 0) this.insert(node, source.parents[node]!);
    }
  }

  /** A new node, not yet attached. */
  add(label: string = '', length: number = NaN, comment?: string): number {
    const node = this.#labels.push(label) - 1;
    this.lengths[node] = length;
    if (comment) this.#comments.set(node, comment);
    return node;
  }

  children(node: number): number[] {
    const children: number[] = [];
    for (let child = this.first[node]!; child !== NONE; child = this.next[child]!) children.push(child);
    return children;
  }

  hasOneChild(node: number): boolean {
    return this.first[node] !== NONE && this.first[node] === this.#last[node];
  }

  detach(node: number): void {
    const [parent, previous, next] = [this.parents[node]!, this.#previous[node]!, this.next[node]!];
    if (parent === NONE) return;
    if (previous === NONE) this.first[parent] = next;
    else this.next[previous] = next;
    if (next === NONE) this.#last[parent] = previous;
    else this.#previous[next] = previous;
    this.parents[node] = this.#previous[node] = this.next[node] = NONE;
  }

  /** Moves a node under a parent, by default as its last child. */
  insert(node: number, parent: number, before: number = NONE): void {
    this.detach(node);
    const previous = before === NONE ? this.#last[parent]! : this.#previous[before]!;
    this.parents[node] = parent;
    this.#previous[node] = previous;
    this.next[node] = before;
    if (previous === NONE) this.first[parent] = node;
    else this.next[previous] = node;
    if (before === NONE) this.#last[parent] = node;
    else this.#previous[before] = node;
  }

  /** Puts a node in the place of another, which is detached. */
  replace(old: number, node: number): void {
    if (this.parents[old] === NONE) this.detach(node);
    else this.insert(node, this.parents[old]!, old);
    this.detach(old);
  }

  /** The branch above a node of the source, as it was there. */
  sourceBranch(node: number): Branch {
    const source = this.#source;
    const comment = splitComment(source.comments?.get(node) ?? '')[1];
    return { origin: node, length: source.lengths[node]!, support: supportLabel(source, node), comment };
  }

  /** Gives a node of the source another branch. It keeps its name, unless one is given. */
  setBranch(node: number, { origin, length, support, comment }: Branch, name?: string): void {
    const source = this.#source;
    const ownName = name ?? (supportLabel(source, node) ? '' : source.labels[node]!);
    const [label, supportComment] = labelWithSupport(ownName, support);
    const whole = splitComment(source.comments?.get(node) ?? '')[0] + comment + supportComment;
    [this.#labels[node], this.lengths[node], this.#branchOrigins[node]] = [label, length, origin];
    if (whole) this.#comments.set(node, whole);
    else this.#comments.delete(node);
  }

  /** Takes out a node with one child, which gets both branches as one. Returns the child. */
  dissolve(node: number): number {
    const child = this.first[node]!;
    const [above, own] = [this.lengths[node]!, this.lengths[child]!];
    const upper = this.#branchOrigins[node]!;
    const lacksSupport = this.first[child] !== NONE && !supportOf(this.#source, child);
    if (lacksSupport && supportOf(this.#source, upper))
      this.setBranch(child, { ...this.sourceBranch(upper), origin: child });
    this.lengths[child] = Number.isNaN(own) ? above : own + (above || 0);
    this.replace(node, child);
    return child;
  }

  /** The tree under `root`, numbered in preorder. */
  finish(root: number): TreeEdit {
    const order = new Int32Array(this.#labels.length);
    const places = new Int32Array(order.length);
    let count = 0;
    for (let node = root; ;) {
      places[node] = count;
      order[count++] = node;
      if (this.first[node] !== NONE) {
        node = this.first[node]!;
        continue;
      }
      while (node !== root && this.next[node] === NONE) node = this.parents[node]!;
      if (node === root) break;
      node = this.next[node]!;
    }
    const [parents, nodeOrigins, branchOrigins] = [
      new Int32Array(count),
      new Int32Array(count),
      new Int32Array(count),
    ];
    const [lengths, labels, comments] = [new Float64Array(count), [] as string[], new Map<number, string>()];
    for (let place = 0; place < count; place++) {
      const node = order[place]!;
      parents[place] = place === 0 ? NONE : places[this.parents[node]!]!;
      lengths[place] = this.lengths[node]!;
      labels.push(this.#labels[node]!);
      nodeOrigins[place] = node < this.#source.parents.length ? node : NONE;
      branchOrigins[place] = this.#branchOrigins[node]!;
      if (this.#comments.size > 0 && this.#comments.has(node)) comments.set(place, this.#comments.get(node)!);
    }
    const { comments: _old, ...rest } = this.#source;
    return {
      tree: { ...rest, parents, lengths, labels, ...(comments.size > 0 && { comments }) },
      nodeOrigins,
      branchOrigins,
    };
  }
}
