import type { Figure, Frame, Scene, TreeView } from '@egps/figures';
import { completeTreeView, moveSpan, nodeAt, TreeLayout, WHOLE } from '@egps/figures/internal';
import type { TreeDrawing } from '@egps/figures/internal';
import { describeSource, detectFormat, readTrees, writeNewick } from '@egps/formats';
import type { Tree } from '@egps/formats';
import type { InputOptions, TreeOptions, TreeReport } from '@egps/phylo';
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import { textBlob } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import { readSaved } from '../core/saved.ts';
import { PhyloRunner } from '../phylo/runner.ts';
import type { Finished, PhyloFiles } from '../phylo/runner.ts';
import { tick } from '../ui/controls.ts';
import { CopyCommand } from '../ui/copy-command.ts';
import { checkTree } from './check-tree.ts';
import { nodeDetails, selectionOf } from './node-details.ts';

const FEWEST_ROWS = 3;
const NARROWEST_DEPTH = 1e-6;

const BUILT_FROM = [
  'fasta',
  'clustal',
  'msf',
  'mega',
  'paml',
  'phylip',
  'stockholm',
  'nexus',
  'dist',
  'maf',
  'vcf',
];

const SWITCHES = [
  ['branchLengths', 'Branches to scale', 'Off lines the tips up, as in a cladogram.'],
  ['tipLabels', 'Tip labels', 'They appear where there is room for them.'],
  ['nodeLabels', 'Support and node labels', 'They appear on the branches that are long enough.'],
] as const;

/**
 * Shows a tree or a saved view, or builds the tree of an alignment, a distance matrix, MAF files or VCFs.
 *
 * @event egps-select - A node was clicked. The selection is a `TreeSelection`.
 */
export class EgpsTree extends FigureElement<Tree, TreeView, TreeDrawing> {
  /** Whether a NEXUS file that has both an alignment and trees gets a new tree. */
  @property({ type: Boolean }) builds = false;

  @state() private treeLayout: TreeLayout | undefined;
  @state() private crowded = false;

  readonly #builder = new PhyloRunner<TreeReport>(
    this,
    async () => (await import('@egps/phylo')).treeAnalysis,
  );
  readonly #copy = new CopyCommand(this);
  #built: Finished<TreeReport> | undefined;
  #selected: number | undefined;

  /** The tree that is shown. */
  get tree(): Tree | undefined {
    return this.treeLayout?.tree;
  }

  get layout(): TreeView['layout'] {
    return this.view.layout;
  }
  @property() set layout(layout: TreeView['layout']) {
    this.attempt(() => void (this.view = { ...this.view, layout }))();
  }

  /** How a tree is built. Setting them builds it again. */
  get options(): TreeOptions & InputOptions {
    return this.#builder.form.values;
  }
  @property({ attribute: false }) set options(options: TreeOptions & InputOptions) {
    this.#builder.form.values = { ...options };
    if (this.#builder.sources) this.reopen();
  }

  get files(): PhyloFiles {
    return this.#builder.form.files;
  }
  @property({ attribute: false }) set files(files: PhyloFiles) {
    this.#builder.form.setFiles(files);
    if (this.#builder.sources) this.reopen();
  }

  get model(): TreeOptions['model'] {
    return this.options.model;
  }
  @property() set model(model: TreeOptions['model']) {
    this.options = { ...this.options, model: model ?? undefined };
  }

  protected get hasContent(): boolean {
    return this.treeLayout !== undefined;
  }

  protected override get notes(): readonly string[] {
    return [...(this.#built?.notes ?? []), ...(this.crowded ? ["Zoom in to see the tips' labels."] : [])];
  }

  protected get fitted(): Partial<TreeView> {
    return { across: WHOLE, down: WHOLE };
  }

  protected completeView(view: Partial<TreeView>): TreeView {
    return completeTreeView(view);
  }

  protected clear(): void {
    this.treeLayout = this.#built = this.#builder.sources = undefined;
    this.plot.invalidate();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    if ('model' in input) return this.#show(checkTree(input.model), task);
    const [source] = input.sources;
    const { format } = await detectFormat(source, task);
    task.signal.throwIfAborted();
    const contents =
      format === 'nexus' || format === 'mega' ? await describeSource(source, {}, task) : undefined;
    const hasTrees =
      contents?.type === 'tree' ||
      (contents?.type === 'alignment' && contents.trees !== undefined && !this.builds);
    if (BUILT_FROM.includes(format ?? '') && !hasTrees) {
      await this.#builder.open(input.sources, format === 'dist' || contents?.type === 'distances', task);
      await this.#build(task);
    } else if (format === 'saved-view') {
      const { data, view } = await readSaved('tree', source, task);
      this.#show(data, task, view);
    } else {
      const trees = await readTrees(source, task);
      if (trees.length > 1)
        task.onWarning?.(`${source.name} has ${grouped(trees.length)} trees. This is the first.`);
      this.#show(trees[0]!, task);
    }
  }

  protected draw(frame: Frame): TreeDrawing | undefined {
    const drawing = this.treeLayout?.draw(this.view, frame, this.#selected);
    this.crowded = drawing?.crowded ?? false;
    return drawing;
  }

  protected printedIn({ width, height }: Frame): Scene {
    const layout = this.treeLayout!;
    return layout.draw(this.view, { width, height: layout.heightForLabels(this.view, height) }).scene;
  }

  protected get figure(): Figure {
    return { kind: 'tree', data: this.tree!, view: this.view };
  }

  /** Zooming spreads the tips, so that they stay in view; sideways it stretches the branches. */
  protected moved(
    { factor, x, y, dx, dy, sideways }: Move,
    { placement: { box, tips }, treeWidth }: TreeDrawing,
  ): Partial<TreeView> {
    const across = {
      factor: sideways ? factor : 1,
      anchor: Math.min(1, (x - box.x) / treeWidth),
      shift: dx / treeWidth,
    };
    const down = { factor: sideways ? 1 : factor, anchor: (y - box.y) / box.height, shift: dy / box.height };
    return {
      across: moveSpan(this.view.across, across, NARROWEST_DEPTH),
      down: moveSpan(this.view.down, down, FEWEST_ROWS / tips.length),
    };
  }

  protected tooltipAt({ x, y }: Point, { placement }: TreeDrawing): Tooltip | undefined {
    const node = nodeAt(placement, x, y);
    return node === undefined ? undefined : { content: nodeDetails(this.treeLayout!, node) };
  }

  protected selectAt({ x, y }: Point, { placement }: TreeDrawing): void {
    const node = nodeAt(placement, x, y);
    if (node === this.#selected) return;
    this.#selected = node;
    this.plot.invalidate();
    emit(this, 'egps-select', { selection: node === undefined ? null : selectionOf(this.treeLayout!, node) });
  }

  protected renderTools(): Content {
    const newick = this.saveItem('Tree as Newick', 'nwk', () => textBlob([writeNewick(this.tree!), '\n']));
    return html`${this.zoomButtons()}
      <span class="row end">${this.#copy.render(this.#built?.command)}${this.saveMenu(newick)}</span>`;
  }

  protected renderPanel(): Content {
    const switches = SWITCHES.filter(([key]) => key !== 'branchLengths' || this.treeLayout?.hasLengths).map(
      ([key, label, help]) =>
        this.#builder.form.field(
          tick(label, this.view[key], (on) => this.changeView({ [key]: on })),
          { label, help },
          nothing,
        ),
    );
    return html`${this.#builder.render('Build the tree', () => this.job.run((task) => this.#build(task)))}
    ${
      this.hasContent
        ? html`<section>
            <h3>Show</h3>
            ${switches}
          </section>`
        : nothing
    }`;
  }

  async #build(task: JobTask): Promise<void> {
    const built = await this.#builder.run(task);
    this.#show(built.result.tree, task);
    this.#built = built;
  }

  #show(tree: Tree, { signal }: JobTask, saved?: TreeView): void {
    signal.throwIfAborted();
    this.treeLayout = new TreeLayout(tree);
    this.#selected = undefined;
    this.showNew(saved);
  }
}
