import type { HeatmapClustering, HeatmapData, HeatmapSide, HeatmapView } from '@egps/figures';
import { HeatmapCache } from '@egps/figures/internal';
import type { Heatmap } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import { History } from '../core/history.ts';
import type { EditorHost } from '../figure/figure-element.ts';
import { Selection } from './selection.ts';

export type HeatmapContent = Pick<HeatmapData, 'matrix' | 'rowTree'>;

interface State extends HeatmapContent {
  view: HeatmapView;
}

/** One matrix with its annotations, and every change to it and its view, to undo. Panning and zooming are no such changes. */
export class HeatmapEditor {
  readonly history: History<State> = new History();
  readonly selection: Selection;
  /** Warnings on the files that were read. */
  remarks: string[] = [];
  checkpoint: State | undefined;
  readonly #host: EditorHost<HeatmapView>;
  readonly #cache = new HeatmapCache();
  readonly #opened: State;
  #content: HeatmapContent;
  #clusterings: readonly HeatmapClustering[];

  constructor({ matrix, rowTree, clusterings = [] }: HeatmapData, host: EditorHost<HeatmapView>) {
    [this.#content, this.#clusterings, this.#host] = [{ matrix, rowTree }, clusterings, host];
    this.selection = new Selection(
      () => this.heatmap,
      () => host.selected(),
    );
    this.#opened = this.#state;
  }

  get view(): HeatmapView {
    return this.#host.view();
  }

  get data(): HeatmapData {
    return { ...this.#content, clusterings: this.#clusterings };
  }

  get heatmap(): Heatmap {
    return this.#cache.get(this.data, this.view);
  }

  /** They stay, so that going back to earlier settings is immediate. */
  keep({ clusterings = [] }: HeatmapData): void {
    this.#clusterings = [
      ...new Map([...clusterings, ...this.#clusterings].map((each) => [each.key, each])).values(),
    ];
  }

  /** Changes of one `gesture` in a row are one step. */
  change(settings: Partial<HeatmapView>, content: Partial<HeatmapContent> = {}, gesture?: string): void {
    this.history.record(this.#state, gesture);
    this.#content = { ...this.#content, ...content };
    this.#host.changed(settings);
  }

  changeSide(
    axis: Axis,
    settings: Partial<HeatmapSide>,
    content?: Partial<HeatmapContent>,
    gesture?: string,
  ): void {
    this.change({ [axis]: { ...this.view[axis], ...settings } }, content, gesture);
  }

  undo(): void {
    this.#goTo(this.history.undo(this.#state));
  }

  redo(): void {
    this.#goTo(this.history.redo(this.#state));
  }

  keepCheckpoint(): void {
    this.checkpoint = this.#state;
  }

  /** By default, to how it was opened. */
  restore({ view, ...content }: State = this.#opened): void {
    this.change(view, content);
  }

  get #state(): State {
    return { ...this.#content, view: this.view };
  }

  #goTo(state: State | undefined): void {
    if (!state) return;
    const { view, ...content } = state;
    const { across, down, transpose, top } = this.view;
    this.#content = content;
    this.#host.changed(view.transpose === transpose && view.top === top ? { ...view, across, down } : view);
  }
}
