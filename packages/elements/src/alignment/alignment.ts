import type { AlignmentView, CellRange, Figure, Frame, Scene } from '@egps/figures';
import {
  AlignmentLayout,
  completeAlignmentView,
  LARGEST_CELL,
  unpackAlignment,
} from '@egps/figures/internal';
import type { AlignmentDrawing } from '@egps/figures/internal';
import { blobSource, detectFormat, readAlignment, writeAlignment } from '@egps/formats';
import type { Alignment, AlignmentFormat, ByteSource } from '@egps/formats';
import { counted, createCheckpoint, grouped, quoted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import { textBlob } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { readSaved } from '../core/saved.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';
import { Onward, onwardStyles } from '../phylo/onward.ts';
import { button, valueOf } from '../ui/controls.ts';
import { centredOn, hitAt, spanning } from './picking.ts';
import { findNext } from './search.ts';
import { alignmentSettings } from './settings.ts';

const SAVED: [format: AlignmentFormat, label: string, suffix: string][] = [
  ['fasta', 'FASTA', 'fasta'],
  ['clustal', 'Clustal', 'aln'],
  ['msf', 'MSF', 'msf'],
  ['mega', 'MEGA', 'meg'],
  ['paml', 'PAML', 'pml'],
  ['phylip', 'PHYLIP', 'phy'],
  ['nexus', 'NEXUS', 'nex'],
];
const GAP = 45;

/**
 * Shows an alignment of any size, and leads on to its distances and its tree.
 *
 * @attr layout - `continuous` or `wrapped`.
 * @attr scheme - The colours.
 * @event egps-select - Cells were selected. The selection is a `CellRange`.
 */
export class EgpsAlignment extends FigureElement<Alignment, AlignmentView, AlignmentDrawing> {
  static override styles: CSSResultGroup = [FigureElement.styles, onwardStyles];
  protected static override viewAttributes = { layout: String, scheme: String };

  @state() private arranged: AlignmentLayout | undefined;
  @state() private unfound: string | undefined;

  protected override readonly scrolls = true;
  readonly #onward = new Onward(this);
  #source: ByteSource | undefined;
  #anchor: CellRange | undefined;

  get alignment(): Alignment | undefined {
    return this.arranged?.alignment;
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
        : `${size}.`,
      unfound ? `No name or motif matches ${quoted(unfound)}.` : '',
    ];
  }

  protected get fitted(): Partial<AlignmentView> {
    return { left: 0, top: 0, cellWidth: 0, cellHeight: 0 };
  }

  protected override get fresh(): Partial<AlignmentView> {
    return { left: 0, top: 0, selection: null };
  }

  protected completeView(view: Partial<AlignmentView>): AlignmentView {
    return completeAlignmentView(view);
  }

  protected clear(): void {
    this.arranged = this.#source = this.#anchor = this.unfound = undefined;
    this.#onward.close();
    this.plot.invalidate();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    const source = 'sources' in input ? input.sources[0] : undefined;
    const saved =
      source && (await detectFormat(source, task)).format === 'saved-view'
        ? await readSaved('alignment', source, task)
        : undefined;
    const arranged = new AlignmentLayout(
      'model' in input ? unpackAlignment(input.model) : (saved?.data ?? (await readAlignment(source!, task))),
    );
    const checkpoint = createCheckpoint(task);
    for (const _ of arranged.consensus.steps()) await checkpoint();
    [this.arranged, this.#source] = [arranged, saved ? undefined : source];
    this.showNew(saved?.view);
  }

  protected draw(frame: Frame): AlignmentDrawing | undefined {
    return this.arranged?.draw(this.view, frame);
  }

  protected override printed(): Scene {
    return this.arranged!.figure(this.view, this.room);
  }

  /** Zooming takes both axes; sideways, only the columns. */
  protected moved(
    { factor, x, y, dx, dy, sideways }: Move,
    { panels, scroll }: AlignmentDrawing,
  ): Partial<AlignmentView> {
    const { across, down } = panels[0]!;
    const upright = sideways ? 1 : factor;
    if (this.view.layout === 'wrapped') {
      const scaled = (size: number, by: number): number =>
        Math.max(Math.min(1, size), Math.min(LARGEST_CELL, size * by));
      const cellWidth = scaled(across.size, factor);
      const top = (scroll.moved(1, y, dy, Infinity)[1] * cellWidth) / across.size;
      return factor === 1 ? { top } : { top, cellWidth, cellHeight: scaled(down.size, upright) };
    }
    const [[cellWidth, left], [cellHeight, top]] = [
      across.moved(factor, x, dx, LARGEST_CELL),
      down.moved(upright, y, dy, LARGEST_CELL),
    ];
    return factor === 1 ? { left, top } : { left, top, cellWidth, cellHeight };
  }

  protected override jumped(
    { x, y }: Point,
    drawing: AlignmentDrawing,
    grip: Point,
  ): Partial<AlignmentView> | undefined {
    const { overview, scroll, scene } = drawing;
    const { columns } = this.alignment!;
    const share = (at: number, start: number, length: number): number =>
      Math.max(0, Math.min(1 - 1e-9, (at - start) / length));
    if (grip.x >= overview!.x && grip.y >= overview!.y && grip.y <= overview!.y + overview!.height) {
      return centredOn(
        Math.floor(columns * share(x, overview!.x, overview!.width)),
        undefined,
        this.view,
        drawing,
        columns,
      );
    }
    return grip.x > scene.width - 12
      ? { top: share(y, scroll.start, scroll.length) * Math.max(0, scroll.count - scroll.visible) }
      : undefined;
  }

  protected tooltipAt(point: Point, drawing: AlignmentDrawing): Tooltip | undefined {
    const { row, column } = hitAt(point, drawing) ?? {};
    const { alignment, consensus } = this.arranged!;
    if (column === undefined)
      return row === undefined ? undefined : { content: html`<strong>${alignment.names[row]}</strong>` };
    const common = html`<p>
      Consensus ${String.fromCharCode(consensus.letterAt(column))},
      ${(100 * consensus.shareAt(column)).toFixed(1)}%
    </p>`;
    if (row === undefined) return { content: html`<strong>Column ${grouped(column + 1)}</strong>${common}` };
    const sequence = alignment.sequences[row]!;
    let position = 0;
    for (let at = 0; at <= column; at++) if (sequence[at] !== GAP) position++;
    const what =
      sequence[column] === GAP
        ? 'A gap after position'
        : `${String.fromCharCode(sequence[column]!)} at position`;
    return {
      content: html`<strong>${alignment.names[row]}</strong>
        <p>Column ${grouped(column + 1)}. ${what} ${grouped(position)}</p>
        ${common}`,
    };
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
    const warn = { onWarning: (message: string): void => this.job.warn(message) };
    const items = SAVED.map(([format, label, suffix]) =>
      this.saveItem(`${what} as ${label}`, suffix, () =>
        textBlob(writeAlignment(this.selected!, format, {}, warn)),
      ),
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
        ${this.saveMenu(...items)}
      </span>`;
  }

  protected renderPanel(): Content {
    if (!this.alignment) return nothing;
    const { columns, names, alphabet } = this.alignment;
    const { width, height } = this.plot.size ?? { width: 600, height: 400 };
    const fitting = {
      cellWidth: Math.min(12, (0.7 * width) / columns),
      cellHeight: Math.min(16, (0.7 * height) / names.length),
    };
    return alignmentSettings(this.view, alphabet, fitting, (change) => this.changeView(change));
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
    const isWhole = this.#source && !this.view.selection;
    const data = isWhole
      ? this.#source
      : blobSource(textBlob(writeAlignment(this.selected!, 'fasta')), `${this.stem}.fasta`);
    const isTree = tag === 'egps-tree';
    return this.#onward.offer({ element: { tag, title: `${isTree ? 'Tree' : 'Distances'}: ${this.stem}`, properties: { data, ...(isTree && { builds: true }) } } });
  }
}
