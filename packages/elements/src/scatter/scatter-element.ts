import type { Frame, ScatterView, Scene } from '@egps/figures';
import { describeThresholds, nearestPoint } from '@egps/figures/internal';
import type { ScatterDrawing, ScatterLayout } from '@egps/figures/internal';
import { writeTable } from '@egps/formats';
import type { Column } from '@egps/formats';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { Table } from 'lucide';
import type { AnalysisRun } from '../core/analysis-run.ts';
import { isOn } from '../core/data-element.ts';
import type { Content } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import { History } from '../core/history.ts';
import { onwardStyles } from '../core/onward.ts';
import { matcherOf } from '../core/query.ts';
import type { Query } from '../core/query.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import { sheetStyles } from '../figure/sheet.styles.ts';
import { Connections } from '../gene/connections.ts';
import { button, choice } from '../ui/controls.ts';
import { menuButton } from '../ui/menu-button.ts';
import type { OpenMenu } from '../ui/menu-button.ts';
import { PopupMenu, popupStyles } from '../ui/popup-menu.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import { SearchBox } from '../ui/search-box.ts';
import { undoButtons } from '../ui/undo-buttons.ts';
import { rowDetails } from './details.ts';
import { HitMenu } from './hit-menu.ts';
import type { HitSources } from './hit-menu.ts';
import { rowsOf } from './hits.ts';
import { ScatterInteraction } from './interaction.ts';
import { pointMenu } from './point-menu.ts';
import { ResultTable } from './result-table.ts';
import { scatterStyles } from './scatter.styles.ts';
import { movedPlot, revealing, WHOLE_PLOT } from './viewport.ts';
import { afterClick } from './workspace.ts';
import type { ScatterSelection, Workspace } from './workspace.ts';

/** A view that has not moved for so long is drawn sharp. */
const SETTLING_MS = 200;
const PLOT_LABELS: Record<string, string> = {
  volcano: 'Volcano plot',
  ma: 'MA plot',
  variance: 'Variance curve',
  quantiles: 'Quantile plot',
};

/**
 * What `<egps-deg>` and `<egps-map>` share: a plot of tested rows, its thresholds, its table and its hits.
 *
 * @attr plot - Which plot is shown.
 * @attr significance - A hit has a P value under this.
 * @attr adjusted - Whether hits are judged by the adjusted P value, and not the raw one.
 * @attr min-change - A hit has a log2 fold change at least this far from 0.
 * @event egps-select - Rows were selected. The selection is a `ScatterSelection`.
 * @event egps-open - A point's gene tree, alignment or page in a genome browser. With `opens`: the hits, as the saved view of a heat map or a Venn diagram.
 * @csspart table - The table of results.
 */
export abstract class ScatterElement<
  Model,
  View extends ScatterView & { plot: string },
  Layout extends ScatterLayout<unknown, View> & { plots: string[] },
> extends FigureElement<Model, View, ScatterDrawing> {
  static override styles: CSSResultGroup = [
    FigureElement.styles,
    sheetStyles,
    popupStyles,
    onwardStyles,
    scatterStyles,
  ];

  declare addEventListener: Listen<ScatterSelection, View>;
  declare removeEventListener: Listen<ScatterSelection, View>;

  protected static override viewAttributes: Record<string, (text: string) => unknown> = {
    plot: String,
    significance: Number,
    adjusted: isOn,
    'min-change': Number,
    labels: Number,
  };

  /** Whether the page opens the hits elsewhere. If not, they open in place. */
  @property({ type: Boolean }) opens = false;

  @state() protected layout: Layout | undefined;

  protected finished: AnalysisRun | undefined;
  protected abstract readonly titles: Workspace['titles'];

  readonly #connections = new Connections(this, (action) => this.attempt(action));
  readonly #search = new SearchBox(this);
  readonly #table = new ResultTable(this);
  readonly #menu = new PopupMenu(this);
  readonly #hitMenu = new HitMenu(this);
  readonly #interaction = new ScatterInteraction(this, this.#menu, {
    workspace: () => this.workspace,
    drawing: () => this.plot.drawing,
    pick: (rows) => this.#pick(rows),
  });
  #history = new History<View>();
  /** Where the view and its thresholds were at the last paint. */
  #pose: string | undefined;
  #settling: ReturnType<typeof setTimeout> | undefined;

  /** The IDs of the rows that pass the thresholds, the best first. */
  get hits(): string[] {
    const { ids = [], hits = [] } = this.workspace ?? {};
    return hits.map((row) => ids[row]!);
  }

  override get analysis(): AnalysisRun | undefined {
    return this.finished;
  }

  /** Selects the rows whose names or IDs match, and returns their places. */
  find(query: Query): number[] {
    const [{ findings, ids = [] } = {}, matches] = [this.workspace, matcherOf(query)];
    const rows = [...ids.keys()].filter((row) => matches(ids[row]!) || matches(findings!.names[row]!));
    if (findings) this.#select(rows);
    return rows;
  }

  /** Takes back the last edit. */
  undo(): void {
    this.#restore(this.#history.undo(this.view));
  }

  /** Makes an undone edit again. */
  redo(): void {
    this.#restore(this.#history.redo(this.view));
  }

  protected abstract get ids(): readonly string[];
  /** The table that is shown, as the command writes it. */
  protected abstract get columns(): Column[];
  protected abstract hitSources(workspace: Workspace): Omit<HitSources, 'stem' | 'title'>;
  protected pointDetails?(point: number): TemplateResult;
  protected renderOwnTools?(): Content;

  protected get hasContent(): boolean {
    return this.layout !== undefined;
  }

  protected override get steps(): History<View> {
    return this.#history;
  }

  protected override get fitted(): Partial<View> {
    return WHOLE_PLOT as Partial<View>;
  }

  protected override get fresh(): Partial<View> {
    return { ...this.fitted, selected: [], labelled: [] };
  }

  protected get workspace(): Workspace | undefined {
    const { layout, view } = this;
    return (
      layout && {
        findings: layout.findings(view),
        ids: this.ids,
        hits: layout.hits(view),
        view,
        titles: this.titles,
        edit: (change, gesture) => this.edit(change as Partial<View>, gesture),
        select: (rows) => this.#select(rows),
        reveal: (rows) =>
          this.plot.drawing &&
          this.changeView(revealing(this.view, rows, this.plot.drawing) as Partial<View>),
        geneItems: (query) => this.#connections.items(query),
        attempt: (action) => this.attempt(action),
      }
    );
  }

  protected edit(change: Partial<View>, gesture?: string): void {
    const before = this.view;
    if (this.changeView(change)) this.#history.record(before, gesture);
  }

  /** The pinned labels, as places among other IDs. */
  protected carriedLabels(ids: readonly string[]): number[] {
    const pinned = new Set(this.view.labelled.map((row) => this.ids[row]));
    return [...ids.keys()].filter((row) => pinned.has(ids[row]));
  }

  protected show(layout: Layout, view?: View): void {
    [this.layout, this.#history, this.#pose] = [layout, new History(), undefined];
    this.showNew(view);
  }

  protected clear(): void {
    this.layout = this.finished = undefined;
    this.#connections.close();
    this.#hitMenu.close();
    this.plot.invalidate();
  }

  protected draw(frame: Frame): ScatterDrawing | undefined {
    const { across, down, significance, minChange } = this.view;
    const pose = JSON.stringify([across, down, significance, minChange]);
    const isMoving = pose !== (this.#pose ?? pose);
    this.#pose = pose;
    clearTimeout(this.#settling);
    if (isMoving) this.#settling = setTimeout(() => this.plot.invalidate(), SETTLING_MS);
    return this.layout?.draw(this.view, frame, isMoving ? 'moving' : 'screen');
  }

  /** The table and the notes may leave the screen's figure too little room for a paper. */
  protected override printed(): Scene {
    const { width, height } = this.room;
    return this.layout!.draw(this.view, { width: Math.max(720, width), height: Math.max(540, height) }).scene;
  }

  protected override moved(move: Move, drawing: ScatterDrawing): Partial<View> {
    return movedPlot(this.view, move, drawing) as Partial<View>;
  }

  protected tooltipAt({ x, y }: Point, { plot, placed }: ScatterDrawing): Tooltip | undefined {
    const at = nearestPoint(placed, x, y);
    const content =
      at === undefined ? at : plot.rows ? rowDetails(this.workspace!, at) : this.pointDetails?.(at);
    return content && { content };
  }

  protected selectAt({ x, y }: Point, { plot, placed }: ScatterDrawing, event: MouseEvent): void {
    if (plot.rows) this.#pick(afterClick(this.view.selected, nearestPoint(placed, x, y), event));
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#hitMenu.render()}${this.#connections.render('Back to the results')}`;
  }

  protected override renderContent(): Content {
    const { workspace } = this;
    const openMenu = (event: MouseEvent, row: number): void =>
      this.#interaction.openMenu(event, row, { x: event.clientX, y: event.clientY });
    return html`<div class="findings">
        <div class="split">
          ${this.#interaction.render(super.renderContent())}
          ${workspace && this.controls && this.view.table ? guard(this.#table.keys(workspace), () => this.#table.render(workspace, openMenu)) : nothing}
        </div>
      </div>
      ${this.#menu.render()}`;
  }

  protected renderTools(): Content {
    const { layout, view, workspace } = this;
    if (!layout || !workspace) return nothing;
    const plots = layout.plots.map((value) => ({ value, label: PLOT_LABELS[value]! }));
    const find = (query: Query): { matches: number[]; reveal(rows: readonly number[]): void } => ({
      matches: this.find(query),
      reveal: (rows) => {
        if (rows.length === 1) this.#pick(rows);
        else if (rows.length > 1) this.#table.listSelected();
        this.workspace!.reveal(rows);
      },
    });

    const hitsLook = {
      label: counted(workspace.hits.length, 'hit'),
      help: `Send on the rows with ${describeThresholds(view)}`,
    };
    const selected = view.selected.filter((row) => row in workspace.findings.names);
    const pointLook = {
      label: 'Selected',
      help: "A point's gene tree, alignment, genome browser and label. Click a point first, or right-click it",
    };
    const openPoints: OpenMenu = (at, opener) => this.#menu.open(pointMenu(workspace, selected), at, opener);
    const openHits: OpenMenu = (at, opener) => this.#menu.open(this.#hitItems(workspace), at, opener);
    return html`${choice('Plot', plots, view.plot, (plot) => this.edit({ ...this.fitted, plot }))}
      ${this.renderOwnTools?.()} ${this.zoomButtons()} ${undoButtons(this.#history, this)}
      ${button({ label: 'Show the table', icon: Table, bare: true, pressed: view.table }, () => this.changeView({ table: !view.table } as Partial<View>))}
      ${this.#search.render([workspace.findings], find)}
      <span class="row wrap end">
        ${menuButton(pointLook, selected.length > 0 ? openPoints : undefined)}
        <span class="hits">${menuButton(hitsLook, workspace.hits.length > 0 ? openHits : undefined)}</span>
        ${this.copyCommand()}
        ${this.saveMenu(
          this.saveItem('Table as TSV', 'results.tsv', () => writeTable(this.columns)),
          this.saveItem('Hits as TSV', 'hits.tsv', () => writeTable(rowsOf(this.columns, workspace.hits))),
        )}
      </span>`;
  }

  #hitItems(workspace: Workspace): PopupItem[] {
    const title = this.view.title ?? this.plot.drawing?.plot.title ?? '';
    return this.#hitMenu.items(workspace, { ...this.hitSources(workspace), stem: this.stem, title });
  }

  #restore(view: View | undefined): void {
    if (!view) return;
    this.changeView({ ...view, table: this.view.table });
    this.requestUpdate();
  }

  #pick(rows: readonly number[]): void {
    this.#select(rows);
    if (rows.length > 0) this.#table.show(this.workspace!, rows.at(-1)!);
  }

  #select(selected: readonly number[]): void {
    if (!this.changeView({ selected } as Partial<View>)) return;
    const [{ ids, findings }, rows] = [this.workspace!, [...selected]];
    const selection = {
      rows,
      ids: rows.map((row) => ids[row]),
      names: rows.map((row) => findings.names[row]),
    };
    emit(this, 'egps-select', { selection: rows.length > 0 ? selection : null });
  }
}
