/** A stretch of pixels that shows one cell, or stands for several. */
export interface Stripe {
  index: number;
  at: number;
  size: number;
}

/** Cells narrower than this are sampled. */
const FINEST = 2;

/** One direction of a grid of equal cells, of which a part is in view. */
export class GridAxis {
  readonly count: number;
  /** The room, in pixels. */
  readonly start: number;
  readonly length: number;
  /** Of a cell. */
  readonly size: number;
  /** The cell at `start`, with a fraction. */
  readonly first: number;

  /** Cells grow to fill the room if they can, but not past `filling`; so a size of 0 shows them all. */
  constructor(
    count: number,
    [start, length]: [number, number],
    size: number,
    first: number,
    filling: number,
  ) {
    [this.count, this.start, this.length] = [count, start, Math.max(1, length)];
    this.size = Math.max(size, Math.min(filling, this.length / count));
    this.first = Math.max(0, Math.min(count - this.visible, first));
  }

  /** How many cells the room holds. */
  get visible(): number {
    return this.length / this.size;
  }

  get end(): number {
    return Math.min(this.start + this.length, this.at(this.count));
  }

  at(index: number): number {
    return this.start + (index - this.first) * this.size;
  }

  indexAt(pixel: number): number | undefined {
    return pixel >= this.start && pixel < this.end
      ? Math.floor(this.first + (pixel - this.start) / this.size)
      : undefined;
  }

  /** Those between two pixels. Samples are taken at fixed cells, so that panning does not shimmer. */
  stripes(from: number = this.start, to: number = this.end, finest: number = FINEST): Stripe[] {
    const stride = Math.max(1, Math.ceil(finest / this.size - 1e-9));
    const stripes: Stripe[] = [];
    const lowest = Math.max(0, Math.floor((this.first + (from - this.start) / this.size) / stride) * stride);
    for (let index = lowest; index < this.count && this.at(index) < Math.min(to, this.end); index += stride) {
      const at = Math.round(this.at(index));
      stripes.push({ index, at, size: Math.round(this.at(Math.min(this.count, index + stride))) - at });
    }
    return stripes;
  }

  /** The size and the first cell after zooming about a pixel and dragging. */
  moved(factor: number, anchor: number, shift: number, largest: number): [size: number, first: number] {
    const size =
      factor === 1
        ? this.size
        : Math.min(largest, Math.max(Math.min(this.size, this.length / this.count), this.size * factor));
    const offset = Math.max(0, anchor - this.start);
    return [
      size,
      Math.max(
        0,
        Math.min(this.count - this.length / size, this.first + offset / this.size - (offset + shift) / size),
      ),
    ];
  }
}

/** A scroll bar's thumb, as its start and its length; undefined if all is in view. */
export function thumbOf({ start, length, first, visible, count }: GridAxis): [number, number] | undefined {
  const size = Math.max(12, (length * visible) / count);
  return visible < count - 1e-6 ? [start + ((length - size) * first) / (count - visible), size] : undefined;
}
