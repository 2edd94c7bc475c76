import type { CircData, CircView, Figure, Frame, Scene } from '@egps/figures';
import {
  circOptionsOf,
  CircPages,
  circSpotAt,
  completeCircView,
  layOutCirc,
  printCirc,
} from '@egps/figures/internal';
import type { CircDrawing } from '@egps/figures/internal';
import type { ByteSource } from '@egps/formats';
import { circAnalysis } from '@egps/omics';
import { libraryNote } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { css, html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import type { Listen } from '../core/events.ts';
import { toImage } from '../core/export.ts';
import { download } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { onwardStyles } from '../core/onward.ts';
import { sourceOrAddress, stemOf } from '../core/sources.ts';
import type { FileLike } from '../core/sources.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import { sheetStyles } from '../figure/sheet.styles.ts';
import { Connections } from '../gene/connections.ts';
import type { MenuItem } from '../ui/controls.ts';
import { popupStyles } from '../ui/popup-menu.ts';
import { SearchBox } from '../ui/search-box.ts';
import { detailsOf } from './details.ts';
import type { CircSelection } from './details.ts';
import { CircInteraction, isLocked } from './interaction.ts';
import type { Viewer } from './interaction.ts';
import { openCircRnas, openLibrary } from './opening.ts';
import type { Opened } from './opening.ts';
import { allAsPdf, isoformsAsTsv } from './saving.ts';
import { CircSettings } from './settings.ts';
import { pagingTools } from './toolbar.ts';

const HINT =
  'Left and Right go through the circRNAs and their exons. Page Up and Page Down turn the page, L locks a panel, and Enter opens its menu.';

/**
 * Shows circRNAs from CIRI-AS or CIRI-full, with their reads and isoforms.
 *
 * @attr library - The address of CIRI-AS's `_library_length.list`.
 * @attr panels - How many circRNAs are shown at once, from 1 to 4.
 * @event egps-select - A circRNA or an exon was chosen. The selection is a `CircSelection`.
 * @event egps-open - An interval's gene tree, alignment or page in a genome browser.
 */
export class EgpsCircrna extends FigureElement<CircData, CircView, CircDrawing> {
  static override styles: CSSResultGroup = [
    FigureElement.styles,
    sheetStyles,
    popupStyles,
    onwardStyles,
    css`
      :host {
        height: 720px;
      }
    `,
  ];

  declare addEventListener: Listen<CircSelection, CircView>;
  declare removeEventListener: Listen<CircSelection, CircView>;

  protected static override viewAttributes = {
    'min-reads': Number,
    'max-reads': Number,
    'top-expression': Number,
    'top-rank': Number,
    'max-isoforms': Number,
    region: String,
    panels: Number,
    order: String,
    pairs: String,
  };

  @state() private pages: CircPages | undefined;

  readonly #interaction = new CircInteraction(this);
  readonly #settings = new CircSettings(this);
  readonly #search = new SearchBox(this);
  readonly #connections = new Connections(this, (action) => this.attempt(action));
  #run: { pages: CircPages; filters: string; run: AnalysisRun } | undefined;
  #opened: Opened | undefined;
  #library: FileLike | undefined;
  #librarySource: ByteSource | undefined;

  /** CIRI-AS's `_library_length.list`: a File, its text or its address. It can also be in the list that `data` takes. */
  get library(): FileLike | undefined {
    return this.#library;
  }
  @property() set library(library: FileLike | undefined) {
    if (library === this.#library) return;
    this.#library = library || undefined;
    this.#readLibrary();
  }

  /** There is a new one only when the data or the filters change. */
  override get analysis(): AnalysisRun | undefined {
    const [{ pages }, list, library] = [this, this.#opened?.list, this.#librarySource];
    if (!pages?.data.library?.lengths.length || !list || !library) return undefined;
    const options = circOptionsOf(this.view);
    const filters = JSON.stringify(options);
    if (this.#run?.pages !== pages || this.#run.filters !== filters)
      this.#run = { pages, filters, run: analysisRun(circAnalysis, { list, library }, options) };
    return this.#run.run;
  }

  /** A PDF with a page for each circRNA that the filters keep. */
  async exportAll(task: Task = {}): Promise<Blob> {
    await this.updateComplete;
    if (!this.pages) throw new UsageError('There is nothing to export yet. Wait for the egps-load event.');
    return allAsPdf(this.pages, this.view, task);
  }

  protected get hasContent(): boolean {
    return this.pages !== undefined;
  }

  protected get figure(): Figure {
    return { kind: 'circrna', data: this.pages!.data, view: this.view };
  }

  protected override get notes(): readonly string[] {
    if (!this.pages) return [];
    const { total, data } = this.pages;
    const absent = total - data.circles.length;
    return [
      `The filters keep ${grouped(this.pages.kept(this.view).length)} of ${counted(total, 'circRNA')}.`,
      ...(absent > 0 ? [`This view was saved without ${grouped(absent)} of them.`] : []),
      ...(data.library?.lengths.length ? [libraryNote(data.library)] : []),
    ];
  }

  protected override get fresh(): Partial<CircView> {
    return { first: 0, locked: [] };
  }

  protected completeView(view: Partial<CircView>): CircView {
    return completeCircView(view);
  }

  protected clear(): void {
    this.pages = this.#opened = this.#librarySource = this.#run = undefined;
    this.#connections.close();
    this.#interaction.clear();
    this.plot.invalidate();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    const opened = await openCircRnas(input, task);
    await this.#show(opened, task);
    if (opened.list) this.stem = stemOf(opened.list);
    this.showNew(opened.view);
  }

  protected draw(frame: Frame): CircDrawing | undefined {
    const { pages, view } = this;
    return (
      pages && layOutCirc(pages, pages.page(view).slots, view, frame, { marked: this.#interaction.marked })
    );
  }

  protected override printed(): Scene {
    return printCirc(this.pages!, this.pages!.page(this.view).slots, this.view);
  }

  protected tooltipAt({ x, y }: Point, drawing: CircDrawing): Tooltip | undefined {
    const spot = circSpotAt(drawing, x, y);
    if (!spot || spot.part === 'circle') return undefined;
    const [heading, ...lines] = detailsOf(spot, isLocked(this.#viewer!, spot));
    return { content: html`<strong>${heading}</strong>${lines.map((line) => html`<p>${line}</p>`)}` };
  }

  protected selectAt({ x, y }: Point, drawing: CircDrawing): void {
    this.#interaction.click(this.#viewer!, circSpotAt(drawing, x, y));
  }

  protected override get hint(): string {
    return HINT;
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#connections.render('Back to the circRNAs')}`;
  }

  protected override renderContent(): Content {
    return this.#interaction.render(super.renderContent(), this.#viewer);
  }

  protected renderTools(): Content {
    const viewer = this.#viewer;
    if (!viewer) return nothing;
    const isQuantified = Boolean(viewer.pages.data.library?.lengths.length);
    const item = (label: string, suffix: string, make: typeof allAsPdf): MenuItem => [
      label,
      () =>
        this.job.run(async (task) => {
          const blob = await make(viewer.pages, viewer.view, task);
          task.signal.throwIfAborted();
          download(blob, `${this.stem}.${suffix}`);
        }),
    ];
    return html`${pagingTools(viewer, this.#search)}
      <span class="row wrap end">
        ${this.#interaction.button(viewer)}${this.copyCommand()}
        ${this.saveMenu(
          ...(isQuantified ? [item('Isoforms as TSV', 'isoforms.tsv', isoformsAsTsv)] : []),
          item('All figures as one PDF', 'all.pdf', allAsPdf),
        )}
      </span>`;
  }

  protected renderPanel(): Content {
    const viewer = this.#viewer;
    const chooseLibrary = (source: ByteSource | undefined): void => {
      if (this.#opened) this.#opened.library = undefined;
      this.#library = source;
      this.#readLibrary();
    };
    const library =
      this.#librarySource ?? (this.#library === undefined ? undefined : sourceOrAddress(this.#library));
    return html`<section>
        ${this.#settings.file('list', this.#opened?.list, (source) => (this.data = source))}
        ${this.#settings.file('library', library, chooseLibrary)}
      </section>
      ${viewer ? this.#settings.render(viewer) : nothing}`;
  }

  get #viewer(): Viewer | undefined {
    const { pages, view, plot } = this;
    return (
      pages && {
        pages,
        view,
        get drawing() {
          return plot.drawing;
        },
        change: (change) => void this.changeView(change),
        repaint: () => this.repaint(),
        regionItems: (region) => this.#connections.items(region),
        savePanel: (circle, format) =>
          this.attempt(async () =>
            download(
              await toImage(printCirc(pages, [circle], view), format, {}),
              `${circle.id.replace(/[^\w.-]+/g, '_')}.${format}`,
            ),
          )(),
      }
    );
  }

  /** The list may be large, so it is not read again. */
  #readLibrary(): void {
    const opened = this.#opened;
    if (opened) this.job.run((task) => this.#show(opened, task));
    else this.reopen();
  }

  async #show(opened: Opened, task: JobTask): Promise<void> {
    const source = this.#library === undefined ? opened.library : sourceOrAddress(this.#library);
    const library = source ? await openLibrary(source, task) : opened.data.library;
    task.signal.throwIfAborted();
    [this.#opened, this.#librarySource] = [opened, source];
    this.pages = new CircPages({ ...opened.data, library });
    this.#interaction.clear();
    this.repaint();
  }
}
