import type { HeatmapClustering, HeatmapData, HeatmapSide, HeatmapView } from '@egps/figures';
import { HeatmapCache } from '@egps/figures/internal';
import type { Heatmap } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import { History } from '../core/history.ts';
import { Selection } from './selection.ts';

type Content = Pick<HeatmapData, 'matrix' | 'rowTree'>;

interface State extends Content {
  view: HeatmapView;
}

interface Owner {
  view(): HeatmapView;
  /** The data may have changed too. */
  changed(settings: Partial<HeatmapView>): void;
  selected(): void;
}

/** One matrix with its annotations, and every change to it and its view, to undo. Panning and zooming are no such changes. */
export class HeatmapEditor {
  readonly history: History<State> = new History();
  readonly selection: Selection;
  /** Warnings on the files that were read. */
  remarks: string[] = [];
  checkpoint: State | undefined;
  readonly #owner: Owner;
  readonly #cache = new HeatmapCache();
  readonly #opened: State;
  #content: Content;
  #clusterings: readonly HeatmapClustering[];

  constructor({ matrix, rowTree, clusterings = [] }: HeatmapData, owner: Owner) {
    [this.#content, this.#clusterings, this.#owner] = [{ matrix, rowTree }, clusterings, owner];
    this.selection = new Selection(
      () => this.heatmap,
      () => owner.selected(),
    );
    this.#opened = this.#state;
  }

  get view(): HeatmapView {
    return this.#owner.view();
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
  change(settings: Partial<HeatmapView>, content: Partial<Content> = {}, gesture?: string): void {
    this.history.record(this.#state, gesture);
    this.#content = { ...this.#content, ...content };
    this.#owner.changed(settings);
  }

  changeSide(axis: Axis, settings: Partial<HeatmapSide>, content?: Partial<Content>, gesture?: string): void {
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
    this.#owner.changed(view.transpose === transpose && view.top === top ? { ...view, across, down } : view);
  }
}
