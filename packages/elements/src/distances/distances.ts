import type { DistanceData, DistancesView, Figure, Frame, Scene } from '@egps/figures';
import { completeDistancesView, DistancesLayout, shortNumber, unpackDistances } from '@egps/figures/internal';
import type { DistancesDrawing } from '@egps/figures/internal';
import { blobSource, describeSource, detectFormat, distanceBetween, writeDistances } from '@egps/formats';
import type { DistanceFormat } from '@egps/formats';
import type { DistanceOptions, DistanceReport, InputOptions } from '@egps/phylo';
import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import { download, textBlob } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { Onward, onwardStyles } from '../core/onward.ts';
import { readSaved } from '../core/saved.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import { PhyloRunner } from '../phylo/runner.ts';
import type { Finished, PhyloFiles } from '../phylo/runner.ts';
import { button } from '../ui/controls.ts';
import type { MenuItem } from '../ui/controls.ts';
import { distancesSettings } from './settings.ts';

/** A pair that was clicked. */
export interface DistanceSelection {
  names: [string, string];
  distance: number;
  error: number | undefined;
}

const LARGEST_CELL = 80;

/**
 * Shows a distance matrix, or works out and shows that of an alignment, MAF files or VCFs.
 *
 * @attr mode - Numbers in a table, or colours.
 * @attr decimals - The decimal places of a table.
 * @event egps-select - A cell was clicked. The selection is a `DistanceSelection`.
 * @event egps-open - Tree was pressed: the next step's element.
 */
export class EgpsDistances extends FigureElement<DistanceData, DistancesView, DistancesDrawing> {
  static override styles: CSSResultGroup = [FigureElement.styles, onwardStyles];

  declare addEventListener: Listen<DistanceSelection, DistancesView>;
  declare removeEventListener: Listen<DistanceSelection, DistancesView>;

  protected static override viewAttributes = { mode: String, triangle: String, decimals: Number };

  @state() private arranged: DistancesLayout | undefined;

  protected override readonly scrolls = true;
  readonly #runner = new PhyloRunner<DistanceReport>(
    this,
    async () => (await import('@egps/phylo')).distanceAnalysis,
  );
  readonly #onward = new Onward(this);
  #finished: Finished<DistanceReport> | undefined;

  /** The distances that are shown. */
  get matrix(): DistanceData | undefined {
    return this.arranged?.data;
  }

  /** How distances are worked out. Setting them does it again. */
  get options(): DistanceOptions & InputOptions {
    return this.#runner.form.values;
  }
  @property({ attribute: false }) set options(options: DistanceOptions & InputOptions) {
    this.#runner.form.values = { ...options };
    this.reopen();
  }

  /** The files that go with MAF files or VCFs: `keep`, `bed` and `config`. */
  get files(): PhyloFiles {
    return this.#runner.form.files;
  }
  @property({ attribute: false }) set files(files: PhyloFiles) {
    this.#runner.form.setFiles(files);
    this.reopen();
  }

  override get analysis(): AnalysisRun | undefined {
    return this.#finished?.run;
  }

  protected get hasContent(): boolean {
    return this.arranged !== undefined;
  }

  protected get figure(): Figure {
    return { kind: 'distances', data: this.matrix!, view: this.view };
  }

  protected override get notes(): readonly string[] {
    return this.#finished?.notes ?? [];
  }

  protected override get fitted(): Partial<DistancesView> {
    return { left: 0, top: 0, cell: 0 };
  }

  protected completeView(view: Partial<DistancesView>): DistancesView {
    return completeDistancesView(view);
  }

  protected clear(): void {
    this.arranged = this.#finished = this.#runner.sources = undefined;
    this.#onward.close();
    this.plot.invalidate();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    if ('model' in input) return this.#show(unpackDistances(input.model), task);
    const [source] = input.sources;
    const { format } = await detectFormat(source, task);
    if (format === 'saved-view') {
      const { data, view } = await readSaved('distances', source, task);
      return this.#show(data, task, view);
    }
    const isMatrix =
      format === 'dist' ||
      (format === 'mega' && (await describeSource(source, {}, task)).type === 'distances');
    await this.#runner.open(input.sources, isMatrix, task);
    await this.#measure(task);
  }

  protected draw(frame: Frame): DistancesDrawing | undefined {
    return this.arranged?.draw(this.view, frame);
  }

  protected override printed(): Scene {
    return this.arranged!.figure(this.view, this.room);
  }

  protected override moved(
    { factor: given, x, y, dx, dy }: Move,
    { across, down }: DistancesDrawing,
  ): Partial<DistancesView> {
    // A table's numbers have one size.
    const factor = this.view.mode === 'table' ? 1 : given;
    const [[width, left], [height, top]] = [
      across.moved(factor, x, dx, LARGEST_CELL),
      down.moved(factor, y, dy, LARGEST_CELL),
    ];
    return factor === 1 ? { left, top } : { left, top, cell: Math.min(width, height) };
  }

  protected override jumped(
    { x, y }: Point,
    { across, down, scene }: DistancesDrawing,
    grip: Point,
  ): Partial<DistancesView> | undefined {
    const along = (at: number, { start, length, count, visible }: typeof across): number =>
      Math.max(0, Math.min(1, (at - start) / length)) * Math.max(0, count - visible);
    if (grip.x > scene.width - 12) return { top: along(y, down) };
    return grip.y > scene.height - 12 ? { left: along(x, across) } : undefined;
  }

  protected tooltipAt(point: Point, drawing: DistancesDrawing): Tooltip | undefined {
    const pair = this.#pairAt(point, drawing);
    if (!pair) return undefined;
    const { names, distance, error } = pair;
    return {
      content: html`<strong>${names[0]}</strong><br /><strong>${names[1]}</strong>
        <p>${shortNumber(distance)}${error === undefined ? '' : ` ± ${shortNumber(error)}`}</p>`,
    };
  }

  protected selectAt(point: Point, drawing: DistancesDrawing): void {
    emit(this, 'egps-select', { selection: this.#pairAt(point, drawing) ?? null });
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#onward.render('Back to the distances')}`;
  }

  protected renderTools(): Content {
    return html`${this.view.mode === 'heatmap' ? this.zoomButtons() : nothing}
      <span class="row wrap end">
        ${button(
          { label: 'Tree', disabled: !this.arranged },
          this.attempt(() => this.#goOn()),
        )}
        ${this.copyCommand()}${this.saveMenu(...this.#saveItems())}
      </span>`;
  }

  protected renderPanel(): Content {
    if (!this.arranged && !this.#runner.sources) return nothing;
    return html`${this.arranged ? distancesSettings(this.view, (change) => this.changeView(change)) : nothing}
    ${this.#runner.render('Work out the distances', () => this.job.run((task) => this.#measure(task)))}`;
  }

  #saveItems(): MenuItem[] {
    const { matrix } = this;

    const item = (label: string, suffix: string, format: DistanceFormat, values = matrix?.values): MenuItem =>
      this.saveItem(label, suffix, () =>
        writeDistances({ names: matrix!.names, values: values! }, format, this.job.sideTask),
      );
    const replicates = this.#finished?.result.replicates;
    const saveReplicates = async (task: JobTask): Promise<void> => {
      const parts: Blob[] = [];
      for await (const each of replicates!(task)) parts.push(textBlob(writeDistances(each, 'dist', task)));
      download(new Blob(parts), `${this.stem}.replicates.dist`);
    };
    return [
      item('Matrix as .dist', 'dist', 'dist'),
      item('Matrix as TSV', 'distances.tsv', 'tsv'),
      item('Matrix as MEGA', 'distances.meg', 'mega'),
      ...(matrix?.errors ? [item('Standard errors as TSV', 'errors.tsv', 'tsv', matrix.errors)] : []),
      ...(replicates ? [['Replicate matrices', () => this.job.run(saveReplicates)] as MenuItem] : []),
    ];
  }

  #pairAt({ x, y }: Point, { across, down }: DistancesDrawing): DistanceSelection | undefined {
    const [row, column, { matrix }] = [down.indexAt(y), across.indexAt(x), this];
    if (!matrix || row === undefined || column === undefined || row === column) return undefined;
    const { names, errors } = matrix;
    return {
      names: [names[row]!, names[column]!],
      distance: distanceBetween(matrix, row, column),
      error: errors && distanceBetween({ names, values: errors }, row, column),
    };
  }

  async #measure(task: JobTask): Promise<void> {
    const finished = await this.#runner.run(task);
    const { names, values, errors } = finished.result;
    this.#show({ names, values, errors }, task);
    this.#finished = finished;
  }

  #show(data: DistanceData, { signal }: JobTask, saved?: DistancesView): void {
    signal.throwIfAborted();
    this.arranged = new DistancesLayout(data);
    this.showNew(saved);
  }

  /** From the same input where there is one, so that the tree can have a bootstrap. */
  #goOn(): Promise<void> {
    const data =
      this.#runner.sources ??
      blobSource(textBlob(writeDistances(this.matrix!, 'phylip')), `${this.stem}.dist`);
    const properties = {
      builds: true,
      ...(this.#runner.sources && { options: this.options, files: this.files }),
      data,
    };
    return this.#onward.offer({ element: { tag: 'egps-tree', title: `Tree: ${this.stem}`, properties } });
  }
}
