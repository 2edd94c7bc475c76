import type { Figure, VcfRows, VcfView } from '@egps/figures';
import { checkVcfRows, completeVcfView, VCF_COLUMNS } from '@egps/figures/internal';
import { memorySource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { css, html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { announceLoad } from '../core/announce.ts';
import { DataElement } from '../core/data-element.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import { download } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { readIfSaved } from '../core/saved.ts';
import { baseName, stemOf } from '../core/sources.ts';
import { button, choice, numberBox, valueOf } from '../ui/controls.ts';
import type { MenuItem } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { VcfBrowser } from './browser.ts';
import type { Sheet } from './browser.ts';
import { Grid, gridStyles } from './grid.ts';
import { vcfSettings } from './settings.ts';

/** A record that was clicked. */
export interface VcfSelection {
  chrom: string;
  position: number;
  line: string;
}

const toolStyles = css`
  .toolbar input[type='range'] {
    flex: 1;
    min-width: 80px;
    max-width: 260px;
  }
  .toolbar input[type='number'] {
    width: 72px;
  }
  .toolbar select {
    max-width: 200px;
  }
`;

function asSource({ samples, lines }: VcfRows): ByteSource {
  const columns = [...VCF_COLUMNS.slice(0, samples.length > 0 ? undefined : -1), ...samples];
  return memorySource(['##fileformat=VCFv4.3', `#${columns.join('\t')}`, ...lines, ''].join('\n'));
}

/** What decides which rows are shown. */
function placeOf({ percent, region, rows }: VcfView): string {
  return JSON.stringify([region || percent, rows]);
}

/**
 * A table of a VCF of any size. It reads only the rows that it shows.
 *
 * @attr region - The records that are shown, such as `chr1:10,000-20,000`.
 * @attr rows - How many records are shown, up to 1,000.
 * @attr samples - How many of the first samples are shown, or `all`.
 * @event egps-select - A record was clicked. The selection is a `VcfSelection`.
 * @csspart table - The scrolling box of the records.
 */
export class EgpsVcf extends DataElement<VcfRows> {
  static override styles: CSSResultGroup = [DataElement.styles, gridStyles, toolStyles];

  declare addEventListener: Listen<VcfSelection, VcfView>;
  declare removeEventListener: Listen<VcfSelection, VcfView>;

  protected static override viewAttributes: Record<string, (text: string) => unknown> = {
    percent: Number,
    region: String,
    rows: Number,
    samples: (text) => (text === 'all' ? text : Number(text)),
  };

  @state() private sheet: Sheet | undefined;

  readonly #grid = new Grid(this, {
    resize: (key, width) => this.#change({ widths: { ...this.#view.widths, [key]: width } }),
    select: (row) => this.#select(row),
  });
  #view = completeVcfView();
  #sources: readonly ByteSource[] = [];
  #browser: VcfBrowser | undefined;
  /** The place that was last asked for. */
  #sought: string | undefined;

  /** The view state, as plain JSON. A setting that is left out takes its default. */
  get view(): VcfView {
    return this.#view;
  }
  @property({ attribute: false }) set view(view: Partial<VcfView>) {
    this.#view = completeVcfView(view ?? {});
  }

  /** The records that are shown, as they stand in the file. */
  get lines(): readonly string[] {
    return this.sheet?.lines ?? [];
  }

  protected override setSetting(key: string, value: unknown): void {
    this.attempt(() => void (this.view = { ...this.view, [key]: value }))();
  }

  protected get hasContent(): boolean {
    return this.sheet !== undefined;
  }

  protected get figure(): Figure {
    return { kind: 'vcf', data: this.#rows, view: { ...this.#view, percent: 0, region: '' } };
  }

  protected override get notes(): readonly string[] {
    if (!this.sheet || this.sheet.lines.length === 0) return [];
    const { lines, percent, skipped, next } = this.sheet;
    if (percent !== undefined)
      return [
        `${counted(lines.length, 'record')} ${next ? `from ${percent.toFixed(2)}% of the file` : 'up to the end of the file'}.`,
      ];
    return [
      `Records ${grouped(skipped + 1)} to ${grouped(skipped + lines.length)} of the region${next ? '; more follow' : ', which has no more'}.`,
    ];
  }

  protected clear(): void {
    // A place in one file means nothing in the next, unless the page has set it for that one.
    if (this.#browser && placeOf(this.#view) === this.#sought)
      this.#view = { ...this.#view, percent: 0, region: '' };
    this.sheet = this.#browser = undefined;
    this.#sources = [];
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    let sources: [ByteSource, ...ByteSource[]] =
      'model' in input ? [asSource(checkVcfRows(input.model))] : input.sources;
    const saved = await readIfSaved('vcf', sources[0], task);
    if (saved) {
      task.signal.throwIfAborted();
      [sources, this.#view] = [[asSource(saved.data)], saved.view];
    }
    await this.#openFile(sources[0], task, sources);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.#browser || placeOf(this.#view) === this.#sought) return;
    this.#sought = placeOf(this.#view);
    this.job.run((task) => this.#seek(task));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('sheet')) this.renderRoot.querySelector('.grid')?.scrollTo({ top: 0 });
  }

  protected renderContent(): Content {
    return this.sheet ? this.#grid.render(this.#rows, this.#view) : nothing;
  }

  protected renderTools(): Content {
    const { percent, region } = this.#view;
    const disabled = !this.#browser?.hasSize;
    const jump = (to: number): void => this.#change({ percent: to, region: '' });
    const turn = (label: string, way: 'previous' | 'next'): Content =>
      button({ label, icon: ICONS[way], bare: true, disabled: !this.sheet?.[way] }, () =>
        this.#turn(this.sheet![way]!),
      );
    return html`${this.#fileChoice()} ${turn('Previous rows', 'previous')} ${turn('Next rows', 'next')}
      <input
        type="range"
        aria-label="Place in the file"
        max="100"
        step="0.1"
        ?disabled=${disabled}
        .value=${live(String(percent))}
        @input=${(event: Event) => jump(Number(valueOf(event)))}
      />
      <label class="row"
        >${numberBox({ label: 'Percent of the file', min: 0, max: 100, whole: false, disabled }, region ? undefined : Number(percent.toFixed(2)), jump)}%</label
      >
      <input
        aria-label="Go to a region"
        placeholder="Go to contig:from-to"
        size="25"
        spellcheck="false"
        ?disabled=${!this.#browser}
        .value=${region}
        @change=${(event: Event) => this.#change({ region: valueOf(event).trim() })}
      />
      <span class="row end">${this.saveMenu(...this.#indexItems())}</span>`;
  }

  protected renderPanel(): Content {
    return this.#browser
      ? vcfSettings(this.#view, this.#rows.samples.length, (change) => this.#change(change))
      : nothing;
  }

  get #rows(): VcfRows {
    return { samples: this.#browser!.vcf.header.samples, lines: this.lines };
  }

  #fileChoice(): Content {
    if (this.#sources.length < 2) return nothing;
    const choices = this.#sources.map((source, at) => ({ value: String(at), label: baseName(source) }));
    return choice('File', choices, String(this.#sources.indexOf(this.#browser!.vcf.source)), (at) => {
      this.#view = { ...this.#view, percent: 0, region: '' };
      this.#sought = placeOf(this.#view);
      this.stem = stemOf(this.#sources[Number(at)]!);
      this.job.run((task) => this.#openFile(this.#sources[Number(at)]!, task, this.#sources));
    });
  }

  #indexItems(): MenuItem[] {
    const browser = this.#browser;
    if (!browser?.vcf.inBlocks) return [];
    const save = async (task: JobTask): Promise<void> => {
      const { bytes, format } = await browser.buildIndex(task);
      download(new Blob([bytes]), `${baseName(browser.vcf.source)}.${format}`);
    };
    return [['Index, for tabix', () => this.job.run(save)]];
  }

  async #openFile(source: ByteSource, task: JobTask, all: readonly ByteSource[]): Promise<void> {
    const browser = await VcfBrowser.open(source, task);
    task.signal.throwIfAborted();
    [this.#browser, this.#sources, this.#sought, this.sheet] = [browser, all, placeOf(this.#view), undefined];
    this.#grid.reset();
    await this.#seek(task);
  }

  async #seek(task: JobTask): Promise<void> {
    const { percent, region, rows } = this.#view;
    this.#show(
      await (region
        ? this.#browser!.inRegion(region, rows, 0, task)
        : this.#browser!.atPercent(percent, rows, task)),
      task,
    );
  }

  #turn(find: (task: Task) => Promise<Sheet>): void {
    this.job.run(async (task) => {
      const sheet = await find(task);
      this.#show(sheet, task);
      if (sheet.percent === undefined) return;
      this.#sought = placeOf({ ...this.#view, percent: sheet.percent });
      this.#change({ percent: sheet.percent });
    });
  }

  #show(sheet: Sheet, task: JobTask): void {
    task.signal.throwIfAborted();
    if (!this.sheet) announceLoad(this, this.job.warnings);
    this.sheet = sheet;
    this.#grid.selected = undefined;
  }

  #change(change: Partial<VcfView>): void {
    this.view = { ...this.#view, ...change };
    emit(this, 'egps-change', { view: this.#view });
  }

  #select(row: number): void {
    const line = this.lines[row]!;
    const [chrom = '', position] = line.split('\t', 2);
    this.#grid.selected = row === this.#grid.selected ? undefined : row;
    this.requestUpdate();
    const selection: VcfSelection = { chrom, position: Number(position), line };
    emit(this, 'egps-select', { selection: this.#grid.selected === undefined ? null : selection });
  }
}
