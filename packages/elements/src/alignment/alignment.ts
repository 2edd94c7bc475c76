import type { AlignmentView, CellRange, Figure, Frame, Scene } from '@egps/figures';
import { AlignmentLayout, completeAlignmentView, unpackAlignment } from '@egps/figures/internal';
import type { AlignmentDrawing } from '@egps/figures/internal';
import { blobSource, writeAlignment } from '@egps/formats';
import type { Alignment, ByteSource } from '@egps/formats';
import type { AlignAnalysisOptions } from '@egps/phylo';
import { counted, grouped, quoted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import { textBlob } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { Onward, onwardStyles } from '../core/onward.ts';
import { readIfSaved } from '../core/saved.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import type { Finished } from '../phylo/runner.ts';
import { button, valueOf } from '../ui/controls.ts';
import { Aligning } from './aligning.ts';
import type { AlignEngines } from './aligning.ts';
import { alignmentIn, arrange } from './opening.ts';
import { hitAt, spanning } from './picking.ts';
import { textsOf } from './saving.ts';
import { findNext } from './search.ts';
import { alignmentSettings } from './settings.ts';
import { tooltipOf } from './tooltip.ts';
import { centredOn, jumped, moved } from './viewport.ts';

/**
 * Shows an alignment of any size, and leads on to its distances and its tree. Unaligned sequences are aligned first.
 *
 * @attr layout - One long row for each sequence, or wrapped block by block.
 * @attr scheme - The colours. Default: by the alphabet.
 * @event egps-select - Cells were selected. The selection is a `CellRange`.
 * @event egps-open - Distances or Tree was pressed: the next step's element.
 */
export class EgpsAlignment extends FigureElement<Alignment, AlignmentView, AlignmentDrawing> {
  static override styles: CSSResultGroup = [FigureElement.styles, onwardStyles];

  declare addEventListener: Listen<CellRange, AlignmentView>;
  declare removeEventListener: Listen<CellRange, AlignmentView>;

  protected static override viewAttributes = { layout: String, scheme: String };

  @state() private arranged: AlignmentLayout | undefined;
  @state() private unfound: string | undefined;

  protected override readonly scrolls = true;
  readonly #onward = new Onward(this);
  readonly #aligning = new Aligning(this);
  /** The file of sequences, unless they came as a model or in a saved view. */
  #source: ByteSource | undefined;
  /** The alignment as it came, if it was one. */
  #original: AlignmentLayout | undefined;
  #finished: Finished<Alignment> | undefined;
  #aligns = false;
  #anchor: CellRange | undefined;

  /** The alignment that is shown. */
  get alignment(): Alignment | undefined {
    return this.arranged?.alignment;
  }

  /** Whether to align the data even if they are an alignment already, or of one length. */
  get aligns(): boolean {
    return this.#aligns;
  }
  @property({ type: Boolean }) set aligns(aligns: boolean) {
    this.#aligns = aligns;
    this.reopen();
  }

  /** How sequences are aligned. Setting them opens the data again. */
  get options(): Omit<AlignAnalysisOptions, 'to'> {
    return this.#aligning.form.values;
  }
  @property({ attribute: false }) set options(options: Omit<AlignAnalysisOptions, 'to'>) {
    this.#aligning.form.values = { ...options };
    this.reopen();
  }

  /** Further aligners for the form to offer. */
  get engines(): AlignEngines | undefined {
    return this.#aligning.engines;
  }
  @property({ attribute: false }) set engines(engines: AlignEngines | undefined) {
    this.#aligning.engines = engines;
  }

  override get analysis(): AnalysisRun | undefined {
    return this.#finished?.run;
  }

  /** The selected rows and columns, or else all. */
  get selected(): Alignment | undefined {
    if (!this.arranged) return undefined;
    const { names, sequences, alphabet } = this.arranged.alignment;
    const {
      rows: [top, bottom],
      columns: [left, right],
    } = this.arranged.chosen(this.view);
    return {
      names: names.slice(top, bottom + 1),
      sequences: sequences.slice(top, bottom + 1).map((own) => own.subarray(left, right + 1)),
      columns: right - left + 1,
      alphabet,
    };
  }

  protected get hasContent(): boolean {
    return this.arranged !== undefined;
  }

  protected get figure(): Figure {
    return { kind: 'alignment', data: this.alignment!, view: this.view };
  }

  protected override get notes(): readonly string[] {
    const { selected, view, unfound } = this;
    if (!selected) return [];
    const size = `${counted(selected.names.length, 'sequence')} and ${counted(selected.columns, 'column')}`;
    return [
      view.selection
        ? `Selected: ${size}, from column ${grouped(view.selection.columns[0] + 1)}.`
        : (this.#finished?.notes.join(' ') ?? `${size}.`),
      unfound ? `No name or motif matches ${quoted(unfound)}.` : '',
    ];
  }

  protected override get fitted(): Partial<AlignmentView> {
    return { left: 0, top: 0, cellWidth: 0, cellHeight: 0 };
  }

  protected override get fresh(): Partial<AlignmentView> {
    return { left: 0, top: 0, selection: null };
  }

  protected completeView(view: Partial<AlignmentView>): AlignmentView {
    return completeAlignmentView(view);
  }

  protected clear(): void {
    this.arranged = this.#source = this.#original = this.#finished = this.#anchor = this.unfound = undefined;
    this.#onward.close();
    this.plot.invalidate();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    const source = 'sources' in input ? input.sources[0] : undefined;
    const saved = source && (await readIfSaved('alignment', source, task));
    const alignment =
      'model' in input ? unpackAlignment(input.model) : (saved?.data ?? (await alignmentIn(source!, task)));
    const original = alignment && (await arrange(alignment, task));
    task.signal.throwIfAborted();
    [this.#original, this.#source] = [original, saved ? undefined : source];
    if (!original || this.aligns) return this.#align(task);
    this.arranged = original;
    this.showNew(saved?.view);
  }

  protected draw(frame: Frame): AlignmentDrawing | undefined {
    return this.arranged?.draw(this.view, frame);
  }

  protected override printed(): Scene {
    return this.arranged!.figure(this.view, this.room);
  }

  protected override moved(move: Move, drawing: AlignmentDrawing): Partial<AlignmentView> {
    return moved(move, drawing, this.view);
  }

  protected override jumped(
    point: Point,
    drawing: AlignmentDrawing,
    grip: Point,
  ): Partial<AlignmentView> | undefined {
    return jumped(point, grip, drawing, this.view, this.alignment!.columns);
  }

  protected tooltipAt(point: Point, drawing: AlignmentDrawing): Tooltip | undefined {
    const { row, column } = hitAt(point, drawing) ?? {};
    return tooltipOf(this.arranged!, row, column);
  }

  protected selectAt(point: Point, drawing: AlignmentDrawing, { shiftKey }: MouseEvent): void {
    const hit = hitAt(point, drawing);
    const { whole } = this.arranged!;
    const range: CellRange | undefined = hit && {
      rows: hit.row === undefined ? whole.rows : [hit.row, hit.row],
      columns: hit.column === undefined ? whole.columns : [hit.column, hit.column],
    };
    if (range && shiftKey && this.#anchor) return this.#select(spanning(this.#anchor, range));
    this.#anchor = JSON.stringify(range) === JSON.stringify(this.view.selection) ? undefined : range;
    this.#select(this.#anchor ?? null);
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#onward.render('Back to the alignment')}`;
  }

  protected renderTools(): Content {
    const disabled = !this.arranged;
    const what = this.view.selection ? 'Selection' : 'Alignment';
    const items = textsOf(what, () => this.selected!, this.job.sideTask).map((text) =>
      this.saveItem(...text),
    );
    const search = (event: KeyboardEvent): void => {
      const text = valueOf(event).trim();
      if (event.key === 'Enter' && text !== '') this.job.run((task) => this.#find(text, task));
    };
    return html`${this.zoomButtons()}
      <input
        type="search"
        aria-label="Find a name or a motif"
        placeholder="Find a name or a motif"
        title="Enter finds the next"
        spellcheck="false"
        ?disabled=${disabled}
        @keydown=${search}
      />
      ${this.view.selection ? button({ label: 'Select none' }, () => this.#select(null)) : nothing}
      <span class="row wrap end">
        ${button(
          { label: 'Distances', disabled },
          this.attempt(() => this.#goOn('egps-distances')),
        )}
        ${button(
          { label: 'Tree', disabled },
          this.attempt(() => this.#goOn('egps-tree')),
        )}
        ${this.copyCommand()} ${this.saveMenu(...items)}
      </span>`;
  }

  protected renderPanel(): Content {
    if (!this.#source && !this.#original) return nothing;
    const form = this.#aligning.render(this.arranged ? 'Align again' : 'Align', () =>
      this.job.run((task) => this.#align(task)),
    );
    const original = this.#original;
    const back =
      original && this.arranged !== original
        ? html`<section>${button({ label: 'Show it as it came' }, () => this.#show(original))}</section>`
        : nothing;
    const isFolded = original && !this.aligns;
    const aligning = isFolded
      ? html`<details class="group">
          <summary>Aligning</summary>
          ${form}${back}
        </details>`
      : html`${form}${back}`;
    return html`${aligning}${this.#settings()}`;
  }

  #settings(): Content {
    if (!this.alignment) return nothing;
    const { columns, names, alphabet } = this.alignment;
    const { width, height } = this.plot.size ?? { width: 600, height: 400 };
    const fitting = {
      cellWidth: Math.min(12, (0.7 * width) / columns),
      cellHeight: Math.min(16, (0.7 * height) / names.length),
    };
    return alignmentSettings(this.view, alphabet, fitting, (change) => this.changeView(change));
  }

  async #align(task: JobTask): Promise<void> {
    const source = this.#source;
    this.requestUpdate();
    const finished = await this.#aligning.run(
      source ?? this.#asFile(this.#original!.alignment, this.stem),
      task,
    );
    const arranged = await arrange(finished.result, task);
    task.signal.throwIfAborted();
    this.#show(arranged, source ? finished : { ...finished, run: { ...finished.run, command: undefined } });
  }

  #show(arranged: AlignmentLayout, finished?: Finished<Alignment>): void {
    if (!finished) this.job.reset();
    [this.arranged, this.#finished, this.#anchor] = [arranged, finished, undefined];
    // What is saved must not take the name of the input.
    if (finished && !this.stem.endsWith('.aligned')) this.stem += '.aligned';
    this.showNew();
  }

  #asFile(alignment: Alignment, stem: string): ByteSource {
    return blobSource(textBlob(writeAlignment(alignment, 'fasta')), `${stem}.fasta`);
  }

  #select(selection: CellRange | null): void {
    if (this.changeView({ selection })) emit(this, 'egps-select', { selection });
  }

  async #find(text: string, task: JobTask): Promise<void> {
    const { alignment } = this.arranged!;
    const found = await findNext(alignment, text, this.view.selection, task);
    task.signal.throwIfAborted();
    this.unfound = found ? undefined : text;
    if (!found) return;
    this.#select((this.#anchor = found));
    if (this.plot.drawing)
      this.changeView(
        centredOn(found.columns[0], found.rows[0], this.view, this.plot.drawing, alignment.columns),
      );
  }

  #goOn(tag: 'egps-distances' | 'egps-tree'): Promise<void> {
    const isAsItCame = this.#source && !this.#finished && !this.view.selection;
    const data = isAsItCame ? this.#source : this.#asFile(this.selected!, this.stem);
    const isTree = tag === 'egps-tree';
    return this.#onward.offer({
      element: {
        tag,
        title: `${isTree ? 'Tree' : 'Distances'}: ${this.stem}`,
        properties: { data, ...(isTree && { builds: true }) },
      },
    });
  }
}
