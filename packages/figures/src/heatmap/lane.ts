import type { Stripe } from '../scene/grid-axis.ts';
import type { Span } from '../span.ts';
import type { Gap } from './view.ts';

/** Gaps shrink together, so as to leave the cells the rest of the room. */
const MOST_IN_GAPS = 0.4;
const CLUSTER_GAP = 4;

/** The user's gaps, and one between any two clusters that have none. In order. */
export function gapsOf(count: number, chosen: readonly Gap[], breaks: readonly number[]): Gap[] {
  const sizes = new Map([
    ...breaks.map((after) => [after, CLUSTER_GAP] as const),
    ...chosen.map(({ after, size }) => [after, size] as const),
  ]);
  return Array.from(sizes, ([after, size]) => ({ after, size }))
    .filter(({ after, size }) => after < count && size > 0)
    .sort((a, b) => a.after - b.after);
}

export function totalOf(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, { size }) => sum + size, 0);
}

/** One direction of a heat map in pixels: equal cells with gaps among them, of which a span is in view. */
export class Lane {
  readonly count: number;
  readonly start: number;
  readonly length: number;
  readonly cell: number;
  readonly gaps: readonly Gap[];
  /** Where place 0 is, in view or not. */
  readonly #origin: number;
  /** The gaps' sizes, added up. */
  readonly #sums: number[] = [0];

  constructor(count: number, start: number, length: number, [from, to]: Span, gaps: readonly Gap[]) {
    [this.count, this.start, this.length] = [count, start, length];
    const whole = length / (to - from);
    const shrink = Math.min(1, (MOST_IN_GAPS * whole) / totalOf(gaps));
    this.gaps = gaps.map(({ after, size }) => ({ after, size: shrink * size }));
    for (const { size } of this.gaps) this.#sums.push(this.#sums.at(-1)! + size);
    this.cell = (whole - this.#sums.at(-1)!) / count;
    this.#origin = start - from * whole;
  }

  get end(): number {
    return this.start + this.length;
  }

  /** The first place in view, and the one after the last. */
  get visible(): [number, number] {
    return [this.nearest(this.start + 1e-6), this.nearest(this.end - 1e-6) + 1];
  }

  /** Those in view. */
  places(): number[] {
    const [first, end] = this.visible;
    return Array.from({ length: end - first }, (_, at) => first + at);
  }

  /** Where a cell begins. */
  at(place: number): number {
    let [low, high] = [0, this.gaps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.gaps[middle]!.after <= place) low = middle + 1;
      else high = middle;
    }
    return this.#origin + place * this.cell + this.#sums[low]!;
  }

  middle(place: number): number {
    return this.at(place) + this.cell / 2;
  }

  has(pixel: number): boolean {
    return pixel >= this.start && pixel < this.end;
  }

  /** The last place that begins at or before a pixel, or else the first. */
  nearest(pixel: number): number {
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.at(middle) <= pixel) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Undefined in a gap, and out of view. */
  placeAt(pixel: number): number | undefined {
    const place = this.nearest(pixel);
    return this.has(pixel) && pixel < this.at(place) + this.cell ? place : undefined;
  }

  /** Whole pixels, each showing the cell at its middle. A gap has the index −1. */
  stripes(): Stripe[] {
    const stripes: Stripe[] = [];
    // Narrow cells are sampled at fixed places, so that panning does not shimmer.
    const shift = this.cell < 1 ? this.#origin - Math.round(this.#origin) : 0;
    for (let at = Math.round(this.start); at < Math.round(this.end); at++) {
      const index = this.placeAt(Math.min(this.end - 1e-6, at + 0.5 + shift)) ?? -1;
      if (stripes.at(-1)?.index === index) stripes.at(-1)!.size++;
      else stripes.push({ index, at, size: 1 });
    }
    return stripes;
  }

  /** From where to where a cell is drawn. */
  edges(place: number): [number, number] {
    const at = this.at(place);
    return [Math.round(at), Math.round(at + this.cell)];
  }
}
