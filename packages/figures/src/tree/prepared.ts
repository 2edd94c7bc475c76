import type { Metadata, Tree } from '@egps/formats';
import { supportLabel } from '@egps/formats/internal';
import { Memo } from '../memo.ts';
import type { LegendBlock } from '../scene/side-legend.ts';
import { coloringOf, spreadUpward } from './coloring.ts';
import type { Coloring } from './coloring.ts';
import { TreeColumns } from './columns.ts';
import { innermostRows, levelDepths, rowsOf, scaledDepths, subtreeEnds, triangular } from './coordinates.ts';
import type { Depths, Rows } from './coordinates.ts';
import type { Skeleton } from './placement.ts';
import { RadialShape } from './radial.ts';
import { applyRules } from './styles.ts';
import type { NodeLooks } from './styles.ts';
import { fullSupport, supportLegend } from './support.ts';
import { collapsedLabel, TipLabels } from './tip-labels.ts';
import { lanesOf } from './tracks.ts';
import type { Lane } from './tracks.ts';
import { isShown } from './view.ts';
import type { BranchStyle, LabelStyle, NodeMark, TreeView } from './view.ts';

/** A root edge of no length is drawn at this share of the tree's depth. */
const DEFAULT_LEAD = 0.04;

/** What is worked out for a whole tree. Each part is kept until its settings change, so a frame costs only what is in view. */
export class PreparedTree {
  readonly tree: Tree;
  readonly metadata: Metadata | undefined;
  readonly columns: TreeColumns;
  /** By node, the first node after its subtree. */
  readonly after: Int32Array;
  readonly hasLengths: boolean;
  readonly #scaled: Depths;
  readonly #rows = new Memo<Rows>();
  readonly #depths = new Memo<Depths>();
  readonly #radial = new Memo<RadialShape>();
  readonly #branches = new Memo<NodeLooks<BranchStyle>>();
  readonly #labels = new Memo<NodeLooks<LabelStyle>>();
  readonly #tipLabels = new Memo<TipLabels>();
  readonly #tipColors = new Memo<Coloring | undefined>();
  readonly #branchColors = new Memo<Coloring | undefined>();
  readonly #lanes = new Memo<Lane[]>();
  readonly #fullSupport = new Memo<number | undefined>();
  #tipsBefore: Int32Array | undefined;

  constructor(tree: Tree, metadata?: Metadata) {
    [this.tree, this.metadata, this.columns] = [tree, metadata, new TreeColumns(tree, metadata)];
    this.after = subtreeEnds(tree);
    this.#scaled = scaledDepths(tree.parents, tree.lengths);
    this.hasLengths = this.#scaled.reach[0]! > 0;
  }

  isTip(node: number): boolean {
    return this.after[node] === node + 1;
  }

  tipsIn(node: number): number {
    if (!this.#tipsBefore) {
      const before = (this.#tipsBefore = new Int32Array(this.after.length + 1));
      for (let at = 0; at < this.after.length; at++) before[at + 1] = before[at]! + Number(this.isTip(at));
    }
    return this.#tipsBefore[this.after[node]!]! - this.#tipsBefore[node]!;
  }

  /** An inner node's label is no name if it is a support value. */
  nameOf(node: number): string {
    return supportLabel(this.tree, node) ? '' : this.tree.labels[node]!;
  }

  isToScale(view: TreeView): boolean {
    return view.branchLengths && this.hasLengths;
  }

  /** The marks of this tree, but for those inside a collapsed clade. */
  marks(view: TreeView): NodeMark[] {
    const own = view.marks
      .filter((mark) => isShown(mark, view) && mark.node < this.after.length)
      .sort((a, b) => a.node - b.node);
    let hiddenUpTo = 0;
    return own.filter(({ node, collapsed }) => {
      if (node < hiddenUpTo) return false;
      if (collapsed) hiddenUpTo = this.after[node]!;
      return true;
    });
  }

  collapsed(view: TreeView): number[] {
    return this.marks(view).flatMap(({ node, collapsed }) => (collapsed && !this.isTip(node) ? [node] : []));
  }

  skeleton(view: TreeView): Skeleton {
    const { tree } = this;
    const collapsed = this.collapsed(view);
    const rows = this.#rows.get([collapsed], () => rowsOf(tree, this.after, collapsed));
    const depths = this.#depths.get([view.layout, this.isToScale(view), collapsed], () => {
      if (view.layout === 'slanted')
        return this.isToScale(view) ? { ...this.#scaled, row: innermostRows(tree, rows) } : triangular(rows);
      if (this.isToScale(view)) return this.#scaled;
      return view.layout === 'radial' ? scaledDepths(tree.parents) : levelDepths(tree);
    });
    const given =
      this.isToScale(view) && tree.lengths[0]! > 0
        ? tree.lengths[0]!
        : DEFAULT_LEAD * (depths.reach[0]! || 1);
    return { tree, ...rows, ...depths, lead: view.rootEdge && view.layout !== 'radial' ? given : 0 };
  }

  radialShape(view: TreeView): RadialShape {
    return this.#radial.get(
      [this.isToScale(view), this.collapsed(view)],
      () => new RadialShape(this.skeleton(view)),
    );
  }

  branchLooks(view: TreeView): NodeLooks<BranchStyle> {
    return this.#branches.get([view.branchStyles, view.tree], () =>
      applyRules(
        view.branchStyles.filter((rule) => isShown(rule, view)),
        this.after.length,
      ),
    );
  }

  labelLooks(view: TreeView): NodeLooks<LabelStyle> {
    return this.#labels.get([view.labelStyles, view.tree], () =>
      applyRules(
        view.labelStyles.filter((rule) => isShown(rule, view)),
        this.after.length,
      ),
    );
  }

  tipLabels(view: TreeView): TipLabels {
    return this.#tipLabels.get([view.label, view.labelStyles, view.tree, this.collapsed(view)], () => {
      const { styles, placeOf } = this.labelLooks(view);
      const whole = styles.map((style) => ({ ...view.label, ...style }));
      const textOf = (node: number): string =>
        this.isTip(node) ? this.tree.labels[node]! : collapsedLabel(this.nameOf(node), this.tipsIn(node));
      return new TipLabels(this.skeleton(view), textOf, (node) => whole[placeOf(node)]!, view.label);
    });
  }

  tipColors(view: TreeView): Coloring | undefined {
    return this.#tipColors.get([view.colorTips, view.classColors], () =>
      this.#coloring(view.colorTips, view),
    );
  }

  branchColors(view: TreeView): Coloring | undefined {
    return this.#branchColors.get([view.colorBranches, view.classColors], () =>
      this.#coloring(view.colorBranches, view),
    );
  }

  /** A radial tree has no side for them. */
  lanes(view: TreeView): Lane[] {
    if (view.layout === 'radial') return [];
    return this.#lanes.get([view.tracks, view.classColors], () => lanesOf(view, this.columns, this.after));
  }

  /** Undefined unless support is shown as symbols. */
  fullSupport(view: TreeView): number | undefined {
    return view.support === 'circles' || view.support === 'thermometers'
      ? this.#fullSupport.get([], () => fullSupport(this.tree))
      : undefined;
  }

  /** A column that is shown in several ways with the same colours has one legend. */
  legends(view: TreeView): LegendBlock[] {
    const full = this.fullSupport(view);
    const blocks = [this.tipColors(view), this.branchColors(view), ...this.lanes(view)].flatMap(
      (each) => each?.legend ?? [],
    );
    const keyOf = (block: LegendBlock): string => JSON.stringify('ramp' in block ? block : block.title);
    return [
      ...new Map(blocks.map((block) => [keyOf(block), block])).values(),
      ...(full === undefined ? [] : [supportLegend(view, full)]),
    ];
  }

  #coloring(name: string | null, view: TreeView): Coloring | undefined {
    const column = this.columns.get(name);
    return column && spreadUpward(this.tree, coloringOf(column, this.after.length, view.classColors));
  }
}
