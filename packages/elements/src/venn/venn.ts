import type { Figure, Frame, Scene, VennData, VennView } from '@egps/figures';
import { completeVennView, itemKey, layOutSets, unpackSets } from '@egps/figures/internal';
import type { VennDrawing } from '@egps/figures/internal';
import { readSets, writeTable } from '@egps/formats';
import type { ByteSource, NamedSet, ReadSetsOptions } from '@egps/formats';
import { setsAnalysis } from '@egps/omics';
import type { Overlaps } from '@egps/omics';
import { countTable, holdRegions, memberTable, placesOfSets, READ_SETS_OPTIONS } from '@egps/omics/internal';
import { resolveOptions } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import { isOn } from '../core/data-element.ts';
import type { Content, Input } from '../core/data-element.ts';
import type { Listen } from '../core/events.ts';
import type { JobTask } from '../core/job.ts';
import type { Query } from '../core/query.ts';
import { readIfSaved } from '../core/saved.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import { sheetStyles } from '../figure/sheet.styles.ts';
import type { MenuItem } from '../ui/controls.ts';
import { detailsOf } from './details.ts';
import { FRESH, VennEditor } from './editor.ts';
import { Explorer } from './explorer.ts';
import { KEYS_HINT, VennInteraction } from './interaction.ts';
import type { Workspace } from './interaction.ts';
import { ListsForm } from './lists-form.ts';
import type { Lists } from './lists-form.ts';
import { findMembers } from './search.ts';
import type { FoundMember } from './search.ts';
import { selectionOf } from './selection.ts';
import type { SetsSelection } from './selection.ts';
import { figureSettings, readingSettings, setSettings } from './settings.ts';
import { VennTools } from './tools.ts';
import { vennStyles } from './venn.styles.ts';

/** With no setting for it, automatic. */
function given(options: ReadSetsOptions): ReadSetsOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value && value !== 'auto'));
}

/**
 * Compares lists of names or of genomic regions, as a Venn diagram or an UpSet plot.
 * With `controls` and no data, it has boxes to paste lists into.
 *
 * @attr values - What is written in each intersection. `percent` is of the union.
 * @attr sort - The order of an UpSet plot's bars.
 * @attr ring - Whether an UpSet plot shows each set's share of the union as rings.
 * @event egps-select - The selection changed. It is a `SetsSelection`.
 * @event egps-change - The user changed the view or the lists.
 */
export class EgpsVenn extends FigureElement<VennData, VennView, VennDrawing> {
  static override styles: CSSResultGroup = [FigureElement.styles, sheetStyles, vennStyles];

  declare addEventListener: Listen<SetsSelection, VennView>;
  declare removeEventListener: Listen<SetsSelection, VennView>;

  protected static override viewAttributes = {
    diagram: String,
    count: String,
    'ignore-case': isOn,
    values: String,
    sort: String,
    ring: isOn,
  };

  /** How a file holds its sets. Default: a guess. */
  @property() layout: ReadSetsOptions['layout'];
  /** Whether a file's first line is a heading. Default: a guess. */
  @property() header: ReadSetsOptions['header'];
  /** Whether members are `text`, or `regions` that match when they overlap. Default: a guess. */
  @property() members: ReadSetsOptions['members'];

  @state() private editor: VennEditor | undefined;

  readonly #interaction = new VennInteraction(this);
  readonly #tools = new VennTools(this);
  readonly #explorer = new Explorer(this);
  readonly #lists = new ListsForm(this, (lists) => this.#take(lists));
  /** The files that are read as sets, and what came of them. */
  #read: { files: readonly ByteSource[]; data?: VennData; run?: AnalysisRun } | undefined;
  readonly #remarks = new WeakMap<VennData, readonly string[]>();

  /** The sets, as the user may have edited them. */
  get sets(): readonly NamedSet[] | undefined {
    return this.editor?.data.sets;
  }

  /** The counts on show. A hidden set keeps its place, with no members. */
  get overlaps(): Overlaps | undefined {
    const comparison = this.editor?.comparison;
    return comparison && { ...comparison.overlaps, names: comparison.names };
  }

  /** What is selected, as `egps-select` gives it. */
  get selection(): SetsSelection | null {
    const { editor } = this;
    return editor?.selection.length ? selectionOf(editor.comparison, editor.selection) : null;
  }

  /** Takes back the last edit. */
  undo(): void {
    this.editor?.undo();
  }

  /** Makes an undone edit again. */
  redo(): void {
    this.editor?.redo();
  }

  /** Selects what is in exactly the sets of these names, or with null nothing. */
  select(names: readonly string[] | null): void {
    const { editor } = this;
    editor?.select(
      names?.length ? [{ sets: placesOfSets(editor.comparison.names, names).sort((a, b) => a - b) }] : [],
    );
  }

  /** The members that match, with the sets that hold them. Regions match a range such as `chr1:100-200`. */
  find(query: Query): FoundMember[] {
    const comparison = this.editor?.comparison;
    return comparison
      ? findMembers(comparison, query).map(({ member, sets }) => ({
          member,
          sets: sets.map((set) => comparison.names[set]!),
        }))
      : [];
  }

  override get analysis(): AnalysisRun | undefined {
    return this.editor && this.#runOf(this.editor);
  }

  protected override get steps(): VennEditor['history'] | undefined {
    return this.editor?.history;
  }

  protected get hasContent(): boolean {
    return this.editor !== undefined;
  }

  protected override get warnings(): readonly string[] {
    const { editor } = this;
    return editor ? [...(this.#remarks.get(editor.data) ?? []), ...editor.comparison.warnings] : [];
  }

  protected override get notes(): readonly string[] {
    return this.editor?.comparison.overlaps.unit === 'regions'
      ? ['Regions that overlap are merged across all the ticked sets, and each merged region counts once.']
      : [];
  }

  protected override get hint(): string {
    return KEYS_HINT;
  }

  protected override get fitted(): Partial<VennView> {
    return { left: 0 };
  }

  protected override get fresh(): Partial<VennView> {
    return FRESH;
  }

  protected get figure(): Figure {
    return { kind: 'venn', data: this.editor!.data, view: this.view };
  }

  /** Labels that were placed by hand stay right only at the size of the screen. */
  protected override printed(): Scene {
    const { comparison } = this.editor!;
    return layOutSets(
      comparison,
      comparison.diagram !== 'upset' && Object.keys(this.view.moves).length > 0 ? this.room : {},
    ).scene;
  }

  protected completeView(view: Partial<VennView>): VennView {
    return completeVennView(view);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.#read && Object.keys(READ_SETS_OPTIONS).some((key) => changed.has(key))) this.reopen();
    super.willUpdate(changed);
  }

  protected clear(): void {
    [this.editor, this.#read] = [undefined, undefined];
    this.#lists.reset();
    this.plot.invalidate();
  }

  protected async open(input: Input, job: JobTask): Promise<void> {
    if ('model' in input)
      return this.#show(unpackSets(Array.isArray(input.model) ? { sets: input.model } : input.model), []);
    const [{ sources }, remarks] = [input, [] as string[]];
    const task = { ...job, onWarning: (warning: string) => remarks.push(warning) };
    const saved = sources.length === 1 && (await readIfSaved('venn', sources[0], task));
    task.signal.throwIfAborted();
    if (saved) return this.#show(saved.data, remarks, saved.view);
    this.#read = { files: sources };
    const data = { sets: await readSets(sources, resolveOptions(READ_SETS_OPTIONS, this.#reading), task) };
    task.signal.throwIfAborted();
    if (sources.length > 1) this.stem = 'sets';
    this.#read = { files: sources, data };
    this.#show(data, remarks);
  }

  protected draw(frame: Frame): VennDrawing | undefined {
    const { editor } = this;
    if (!editor) return undefined;
    const screen = {
      selected: new Set(editor.selection.map(itemKey)),
      placeholder: this.controls ? 'Double-click to add a title' : '',
    };
    const [last, drawing] = [this.plot.drawing, layOutSets(editor.comparison, frame, screen)];
    // The buttons that page through the bars depend on this.
    if (drawing.inView !== last?.inView || drawing.order.length !== last.order.length) this.requestUpdate();
    return drawing;
  }

  protected tooltipAt({ x, y }: Point, drawing: VennDrawing): Tooltip | undefined {
    const [item, { comparison }] = [drawing.spotAt([x, y])?.item, this.editor!];
    // The drawing may be a frame behind the view.
    const isGone = item && 'query' in item && item.query >= this.view.queries.length;
    return item && !isGone ? { content: detailsOf(comparison, item) } : undefined;
  }

  protected selectAt({ x, y }: Point, drawing: VennDrawing, { ctrlKey, metaKey }: MouseEvent): void {
    const item = drawing.spotAt([x, y])?.item;
    if (!ctrlKey && !metaKey) this.editor!.select(item ? [item] : []);
    else if (item) this.editor!.toggle(item);
  }

  protected override renderContent(): Content {
    const { editor } = this;
    return html`${this.#interaction.render(super.renderContent(), this.#workspace)}${editor && this.#tools.answer(editor)}${this.#showsLists ? this.#lists.render() : nothing}`;
  }

  protected renderTools(): Content {
    const workspace = this.#workspace;
    if (!workspace || this.#showsLists) return html`<strong>Compare sets</strong>`;
    const { editor } = workspace;
    const table = (label: string, suffix: string, columnsOf: typeof countTable): MenuItem =>
      this.saveItem(label, suffix, () =>
        writeTable(columnsOf(editor.comparison.names, editor.comparison.overlaps.intersections)),
      );
    return html`${this.#tools.render(workspace, () => this.#interaction.list(editor))}<span class="row end"
        >${this.copyCommand()}${this.saveMenu(table('Counts as a table', 'counts.tsv', countTable), table('Members as a table', 'members.tsv', memberTable))}</span
      >`;
  }

  protected renderPanel(): Content {
    const { editor } = this;
    if (this.#showsLists) return nothing;
    const reading = this.#read
      ? readingSettings(
          this.#reading,
          ({ layout, header, members }) => Object.assign(this, { layout, header, members }),
          !editor,
        )
      : nothing;
    if (!editor) return reading;
    const editLists = (): void =>
      this.#lists.edit(editor.data.sets.map((set, at) => ({ ...set, name: editor.comparison.names[at]! })));
    return html`${setSettings(editor, editLists)}${figureSettings(editor)}${this.#explorer.render(editor)}${reading}`;
  }

  get #showsLists(): boolean {
    return this.controls && (this.editor ? this.#lists.isEditing : this.job.state === 'idle');
  }

  get #reading(): ReadSetsOptions {
    return given({ layout: this.layout, header: this.header, members: this.members });
  }

  get #workspace(): Workspace | undefined {
    const { editor } = this;
    const scroll = (left: number): void => {
      const { order = [], inView = 0 } = this.plot.drawing ?? {};
      this.changeView({ left: Math.max(0, Math.min(order.length - inView, Math.round(left))) });
    };
    return editor && { editor, drawing: () => this.plot.drawing, scroll };
  }

  /** Edited lists are in no file. */
  #runOf({ data, view, comparison: { shown, overlaps } }: VennEditor): AnalysisRun | undefined {
    if (this.#read?.data !== data) return undefined;
    const run = analysisRun(setsAnalysis, this.#read, {
      ...this.#reading,
      count: overlaps.unit === 'bases' ? 'bases' : undefined,
      ignoreCase: view.ignoreCase,
      sets: shown.length < data.sets.length ? shown.map((set) => data.sets[set]!.name) : undefined,
    });
    return run.command === this.#read.run?.command ? this.#read.run : (this.#read.run = run);
  }

  #show(data: VennData, remarks: readonly string[], view?: VennView): void {
    holdRegions(data.sets);

    this.#remarks.set(data, remarks);
    this.showNew(view);
    this.editor = new VennEditor(
      data,
      this.editorHost(() => this.announceSelection(this.selection)),
    );
  }

  #take({ data, origins, warnings }: Lists): void {
    this.stem = 'sets';
    if (!this.editor) return this.#show(data, warnings);
    this.#remarks.set(data, warnings);
    this.editor.replace(data, origins);
  }
}
