import type { IntersectionStyle, QueryBar, SetStyle, VennData, VennView } from '@egps/figures';
import { ADDED_COLOR, ComparisonCache, itemKey, toHex } from '@egps/figures/internal';
import type { Comparison, SetsItem } from '@egps/figures/internal';
import { History } from '../core/history.ts';
import type { EditorHost } from '../figure/figure-element.ts';

interface State {
  data: VennData;
  view: VennView;
}

/** The settings that belong to particular sets. */
export const FRESH: Partial<VennView> = { sets: [], intersections: [], moves: {}, queries: [], left: 0 };

/** Hues are spread evenly from a random start, so that no two are alike. */
function randomColors(count: number): string[] {
  const start = Math.random();
  const hues = Array.from({ length: count }, (_, at) => ({ hue: start + at / count, order: Math.random() }));
  return hues
    .sort((a, b) => a.order - b.order)
    .map(({ hue }) =>
      toHex([0, 1, 2].map((channel) => Math.round(135 + 85 * Math.cos(2 * Math.PI * (hue - channel / 3))))),
    );
}

/** Some sets, what is selected of them, and every change to them and their view, to undo. Scrolling is no such change. */
export class VennEditor {
  readonly history: History<State> = new History();
  data: VennData;
  readonly #host: EditorHost<VennView>;
  readonly #cache = new ComparisonCache();
  #selection: readonly SetsItem[] = [];

  constructor(data: VennData, host: EditorHost<VennView>) {
    [this.data, this.#host] = [data, host];
  }

  get view(): VennView {
    return this.#host.view();
  }

  get comparison(): Comparison {
    return this.#cache.get(this.data, this.view);
  }

  /** The page may have set a view that lacks some of it. */
  get selection(): readonly SetsItem[] {
    const { shown, view } = this.comparison;
    return this.#selection.filter((item) =>
      'query' in item
        ? item.query < view.queries.length
        : ('set' in item ? [item.set] : item.sets).every((set) => shown.includes(set)),
    );
  }

  select(items: readonly SetsItem[]): void {
    if (items.map(itemKey).join(';') === this.#selection.map(itemKey).join(';')) return;
    this.#selection = items;
    this.#host.selected();
  }

  isSelected(item: SetsItem): boolean {
    return this.#selection.some((each) => itemKey(each) === itemKey(item));
  }

  toggle(item: SetsItem): void {
    const others = this.selection.filter((each) => itemKey(each) !== itemKey(item));
    this.select(this.isSelected(item) ? others : [...others, item]);
  }

  /** Changes of one `gesture` in a row are one step. */
  change(settings: Partial<VennView>, gesture?: string): void {
    this.history.record({ data: this.data, view: this.view }, gesture);
    this.#host.changed(settings);
  }

  /** `origins` has the place that each set had, if it had one. Styles stay with their sets. */
  replace(data: VennData, origins: readonly (number | undefined)[]): void {
    const { view } = this;
    const moved = (sets: readonly number[]): number[] => sets.map((set) => origins.indexOf(set));
    this.select([]);
    this.history.record({ data: this.data, view });
    this.data = data;
    this.#host.changed({
      ...FRESH,
      sets: origins.map((origin) => ({ ...view.sets[origin ?? -1], name: undefined })),
      intersections: view.intersections
        .map((style) => ({ ...style, sets: moved(style.sets) }))
        .filter(({ sets }) => !sets.includes(-1)),
      queries: view.queries
        .map((query) => ({ ...query, in: moved(query.in), out: moved(query.out) }))
        .filter((query) => ![...query.in, ...query.out].includes(-1)),
    });
  }

  undo(): void {
    this.#goTo(this.history.undo({ data: this.data, view: this.view }));
  }

  redo(): void {
    this.#goTo(this.history.redo({ data: this.data, view: this.view }));
  }

  rename(set: number, name: string): void {
    this.change({ sets: this.#restyled((at) => at === set && { name: name.trim() || undefined }) });
  }

  /** The diagram is then another, so what was dragged goes back. */
  show(isShown: (set: number) => boolean): void {
    this.select([]);
    this.change({
      sets: this.#restyled((at) => ({ hidden: !isShown(at) || undefined })),
      moves: {},
      left: 0,
    });
  }

  colorOf(item: SetsItem): string {
    if ('set' in item) return this.comparison.colors[item.set]!;
    return 'sets' in item
      ? (this.comparison.styleOf(item.sets)?.color ?? '#888888')
      : (this.view.queries[item.query]!.color ?? ADDED_COLOR);
  }

  recolor(items: readonly SetsItem[], color: string): void {
    const keys = new Set(items.map(itemKey));
    this.change({
      sets: this.#restyled((set) => keys.has(itemKey({ set })) && { color }),
      intersections: this.#withStyle(items, { color }),
      queries: this.view.queries.map((own, query) =>
        keys.has(itemKey({ query })) ? { ...own, color } : own,
      ),
    });
  }

  colorAtRandom(): void {
    const { shown } = this.comparison;
    const colors = randomColors(shown.length);
    this.change({
      sets: this.#restyled((set) => shown.includes(set) && { color: colors[shown.indexOf(set)] }),
    });
  }

  resetColors(): void {
    const plain = { color: undefined };
    this.change({
      sets: this.#restyled(() => plain),
      intersections: this.view.intersections
        .filter(({ starred }) => starred)
        .map((style) => ({ ...style, ...plain })),
      queries: this.view.queries.map((query) => ({ ...query, ...plain })),
    });
  }

  /** Whether the selected intersections all have a star; undefined if none is selected that could. */
  get isStarred(): boolean | undefined {
    const { comparison } = this;
    const chosen = this.selection.filter((item) => 'sets' in item);
    return chosen.length === 0 || comparison.diagram !== 'upset'
      ? undefined
      : chosen.every(({ sets }) => comparison.styleOf(sets)?.starred);
  }

  star(): void {
    const { isStarred } = this;
    if (isStarred !== undefined)
      this.change({ intersections: this.#withStyle(this.selection, { starred: !isStarred }) });
  }

  /** Only UpSet has bars. */
  addBar(query: QueryBar): void {
    this.change({ queries: [...this.view.queries, query], diagram: 'upset', left: 0 });
    this.select([{ query: this.view.queries.length - 1 }]);
  }

  removeBars(items: readonly SetsItem[]): void {
    const queries = this.view.queries.filter(
      (_, at) => !items.some((item) => 'query' in item && item.query === at),
    );
    if (queries.length === this.view.queries.length) return;
    this.select([]);
    this.change({ queries });
  }

  #restyled(changeOf: (set: number) => SetStyle | false): SetStyle[] {
    return this.data.sets.map((_, at) => ({ ...this.view.sets[at], ...changeOf(at) }));
  }

  #withStyle(items: readonly SetsItem[], change: Partial<IntersectionStyle>): IntersectionStyle[] {
    const { comparison } = this;
    const changed = items
      .filter((item) => 'sets' in item)
      .map(({ sets }) => ({ ...comparison.styleOf(sets), sets, ...change }));
    const keys = new Set(changed.map(itemKey));
    return [...this.view.intersections.filter((style) => !keys.has(itemKey(style))), ...changed].filter(
      ({ color, starred }) => color ?? starred,
    );
  }

  #goTo(state: State | undefined): void {
    if (!state) return;
    if (state.data !== this.data || state.view.queries.length !== this.view.queries.length) this.select([]);
    this.data = state.data;
    this.#host.changed({ ...state.view, left: this.view.left });
  }
}
