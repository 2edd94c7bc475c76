import type { NodeRanges } from '@egps/figures';
import { combineRanges, hasAny, nodesIn } from '@egps/figures/internal';
import type { Highlight, PreparedTree } from '@egps/figures/internal';

/** The `selection` of an `egps-select` event from `<egps-tree>`. */
export interface TreeSelection {
  /** The first node that is selected, as its index in the tree's arrays. */
  node: number;
  label: string;
  /** The names of the selected tips. */
  tips: string[];
  /** All the selected nodes. */
  nodes: NodeRanges;
}

/** What a click selects: a clade, only its branches or its labels, or one node with its branch. */
export type Scope = 'clade' | 'branches' | 'labels' | 'node';

/** The selected nodes of one tree. */
export class Selection {
  nodes: NodeRanges = [];
  scope: Scope;
  readonly #prepared: PreparedTree;
  readonly #onChange: () => void;

  constructor(prepared: PreparedTree, scope: Scope = 'clade', onChange: () => void) {
    [this.#prepared, this.scope, this.#onChange] = [prepared, scope, onChange];
  }

  get isEmpty(): boolean {
    return this.nodes.length === 0;
  }

  get first(): number | undefined {
    return this.nodes[0]?.[0];
  }

  /** The selected nodes that have no selected ancestor. */
  get heads(): number[] {
    const heads: number[] = [];
    let next = 0;
    for (const [first, last] of this.nodes)
      for (let node = Math.max(first, next); node <= last; node = next = this.#prepared.after[node]!)
        heads.push(node);
    return heads;
  }

  /** The selected tips, or else those of the selected nodes' clades. */
  get tips(): number[] {
    const tipsOf = (nodes: NodeRanges): number[] => nodesIn(nodes, (node) => this.#prepared.isTip(node));
    const own = tipsOf(this.nodes);
    return own.length > 0 ? own : tipsOf(this.heads.map((node) => this.cladeOf(node)));
  }

  get highlight(): Highlight {
    return {
      branches: this.scope === 'labels' ? [] : this.nodes,
      labels: this.scope === 'branches' ? [] : this.nodes,
    };
  }

  get detail(): TreeSelection | null {
    const [{ first: node, nodes }, { labels }] = [this, this.#prepared.tree];
    return node === undefined
      ? null
      : { node, label: labels[node]!, tips: this.tips.map((tip) => labels[tip]!), nodes };
  }

  cladeOf(node: number): [number, number] {
    return [node, this.#prepared.after[node]! - 1];
  }

  has(node: number): boolean {
    return hasAny(this.nodes, node);
  }

  /** Returns whether that was a change. */
  set(nodes: NodeRanges): boolean {
    if (nodes === this.nodes || String(nodes) === String(this.nodes)) return false;
    this.nodes = nodes;
    this.#onChange();
    return true;
  }

  add(nodes: NodeRanges): void {
    this.set(combineRanges(this.nodes, nodes, (old, added) => old || added));
  }

  /** With `toggles`, it joins the others, or leaves them. */
  pick(node: number, toggles: boolean = false): void {
    const picked: NodeRanges = [this.scope === 'node' ? [node, node] : this.cladeOf(node)];
    if (!toggles) this.set(picked);
    else if (this.has(node)) this.set(combineRanges(this.nodes, picked, (old, gone) => old && !gone));
    else this.add(picked);
  }
}
