import type { Figure, Frame, ScanView, Scene } from '@egps/figures';
import { completeScanView, moveSpan, regionAsText, regionFromText, ScanLayout } from '@egps/figures/internal';
import type { ScanDrawing } from '@egps/figures/internal';
import { detectFormat, urlSource, writeTable } from '@egps/formats';
import { readScanTable, scanColumns } from '@egps/popgen';
import type { ScanAnalysisOptions, ScanTable } from '@egps/popgen';
import { checkScanTable, tailOf } from '@egps/popgen/internal';
import { UsageError } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import type { Listen } from '../core/events.ts';
import type { JobTask } from '../core/job.ts';
import { onwardStyles } from '../core/onward.ts';
import { toSource } from '../core/sources.ts';
import type { FileLike } from '../core/sources.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import { sheetStyles } from '../figure/sheet.styles.ts';
import { Connections } from '../gene/connections.ts';
import { popupStyles } from '../ui/popup-menu.ts';
import { readSaved } from '../core/saved.ts';
import { button, valueOf } from '../ui/controls.ts';
import type { VcfFilterFiles } from '../vcf-filter/files.ts';
import { displaySettings } from './display-settings.ts';
import { ScanInteraction } from './interaction.ts';
import { defaultRule, OutlierTable, outlierStyles } from './outlier-table.ts';
import { ScanRunner } from './scan-runner.ts';
import type { FinishedScan } from './scan-runner.ts';
import { selectionOf, windowDetails, windowLine } from './window-details.ts';
import type { ScanSelection } from './window-details.ts';
import { windowItems } from './window-steps.ts';

/** The files that a scan takes beside its VCFs. */
export interface ScanFiles extends VcfFilterFiles {
  /** A BED file of the accessible bases. */
  mask?: FileLike | undefined;
  /** A MAF file with the outgroup. */
  alignment?: FileLike | undefined;
  lists?: readonly { name: string; source: FileLike }[] | undefined;
}

const OPTION_ATTRIBUTES = ['stats', 'window', 'step', 'populations'];
const WINDOWS_AROUND = 10;

/**
 * Scans one or more VCFs and shows the result, or shows the table of a scan or a saved view.
 *
 * @attr pops - The address of a population table.
 * @event egps-select - A window was clicked. The selection is a `ScanSelection`.
 * @event egps-open - A window's trees, alignment or records, or its page in a genome browser.
 * @csspart outliers - The table of outlying windows.
 */
export class EgpsScan extends FigureElement<ScanTable, ScanView, ScanDrawing> {
  static override styles: CSSResultGroup = [
    FigureElement.styles,
    sheetStyles,
    popupStyles,
    onwardStyles,
    outlierStyles,
  ];

  declare addEventListener: Listen<ScanSelection, ScanView>;
  declare removeEventListener: Listen<ScanSelection, ScanView>;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...OPTION_ATTRIBUTES, 'pops'];
  }

  @state() private layout: ScanLayout | undefined;

  readonly #runner = new ScanRunner(this);
  readonly #outliers = new OutlierTable(this, {
    setRule: (outliers) => this.changeView({ outliers }),
    reveal: (row) => {
      this.#reveal(row);
      this.#interaction.select(row);
    },
    menuOf: (row) => this.#interaction.menuOf(row),
    stem: () => this.stem,
  });
  readonly #connections = new Connections(this, (action) => this.attempt(action));
  readonly #interaction: ScanInteraction = new ScanInteraction(this, {
    layout: () => this.layout,
    drawing: () => this.plot.drawing,
    outliers: () => this.layout?.outliers(this.view.outliers)?.windows,
    windowAt: (x) => this.plot.drawing && this.#windowAt({ x, y: 0 }, this.plot.drawing),
    reveal: (row) => this.#reveal(row),
    repaint: () => this.repaint(),
    items: (region) => windowItems(region, this.#finished, this.#connections),
  });
  #finished: FinishedScan | undefined;
  #region: string | undefined;

  /** The table that is shown. */
  get table(): ScanTable | undefined {
    return this.layout?.table;
  }

  /** How VCFs are scanned. Setting them scans again. */
  get options(): ScanAnalysisOptions {
    return this.#runner.form.values;
  }
  @property({ attribute: false }) set options(options: ScanAnalysisOptions) {
    this.#runner.form.values = { ...options };
    this.reopen();
  }

  /** The files that a scan takes beside its VCFs. Setting them scans again. */
  get files(): ScanFiles {
    return { ...this.#runner.form.files, lists: this.#runner.populations.lists };
  }
  @property({ attribute: false }) set files({ lists = [], ...single }: ScanFiles) {
    this.#runner.form.setFiles(single);
    this.#runner.populations.lists = lists.map(({ name, source }) => ({ name, source: toSource(source) }));
    this.reopen();
  }

  /** What is in view, such as `chr1:10,000-20,000`. Empty shows everything. */
  get region(): string {
    return this.#region ?? regionAsText(this.view.region);
  }
  @property() set region(region: string) {
    this.#region = region ?? '';
    this.attempt(() => this.#applyRegion())();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (OPTION_ATTRIBUTES.includes(name)) this.options = { ...this.options, [name]: value ?? undefined };
    else if (name === 'pops') this.files = { ...this.files, table: value ? urlSource(value) : undefined };
    else super.attributeChangedCallback(name, old, value);
  }

  override get analysis(): AnalysisRun | undefined {
    return this.#finished?.run;
  }

  protected get hasContent(): boolean {
    return this.layout !== undefined;
  }

  protected override get notes(): readonly string[] {
    return this.#finished?.notes ?? [];
  }

  protected override get fitted(): Partial<ScanView> {
    return { region: null };
  }

  protected completeView(view: Partial<ScanView>): ScanView {
    return completeScanView(view);
  }

  protected clear(): void {
    this.layout = this.#finished = this.#runner.vcfs = this.#interaction.selected = undefined;
    this.#connections.close();
    this.plot.invalidate();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    if ('model' in input) return this.#show(checkModel(input.model), task);
    const [source] = input.sources;
    const { format } = await detectFormat(source, task);
    if (format === 'scan-table') return this.#show(await readScanTable(source, task), task);
    if (format === 'saved-view') {
      const { data, view } = await readSaved('scan', source, task);
      return this.#show(data, task, view);
    }
    await this.#runner.open(input.sources, task);
    await this.#scan(task);
  }

  protected draw(frame: Frame): ScanDrawing | undefined {
    const drawing = this.layout?.draw(this.view, frame);
    const marker = this.#interaction.markerIn(drawing);
    if (!drawing || !marker || !frame.theme) return drawing;
    const paths = drawing.tracks.map(({ box }) => [marker.x, box.y, marker.x, box.y + box.height]);
    const layers = [
      ...drawing.scene.layers,
      { marks: [{ type: 'lines' as const, paths, width: 1.5, dash: [3, 3], color: frame.theme.ink }] },
    ];
    return { ...drawing, scene: { ...drawing.scene, layers } };
  }

  protected override get hint(): string {
    return `${super.hint} N and Shift+N go through the windows or the outliers, and Enter opens a window's menu.`;
  }

  protected override printed(): Scene {
    return this.layout!.draw(this.view, this.room).scene;
  }

  protected get figure(): Figure {
    return { kind: 'scan', data: this.table!, view: this.view };
  }

  protected override moved({ factor, x, dx }: Move, drawing: ScanDrawing): Partial<ScanView> {
    const { axis } = this.layout!;
    const [left, right] = drawing.x.range() as [number, number];
    if (factor === 1 && dx === 0) return {};
    const move = {
      factor,
      anchor: Math.max(0, Math.min(1, (x - left) / (right - left))),
      shift: dx / (right - left),
    };
    return { region: axis.regionOf(moveSpan(axis.spanOf(this.view.region), move, axis.narrowest)) };
  }

  protected tooltipAt(point: Point, drawing: ScanDrawing): Tooltip | undefined {
    const row = this.#windowAt(point, drawing);
    if (row === undefined) return undefined;
    const cursor = windowLine(this.layout!, row, drawing);
    return { content: windowDetails(this.table!, row, drawing, point.y), cursor };
  }

  protected selectAt(point: Point, drawing: ScanDrawing): void {
    this.#interaction.select(this.#windowAt(point, drawing));
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#connections.render('Back to the scan')}`;
  }

  protected override renderContent(): Content {
    return html`${this.#interaction.render(super.renderContent())}${this.layout && this.controls ? this.#outliers.render(this.layout, this.view.outliers) : nothing}`;
  }

  protected renderTools(): Content {
    const { layout } = this;
    const table = this.saveItem('Table as TSV', 'scan.tsv', () => writeTable(scanColumns(this.table!)));
    const goTo = (event: Event): void =>
      this.attempt(() => void this.changeView({ region: regionFromText(valueOf(event), layout!.axis) }))();
    const toggleOutliers = (): void => {
      const { series } = layout!.table;
      const rule = defaultRule(series.find(({ statistic }) => tailOf(statistic) === 'top') ?? series[0]!);
      this.changeView({ outliers: layout!.outliers(this.view.outliers) ? null : rule });
    };
    return html`${this.zoomButtons()}
      <input
        aria-label="Go to a region"
        placeholder="Go to contig:from-to"
        size="25"
        spellcheck="false"
        ?disabled=${!layout}
        .value=${regionAsText(this.view.region)}
        @change=${goTo}
      />
      ${button({ label: 'Outliers', disabled: !layout, help: 'Draw a line at a percentile, and list the windows beyond it' }, toggleOutliers)}
      ${this.#interaction.button()}
      <span class="row end">${this.copyCommand()}${this.saveMenu(table)}</span>`;
  }

  protected renderPanel(): Content {
    if (!this.table && !this.#runner.vcfs) return nothing;
    return html`${this.#runner.render(() => this.job.run((task) => this.#scan(task)))}
    ${this.table ? displaySettings(this.table, this.view, (change) => this.changeView(change)) : nothing}`;
  }

  async #scan(task: JobTask): Promise<void> {
    const finished = await this.#runner.scan(task);
    // Another run on the same VCFs keeps the region that the user is looking at.
    this.#show(finished.result, task, this.layout && this.view);
    this.#finished = finished;
  }

  #show(table: ScanTable, task: JobTask, view?: ScanView): void {
    task.signal.throwIfAborted();
    if (table.chrom.length === 0) task.onWarning?.('The scan has no windows.');
    this.layout = new ScanLayout(table);
    this.#interaction.selected = undefined;
    this.showNew(view);
    this.#applyRegion();
  }

  /** A region that is set before the data waits for them. */
  #applyRegion(): void {
    const text = this.#region;
    if (!this.layout || text === undefined) return;
    this.#region = undefined;
    this.view = { ...this.view, region: regionFromText(text, this.layout.axis) };
  }

  #windowAt({ x }: Point, drawing: ScanDrawing): number | undefined {
    const [left, right] = drawing.x.range() as [number, number];
    if (!this.layout || drawing.tracks.length === 0 || x < left || x > right) return undefined;
    return this.layout.axis.windowAt(drawing.x.invert(x), this.layout.table);
  }

  #reveal(row: number): void {
    const { chrom, start, end } = selectionOf(this.table!, row);
    const margin = WINDOWS_AROUND * (end - start + 1);
    this.changeView({
      region: regionFromText(`${chrom}:${Math.max(1, start - margin)}-${end + margin}`, this.layout!.axis),
    });
  }
}

function checkModel(model: unknown): ScanTable {
  const { chrom, start, end, length, variants, series } = model as Partial<ScanTable>;
  if (!chrom || !start || !end || !length || !variants || !series?.length) {
    throw new UsageError('The data must be a File, a Blob, text, or a ScanTable of @egps/popgen.');
  }
  checkScanTable(model as ScanTable);
  return model as ScanTable;
}
