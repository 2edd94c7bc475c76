import type { NodeRanges, TreeData, TreeView } from '@egps/figures';
import { carryRanges, carryStyles, joinStyles, PreparedTree, WHOLE_TREE } from '@egps/figures/internal';
import type { NodeStyles } from '@egps/figures/internal';
import type { Metadata, Tree } from '@egps/formats';
import type { TreeEdit } from '@egps/phylo/edit';
import { History } from '../core/history.ts';
import type { EditorHost } from '../figure/figure-element.ts';
import { Selection } from './selection.ts';

interface Step extends Pick<TreeData, 'trees' | 'metadata'> {
  view: TreeView;
  selected: NodeRanges;
}

/** Old trees are kept for undoing up to so many nodes in all, or about 400 MB. */
const MOST_KEPT_NODES = 20e6;

function countMarks({ marks }: NodeStyles): number {
  return marks.reduce(
    (count, { bar, shade }) => count + Number(bar !== undefined) + Number(shade !== undefined),
    0,
  );
}

/** The trees of one file with their table, the selection, and the steps to undo. Trees and views are never changed in place. */
export class TreeEditor {
  trees: readonly Tree[];
  metadata: Metadata | undefined;
  /** What the last edit did beyond what was asked. */
  remarks: string[] = [];
  readonly history: History<Step> = new History();
  readonly #host: EditorHost<TreeView>;
  #current: { prepared: PreparedTree; selection: Selection } | undefined;

  constructor({ trees, metadata }: TreeData, host: EditorHost<TreeView>) {
    [this.trees, this.metadata, this.#host] = [trees, metadata, host];
  }

  /** A page may name a tree past the last. */
  get view(): TreeView {
    const view = this.#host.view();
    return view.tree < this.trees.length ? view : { ...view, tree: this.trees.length - 1 };
  }

  get tree(): Tree {
    return this.trees[this.view.tree]!;
  }

  get prepared(): PreparedTree {
    return this.#shown().prepared;
  }

  get selection(): Selection {
    return this.#shown().selection;
  }

  /** Changes settings, as a step to undo. Another layout or tree is shown whole. */
  change(settings: Partial<TreeView>, gesture?: string): void {
    const { view } = this;
    if (
      Object.entries(settings).every(
        ([key, value]) => JSON.stringify(value) === JSON.stringify(view[key as keyof TreeView]),
      )
    )
      return;
    const isOther =
      (settings.layout ?? view.layout) !== view.layout || (settings.tree ?? view.tree) !== view.tree;
    this.#apply({}, { ...(isOther && WHOLE_TREE), ...settings }, undefined, gesture);
  }

  /** Replaces the tree. Styles, marks and the selection follow their nodes. */
  edit(
    edit: TreeEdit,
    more: {
      styles?: NodeStyles;
      select?: NodeRanges;
      metadata?: Metadata | undefined;
      remarks?: string[];
    } = {},
  ): void {
    const { view, selection } = this;
    const isTurned = edit.branchOrigins.some((origin, node) => origin !== edit.nodeOrigins[node]);
    let styles = joinStyles(view, carryStyles(view, edit, view.tree), view.tree);
    const lost = isTurned && countMarks(styles) < countMarks(view);
    if (more.styles) styles = joinStyles(styles, more.styles);
    const selected = more.select ?? (isTurned ? [] : carryRanges(selection.nodes, edit.nodeOrigins));
    this.#apply(
      { trees: this.trees.with(view.tree, edit.tree), metadata: more.metadata ?? this.metadata },
      styles,
      selected,
    );
    this.remarks = [
      ...(more.remarks ?? []),
      ...(lost ? ['A bar or a shade was removed, as the new root splits its clade.'] : []),
    ];
  }

  /** Adds trees after the last, and shows the first of them. */
  append(trees: readonly Tree[], styles?: NodeStyles): void {
    const settings = { ...(styles && joinStyles(this.view, styles)), ...WHOLE_TREE, tree: this.trees.length };
    this.#apply({ trees: [...this.trees, ...trees] }, settings);
  }

  setMetadata(metadata: Metadata | undefined, settings: Partial<TreeView>): void {
    this.#apply({ metadata }, settings);
  }

  undo(): void {
    this.#restore(this.history.undo(this.#step()));
  }

  redo(): void {
    this.#restore(this.history.redo(this.#step()));
  }

  #shown(): { prepared: PreparedTree; selection: Selection } {
    const [last, { tree, metadata }] = [this.#current, this];
    if (last?.prepared.tree === tree && last.prepared.metadata === metadata) return last;
    const prepared = new PreparedTree(tree, metadata);
    const selection =
      last?.prepared.tree === tree
        ? last.selection
        : new Selection(prepared, last?.selection.scope, () => this.#host.selected());
    return (this.#current = { prepared, selection });
  }

  #step(): Step {
    return { trees: this.trees, metadata: this.metadata, view: this.view, selected: this.selection.nodes };
  }

  #apply(
    data: Partial<TreeData>,
    settings: Partial<TreeView>,
    selected?: NodeRanges,
    gesture?: string,
  ): void {
    this.history.record(this.#step(), gesture);
    this.history.trim(MOST_KEPT_NODES, ({ trees, view }, later) =>
      trees[view.tree] === later.trees[view.tree] ? 0 : trees[view.tree]!.parents.length,
    );
    this.#become(data, settings, selected);
  }

  /** What is in view stays so, unless the step is of another layout or tree. */
  #restore(step: Step | undefined): void {
    if (!step) return;
    const { across, down, zoom, center, layout, tree } = this.view;
    const isSame = step.view.layout === layout && step.view.tree === tree;
    this.#become(
      { trees: step.trees, metadata: step.metadata },
      { ...step.view, ...(isSame && { across, down, zoom, center }) },
      step.selected,
    );
  }

  #become(data: Partial<TreeData>, settings: Partial<TreeView>, selected: NodeRanges | undefined): void {
    const before = this.selection;
    Object.assign(this, data, { remarks: [] });
    this.#host.changed(settings);
    if (!this.selection.set(selected ?? this.selection.nodes) && before !== this.selection && !before.isEmpty)
      this.#host.selected();
  }
}
