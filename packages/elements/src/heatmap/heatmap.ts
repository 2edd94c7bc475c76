import { clusterHeatmap, drawHeatmap } from '@egps/figures';
import type { Figure, Frame, HeatmapView, PartialHeatmapView, Scene } from '@egps/figures';
import {
  completeHeatmapView,
  layOutHeatmap,
  showingAdded,
  spotAt,
  stillWanted,
  WHOLE,
} from '@egps/figures/internal';
import type { HeatmapDrawing } from '@egps/figures/internal';
import { blobSource } from '@egps/formats';
import type { ByteSource, Matrix, Metadata, Tree } from '@egps/formats';
import type { Axis, Clustering } from '@egps/omics';
import { messageOf } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { AnalysisRun } from '../core/analysis-run.ts';
import { isOn } from '../core/data-element.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import type { ExportFormat, ExportOptions } from '../core/export.ts';
import { download, pickFiles, textBlob } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import type { Query } from '../core/query.ts';
import type { FileLike } from '../core/sources.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import { sheetStyles } from '../figure/sheet.styles.ts';
import { crowdingHint } from '../figure/sheet.ts';
import { Ask } from '../ui/ask.ts';
import { popupStyles } from '../ui/popup-menu.ts';
import { SearchBox } from '../ui/search-box.ts';
import { clusterSettings, kMeansSettings, transformSettings } from './analysis-settings.ts';
import { annotationSettings } from './annotation-settings.ts';
import { colorSettings } from './color-settings.ts';
import type { Workspace } from './commands.ts';
import { detailsOf } from './details.ts';
import { displaySettings } from './display-settings.ts';
import { clusterRun } from './cluster-run.ts';
import { HeatmapEditor } from './editor.ts';
import { GradientDesigner } from './gradient-designer.ts';
import { heatmapStyles } from './heatmap.styles.ts';
import { HeatmapInteraction, pick } from './interaction.ts';
import { hierarchyOf, notesOf } from './notes.ts';
import { addPartner, isReadable, openMatrix, standsAlone, withPartners } from './opening.ts';
import { textsOf } from './saving.ts';
import { findPlaces } from './search.ts';
import type { HeatmapSelection } from './selection.ts';
import { moved, revealing } from './viewport.ts';

/**
 * Shows a table of numbers, an `.eheatmap` file or a saved view as a clustered heat map.
 * In a list of files, those after the first are tables of annotations, or a tree for the rows.
 *
 * @attr cluster - What is clustered. `auto` is each of the two that has up to 5,000.
 * @attr scheme - The colours. `auto` is blue-white-red for values of both signs, and else viridis.
 * @attr values - Which numbers are written in the cells, where they fit.
 * @event egps-load - After the first paint of new data, which waits for their clustering.
 * @event egps-select - The selection changed. It is a `HeatmapSelection`.
 * @event egps-change - The user changed the view or the annotations.
 * @event egps-open - With `opens`: a matrix that was dropped.
 */
export class EgpsHeatmap extends FigureElement<Matrix, HeatmapView, HeatmapDrawing, PartialHeatmapView> {
  static override styles: CSSResultGroup = [FigureElement.styles, popupStyles, sheetStyles, heatmapStyles];

  declare addEventListener: Listen<HeatmapSelection, HeatmapView>;
  declare removeEventListener: Listen<HeatmapSelection, HeatmapView>;

  protected static override viewAttributes = {
    transpose: isOn,
    log: (text: string): unknown => (text === 'e' ? text : Number(text)),
    top: Number,
    transform: String,
    cluster: String,
    metric: String,
    linkage: String,
    backend: String,
    scheme: String,
    values: String,
  };

  /** Takes the editing of annotations and gaps away from the user. */
  @property({ type: Boolean }) readonly = false;
  /** Whether the page opens a dropped matrix elsewhere. If not, it replaces this one. */
  @property({ type: Boolean }) opens = false;
  /** A table about the rows or the columns: its address, or a File, a Blob, text of several lines, or a parsed model. */
  @property() metadata: FileLike | Metadata | undefined;
  /** A tree in place of the rows' dendrogram: its address, or a File, a Blob, Newick text, or a parsed model. */
  @property({ attribute: 'row-tree' }) rowTree: FileLike | Tree | undefined;

  @state() private editor: HeatmapEditor | undefined;
  @state() private crowding = '';

  readonly #ask = new Ask(this);
  readonly #search = new SearchBox(this);
  readonly #designer = new GradientDesigner(this);
  readonly #interaction = new HeatmapInteraction(this);
  #source: ByteSource | undefined;
  /** The keys of the clusterings that were last begun. */
  #begun = '';
  #isFirstPaint = false;

  constructor() {
    super();
    for (const type of ['dragover', 'drop'] as const)
      this.addEventListener(type, (event) => this.#drop(event));
  }

  /** The transformed values, in the order of the figure. */
  get matrix(): Matrix | undefined {
    return this.editor?.heatmap.ordered();
  }

  /** What is selected, as `egps-select` gives it. */
  get selection(): HeatmapSelection | null {
    return this.editor?.selection.detail ?? null;
  }

  /** The hierarchical clustering that is shown, once it is done, with the back end that ran. */
  clustering(axis: Axis = 'rows'): Clustering | undefined {
    const { editor } = this;
    const [backend, dendrogram] = editor
      ? [hierarchyOf(editor, axis)?.backend, editor.heatmap[axis].dendrogram]
      : [];
    return backend && dendrogram && { ...dendrogram, backend };
  }

  /** Takes back the last edit. */
  undo(): void {
    this.editor?.undo();
  }

  /** Makes an undone edit again. */
  redo(): void {
    this.editor?.redo();
  }

  /** Selects the rows that match, or else the columns, or with null none, and by default brings them into view. */
  select(query: Query | null, { axis, reveal = true }: { axis?: Axis; reveal?: boolean } = {}): void {
    const { editor } = this;
    if (!editor || query === null) return editor?.selection.clear();
    const found = findPlaces(editor.heatmap, query, axis && [axis]);
    editor.selection.set(...found);
    if (reveal) this.#reveal(...found);
  }

  /** The figure in black on white, or with `json` the saved view. It waits for any clustering that the view asks for. */
  override async export(format: ExportFormat, options?: ExportOptions): Promise<Blob> {
    await this.updateComplete;
    const { editor } = this;
    editor?.keep(await clusterHeatmap(editor.data, editor.view));
    return super.export(format, options);
  }

  override get analysis(): AnalysisRun | undefined {
    return this.editor && this.#source && clusterRun(this.editor, this.#source);
  }

  protected get hasContent(): boolean {
    return this.editor !== undefined;
  }

  protected override get notes(): readonly string[] {
    return this.editor ? notesOf(this.editor) : [];
  }

  protected override get warnings(): readonly string[] {
    return [
      ...new Set([
        ...(this.editor?.remarks ?? []),
        ...super.warnings,
        ...(this.editor?.heatmap.warnings ?? []),
      ]),
    ];
  }

  protected override get steps(): HeatmapEditor['history'] | undefined {
    return this.editor?.history;
  }

  protected override get fitted(): Partial<HeatmapView> {
    return { across: WHOLE, down: WHOLE };
  }

  protected override get fresh(): Partial<HeatmapView> {
    const [{ rows, columns }, none] = [
      this.view,
      { gaps: [], strips: null, namesFrom: null, cut: null, kMeans: null },
    ];
    return { ...this.fitted, rows: { ...rows, ...none }, columns: { ...columns, ...none } };
  }

  protected get figure(): Figure {
    return { kind: 'heatmap', data: this.editor!.data, view: this.view };
  }

  protected override printed(): Scene {
    return drawHeatmap(this.editor!.data, this.view);
  }

  protected completeView(view: PartialHeatmapView): HeatmapView {
    return completeHeatmapView(view);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { editor } = this;
    if (!editor) return;
    for (const key of ['metadata', 'rowTree'] as const) {
      const given = this[key];
      if (changed.has(key) && given) this.attempt(() => addPartner(editor, given))();
    }
    if (changed.has('rowTree') && !this.rowTree && changed.get('rowTree'))
      editor.change({}, { rowTree: undefined });
    this.#cluster(editor);
    if (this.#isFirstPaint && this.job.state !== 'running') {
      this.#isFirstPaint = false;
      this.plot.invalidate();
    }
  }

  protected clear(): void {
    [this.editor, this.#source, this.#begun] = [undefined, undefined, ''];
    this.plot.invalidate();
  }

  protected async open(input: Input, job: JobTask): Promise<void> {
    const remarks: string[] = [];
    const task = { ...job, onWarning: (warning: string) => remarks.push(warning) };
    const { data, view } = await openMatrix(input, task);
    const [source, ...others] = 'sources' in input ? input.sources : [];
    const { content, fault } = await withPartners(
      { matrix: data.matrix, rowTree: data.rowTree },
      () => [...others, this.metadata, this.rowTree],
      task,
    );
    task.signal.throwIfAborted();
    this.showNew(view);
    const keepsStrips = !view && (this.view.rows.strips ?? this.view.columns.strips);
    if (!keepsStrips) this.showNew({ ...this.view, ...showingAdded(this.view, data.matrix, content.matrix) });

    this.editor = Object.assign(
      new HeatmapEditor(
        { ...data, ...content },
        this.editorHost(() => this.announceSelection(this.selection)),
      ),
      { remarks },
    );
    [this.#source, this.#isFirstPaint] = [source, true];
    if (fault) {
      remarks.push(messageOf(fault));
      emit(this, 'egps-error', { message: messageOf(fault), error: fault });
    }
  }

  protected draw(frame: Frame): HeatmapDrawing | undefined {
    const { editor } = this;
    const drawing =
      editor && !this.#isFirstPaint
        ? layOutHeatmap(editor.heatmap, frame, false, editor.selection.current)
        : undefined;
    this.crowding = drawing?.scene.notes?.join(' ') ?? '';
    return drawing;
  }

  protected override moved(move: Move, drawing: HeatmapDrawing): Partial<HeatmapView> {
    return moved(move, drawing, this.view, this.#interaction.zoomAxis);
  }

  protected tooltipAt({ x, y }: Point, drawing: HeatmapDrawing): Tooltip | undefined {
    const spot = spotAt(drawing, x, y);
    const content = spot && detailsOf(drawing.heatmap, spot);
    return content && { content };
  }

  protected selectAt({ x, y }: Point, drawing: HeatmapDrawing, event: MouseEvent): void {
    pick(this.editor!, spotAt(drawing, x, y), event);
  }

  protected override renderContent(): Content {
    const hint = this.controls ? crowdingHint(this.crowding) : nothing;
    return html`${this.#interaction.render([super.renderContent(), hint], this.#workspace)}${this.#ask.render()}`;
  }

  protected renderTools(): Content {
    const workspace = this.#workspace;
    if (!workspace) return this.zoomButtons();
    const { editor } = workspace;
    const texts = textsOf(editor, this.job.sideTask).map((text) => this.saveItem(...text));
    const search = this.#search.render([editor.heatmap.rows, editor.heatmap.columns], (query) => {
      const [axis, places] = findPlaces(editor.heatmap, query);
      editor.selection.set(axis, places);
      return { matches: places, reveal: (some) => this.#reveal(axis, some) };
    });
    return html`${this.zoomButtons()}${this.#interaction.tools(workspace)}${search}<span class="row end"
        >${this.copyCommand()}${this.saveMenu(...texts)}</span
      >`;
  }

  protected renderPanel(): Content {
    const workspace = this.#workspace;
    if (!workspace) return nothing;
    const { editor } = workspace;
    return html`${transformSettings(editor)}${clusterSettings(workspace)}${kMeansSettings(editor)}${colorSettings(editor, this.#designer)}${annotationSettings(workspace)}${displaySettings(editor)}`;
  }

  get #workspace(): Workspace | undefined {
    const [{ editor }, source] = [this, this.#source];
    return (
      editor && {
        editor,
        ask: this.#ask,
        readonly: this.readonly,
        drawing: () => this.plot.drawing,
        reveal: (axis, places) => this.#reveal(axis, places),
        take: (partner) => addPartner(editor, partner),
        reload: source && (() => this.#reload(source)),
        save: (suffix, text) => download(textBlob(text), `${this.stem}.${suffix}`),
        attempt: (action) => this.attempt(action),
      }
    );
  }

  /** Begins what the view asks for and the data lack, once. */
  #cluster(editor: HeatmapEditor): void {
    const keys = stillWanted(editor.data, editor.view)
      .map(({ key }) => key)
      .join();
    if (keys === this.#begun) return;
    this.#begun = keys;
    if (!keys) return this.job.reset();
    this.job.run(async (task) => {
      editor.keep(await clusterHeatmap(editor.data, editor.view, task));
      this.repaint();
    });
  }

  #reveal(axis: Axis, places: readonly number[]): void {
    if (places.length > 0)
      this.changeView(revealing(layOutHeatmap(this.editor!.heatmap, this.room, false), axis, places));
  }

  async #reload(source: ByteSource): Promise<void> {
    if (this.data === undefined || (await isReadable(source))) return this.reopen();
    const files = await pickFiles();
    if (files.length > 0) this.data = files;
  }

  #drop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files') || this.readonly) return;
    event.preventDefault();
    const [{ editor }, files] = [this, [...event.dataTransfer.files]];
    this.attempt(async () => {
      for (const [at, file] of files.entries()) {
        if (editor && !(await standsAlone(blobSource(file), editor.data.matrix)))
          await addPartner(editor, file);
        else if (this.opens) emit(this, 'egps-open', { file });
        else return void (this.data = files.slice(at));
      }
    })();
  }
}
