import { annotationsKey, AXES } from '@egps/figures/internal';
import type { Chosen, Heatmap } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';

/** One value of an annotation. */
export interface AnnotationClass {
  name: string;
  value: string;
}

/** The `selection` of an `egps-select` event, in the order of the figure. */
export interface HeatmapSelection {
  axis: Axis;
  names: string[];
  /** Their places in the file, from 0. */
  indexes: number[];
  /** If they were chosen by one. */
  annotation?: AnnotationClass | undefined;
}

export interface Selected extends Chosen {
  /** Rising, and never none. */
  places: number[];
  annotation: AnnotationClass | undefined;
}

export function placesBetween(first: number, last: number): number[] {
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, at) => Math.min(first, last) + at);
}

/** Some rows, or some columns. It holds them by their places in the file, and so outlasts a change of order. */
export class Selection {
  /** The places from which and to which Shift extends it. */
  ends: [number, number] = [0, 0];
  readonly #heatmap: () => Heatmap;
  readonly #changed: () => void;
  #held: { key: string; items: Set<number>; annotation: AnnotationClass | undefined } | undefined;
  #shown: { side: object; selected: Selected | undefined } | undefined;

  constructor(heatmap: () => Heatmap, changed: () => void) {
    [this.#heatmap, this.#changed] = [heatmap, changed];
  }

  get current(): Selected | undefined {
    const [held, heatmap] = [this.#held, this.#held && this.#heatmap()];
    if (!held || !heatmap) return undefined;
    const axis = AXES.find((each) => annotationsKey(heatmap.view, each) === held.key)!;
    const side = heatmap[axis];
    if (this.#shown?.side === side) return this.#shown.selected;
    const mask = Uint8Array.from(side.items, (item) => Number(held.items.has(item)));
    const places = [...mask.keys()].filter((place) => mask[place]);
    const isShown = side.strips.some(
      ({ name, values }) => name === held.annotation?.name && values.includes(held.annotation.value),
    );
    const annotation = isShown ? held.annotation : undefined;
    this.#shown = {
      side,
      selected: places.length > 0 ? { axis, mask, places, annotation, strip: annotation?.name } : undefined,
    };
    return this.#shown.selected;
  }

  get detail(): HeatmapSelection | null {
    const { current } = this;
    if (!current) return null;
    const { axis, places, annotation } = current;
    const { names, items } = this.#heatmap()[axis];
    return {
      axis,
      names: places.map((place) => names[place]!),
      indexes: places.map((place) => items[place]!),
      ...(annotation && { annotation }),
    };
  }

  set(axis: Axis, places: readonly number[], annotation?: AnnotationClass): void {
    const heatmap = this.#heatmap();
    this.#held = {
      key: annotationsKey(heatmap.view, axis),
      items: new Set(places.map((place) => heatmap[axis].items[place]!)),
      annotation,
    };
    [this.#shown, this.ends] = [undefined, [places[0] ?? 0, places.at(-1) ?? 0]];
    this.#changed();
  }

  clear(): void {
    if (this.current) this.set('rows', []);
  }

  /** From where the last selection began. */
  extend(axis: Axis, place: number): void {
    const from = this.current?.axis === axis ? Math.min(this.ends[0], this.current.mask.length - 1) : place;
    this.set(axis, placesBetween(from, place));
    this.ends = [from, place];
  }

  /** Adds them, or takes them away if they are all in. */
  toggle(axis: Axis, places: readonly number[]): void {
    const [old, given] = [this.current?.axis === axis ? this.current.places : [], new Set(places)];
    const others = old.filter((place) => !given.has(place));
    this.set(axis, others.length + given.size === old.length ? others : [...others, ...places]);
  }

  pickClass(axis: Axis, annotation: AnnotationClass): void {
    const values =
      this.#heatmap()[axis].annotations.find(({ name }) => name === annotation.name)?.values ?? [];
    this.set(
      axis,
      [...values.keys()].filter((place) => values[place] === annotation.value),
      annotation,
    );
  }
}
