import type { Figure, Frame, TreeData, TreeView } from '@egps/figures';
import {
  checkTree,
  completeTreeView,
  GRAIN,
  layOutTree,
  nodeAt,
  nodesIn,
  WHOLE_TREE,
} from '@egps/figures/internal';
import type { TreeDrawing } from '@egps/figures/internal';
import type { Metadata, Tree } from '@egps/formats';
import type { InputOptions, TreeOptions, TreeReport } from '@egps/phylo';
import { grouped, listed } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { AnalysisRun } from '../core/analysis-run.ts';
import { isOn } from '../core/data-element.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import type { JobTask } from '../core/job.ts';
import type { Query } from '../core/query.ts';
import { readSaved } from '../core/saved.ts';
import type { FileLike } from '../core/sources.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import { sheetStyles } from '../figure/sheet.styles.ts';
import { crowdingHint } from '../figure/sheet.ts';
import { phyloFormats, PhyloRunner } from '../phylo/runner.ts';
import type { Finished, PhyloFiles } from '../phylo/runner.ts';
import { Ask } from '../ui/ask.ts';
import { popupStyles } from '../ui/popup-menu.ts';
import { SearchBox } from '../ui/search-box.ts';
import type { Workspace } from './command.ts';
import { TreeEditor } from './editor.ts';
import { TreeInteraction } from './interaction.ts';
import { layoutSettings, supportSettings } from './layout-settings.ts';
import { metadataSettings } from './metadata-settings.ts';
import { columnsInUse, viewForTable } from './metadata.ts';
import { nodeDetails } from './node-details.ts';
import { latestTable, takeDropped, treesIn, useTable, warnOfMismatches } from './opening.ts';
import { opened, revealing } from './revealing.ts';
import { textsOf } from './saving.ts';
import { findNodes } from './search.ts';
import type { TreeSelection } from './selection.ts';
import { styleSettings } from './style-settings.ts';
import { treeChooser } from './toolbar.ts';

/** These are about the nodes of one file. */
const NO_NODES: Partial<TreeView> = { tree: 0, branchStyles: [], labelStyles: [], marks: [] };

/**
 * Shows and edits trees or a saved view, or builds the tree of an alignment, a distance matrix, MAF files or VCFs.
 *
 * @attr layout - How the tree is laid out.
 * @attr scale - How lengths are shown. `age` is an axis that counts back from the farthest tip.
 * @attr support - How the support of clades is shown.
 * @attr align-tips - Whether the tips' labels stand in line.
 * @attr tip-labels - Whether the tips are named.
 * @attr color-tips - What the tips are coloured by: a column of the metadata, or `&` and the key of an annotation.
 * @attr color-branches - What the branches are coloured by, as for `color-tips`.
 * @event egps-select - The selection changed. It is a `TreeSelection`.
 * @event egps-change - The user changed the view, or edited the tree.
 * @event egps-open - With `opens`: a clade as a saved view, or a file that was dropped and is no table.
 */
export class EgpsTree extends FigureElement<Tree, TreeView, TreeDrawing> {
  static override styles: CSSResultGroup = [FigureElement.styles, popupStyles, sheetStyles];

  declare addEventListener: Listen<TreeSelection, TreeView>;
  declare removeEventListener: Listen<TreeSelection, TreeView>;

  protected static override viewAttributes = {
    layout: String,
    rotation: Number,
    scale: String,
    support: String,
    'align-tips': isOn,
    'branch-lengths': isOn,
    'tip-labels': isOn,
    'color-tips': String,
    'color-branches': String,
  };

  /** Whether a NEXUS file that has both an alignment and trees gets a new tree. */
  @property({ type: Boolean }) builds = false;
  /** Takes the editing commands away from the user. */
  @property({ type: Boolean }) readonly = false;
  /** Whether the page opens a clade, or a dropped tree, elsewhere. If not, they join the list of trees. */
  @property({ type: Boolean }) opens = false;
  /** A table about the tips: its address, or a File, a Blob, text of several lines, or a parsed model. */
  @property() metadata: FileLike | Metadata | undefined;

  @state() private editor: TreeEditor | undefined;
  @state() private crowding = '';

  readonly #builder = new PhyloRunner<TreeReport>(
    this,
    async () => (await import('@egps/phylo')).treeAnalysis,
  );
  readonly #ask = new Ask(this);
  readonly #search = new SearchBox(this);
  readonly #interaction: TreeInteraction = new TreeInteraction(this, () => this.plot.drawing);
  #built: Finished<TreeReport> | undefined;

  constructor() {
    super();
    this.addEventListener('dragover', (event) => this.#drop(event));
    this.addEventListener('drop', (event) => this.#drop(event));
  }

  /** The tree that is shown, with its edits. */
  get tree(): Tree | undefined {
    return this.editor?.tree;
  }

  /** All the trees of the file. The view's `tree` says which is shown. */
  get trees(): readonly Tree[] {
    return this.editor?.trees ?? [];
  }

  /** What is selected, as `egps-select` gives it. */
  get selection(): TreeSelection | null {
    return this.editor?.selection.detail ?? null;
  }

  /** The view's `layout`. */
  get layout(): TreeView['layout'] {
    return this.view.layout;
  }
  set layout(layout: TreeView['layout']) {
    this.setSetting('layout', layout);
  }

  /** How a tree is built. Setting them builds it again. */
  get options(): TreeOptions & InputOptions {
    return this.#builder.form.values;
  }
  @property({ attribute: false }) set options(options: TreeOptions & InputOptions) {
    this.#builder.form.values = { ...options };
    if (this.#builder.sources) this.reopen();
  }

  /** The files that go with MAF files or VCFs: `keep`, `bed` and `config`. */
  get files(): PhyloFiles {
    return this.#builder.form.files;
  }
  @property({ attribute: false }) set files(files: PhyloFiles) {
    this.#builder.form.setFiles(files);
    if (this.#builder.sources) this.reopen();
  }

  /** The model of the distances that a tree is built from. Default: by the kind of data. */
  get model(): TreeOptions['model'] {
    return this.options.model;
  }
  @property() set model(model: TreeOptions['model']) {
    this.options = { ...this.options, model: model ?? undefined };
  }

  /** Takes back the last edit. */
  undo(): void {
    this.editor?.undo();
  }

  /** Makes an undone edit again. */
  redo(): void {
    this.editor?.redo();
  }

  /** Selects the tips and named nodes that match, or with null none, and by default brings them into view. */
  select(query: Query | null, { reveal = true }: { reveal?: boolean } = {}): void {
    const { editor } = this;
    editor?.selection.set(query === null ? [] : findNodes(editor.prepared, query));
    if (editor && reveal) this.#reveal(nodesIn(editor.selection.nodes));
  }

  override get analysis(): AnalysisRun | undefined {
    return this.#built?.run;
  }

  protected get hasContent(): boolean {
    return this.editor !== undefined;
  }

  protected override get notes(): readonly string[] {
    return this.#built?.notes ?? [];
  }

  protected override get warnings(): readonly string[] {
    const { editor } = this;
    const lacking = editor
      ? columnsInUse(editor.view).filter((name) => !editor.prepared.columns.get(name))
      : [];
    return [
      ...super.warnings,
      ...(editor?.remarks ?? []),
      ...(lacking.length > 0 ? [`There is no column or annotation ${listed(lacking)}.`] : []),
    ];
  }

  protected override get steps(): TreeEditor['history'] | undefined {
    return this.editor?.history;
  }

  protected override get fitted(): Partial<TreeView> {
    return WHOLE_TREE;
  }

  protected override get fresh(): Partial<TreeView> {
    return { ...WHOLE_TREE, ...NO_NODES };
  }

  protected get figure(): Figure {
    const { trees, metadata, view } = this.editor!;
    return { kind: 'tree', data: { trees, metadata, size: this.room }, view };
  }

  protected completeView(view: Partial<TreeView>): TreeView {
    return completeTreeView(view);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { editor, metadata } = this;
    if (editor && changed.has('metadata')) this.job.run((task) => useTable(editor, metadata, task));
  }

  protected clear(): void {
    this.editor = this.#built = this.#builder.sources = undefined;
    this.plot.invalidate();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    if ('model' in input) return this.#show({ trees: [input.model].flat().map(checkTree) }, task);
    const [source] = input.sources;
    const held = await treesIn(source, this.builds, task);
    if (held === 'sequences' || held === 'distances') {
      await this.#builder.open(input.sources, held === 'distances', task);
      return this.#build(task);
    }
    if (held === 'view') {
      const { data, view } = await readSaved('tree', source, task);
      return this.#show(data, task, view);
    }
    // The reader says what is wrong with any other file.
    const trees = held === 'other' ? await (await phyloFormats()).readTrees(source, task) : held;
    if (trees.length > 1 && !this.controls)
      task.onWarning?.(`${source.name} has ${grouped(trees.length)} trees. Page Down shows the next.`);
    return this.#show({ trees }, task);
  }

  protected draw(frame: Frame): TreeDrawing | undefined {
    const { editor } = this;
    const drawing =
      editor && layOutTree(editor.prepared, editor.view, frame, GRAIN.screen, editor.selection.highlight);
    this.crowding = drawing?.scene.notes?.join(' ') ?? '';
    return drawing;
  }

  protected override moved(move: Move, drawing: TreeDrawing): Partial<TreeView> {
    return this.#interaction.moved(move, drawing, this.view);
  }

  protected tooltipAt({ x, y }: Point, drawing: TreeDrawing): Tooltip | undefined {
    const node = drawing.placement.tree === this.tree ? nodeAt(drawing, x, y) : undefined;
    return node === undefined ? undefined : { content: nodeDetails(this.editor!.prepared, node) };
  }

  protected selectAt(
    { x, y }: Point,
    drawing: TreeDrawing,
    { ctrlKey, metaKey, shiftKey }: MouseEvent,
  ): void {
    if (drawing.placement.tree !== this.tree) return;
    const [node, toggles] = [nodeAt(drawing, x, y), ctrlKey || metaKey || shiftKey];
    if (node !== undefined) this.editor!.selection.pick(node, toggles);
    else if (!toggles) this.editor!.selection.set([]);
  }

  protected override renderContent(): Content {
    const hint = this.controls ? crowdingHint(this.crowding) : nothing;
    return html`${this.#interaction.render([super.renderContent(), hint], this.#workspace)}${this.#ask.render()}`;
  }

  protected renderTools(): Content {
    const workspace = this.#workspace;
    if (!workspace) return this.zoomButtons();
    const texts = textsOf(workspace.editor, this.job.sideTask).map((text) => this.saveItem(...text));
    const search = this.#search.render([this.tree], (query) => {
      this.select(query, { reveal: false });
      return { matches: nodesIn(workspace.editor.selection.nodes), reveal: (nodes) => this.#reveal(nodes) };
    });
    return html`${this.zoomButtons()}${this.#interaction.tools(workspace)}${search}${treeChooser(workspace.editor)}
      <span class="row end">${this.copyCommand()}${this.saveMenu(...texts)}</span>`;
  }

  protected renderPanel(): Content {
    const workspace = this.#workspace;
    const builder = this.#builder.render('Build the tree', () => this.job.run((task) => this.#build(task)));
    if (!workspace) return builder;
    const { editor } = workspace;
    return html`${builder}${layoutSettings(editor)}${styleSettings(workspace, () => this.repaint())}${supportSettings(editor)}${metadataSettings(workspace)}`;
  }

  get #workspace(): Workspace | undefined {
    const { editor } = this;
    return (
      editor && {
        editor,
        ask: this.#ask,
        reveal: (nodes) => this.#reveal(nodes),
        handOver: this.opens ? (file) => emit(this, 'egps-open', { file }) : undefined,
        useTable: (source) => this.job.run((task) => useTable(editor, source, task)),
        attempt: (action) => this.attempt(action),
      }
    );
  }

  #reveal(nodes: readonly number[]): void {
    if (nodes.length === 0) return;
    this.editor!.change(opened(this.editor!, nodes));
    this.changeView(revealing(this.editor!, this.room, nodes));
  }

  #drop(event: DragEvent): void {
    const workspace = this.#workspace;
    if (!event.dataTransfer?.types.includes('Files') || this.readonly) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (files.length === 0) return;
    if (workspace)
      this.job.run(async (task) => {
        for (const file of files) await takeDropped(file, workspace, task);
      });
    else if (this.opens) for (const file of files) emit(this, 'egps-open', { file });
    else this.data = files;
  }

  async #build(task: JobTask): Promise<void> {
    const built = await this.#builder.run(task);
    await this.#show({ trees: [built.result.tree], metadata: this.editor?.metadata }, task);
    this.#built = built;
  }

  async #show(data: TreeData, task: JobTask, saved?: TreeView): Promise<void> {
    const { table, fault } = await latestTable(() => this.metadata, data.trees[0]!, task);
    task.signal.throwIfAborted();
    this.editor = new TreeEditor(
      { ...data, metadata: table ?? data.metadata },
      this.editorHost(() => this.announceSelection(this.selection)),
    );
    this.showNew(saved);
    if (table) {
      if (!saved) this.showNew({ ...this.view, ...viewForTable(this.view, undefined, table) });
      warnOfMismatches(this.editor, task);
    }
    if (fault) this.job.fail(fault);
  }
}
