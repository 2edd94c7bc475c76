const SLOTS = 1 << 14;

/** Remembers what has been inked along each thin line, so that a stroke which would add nothing is left out. */
export class Cover {
  readonly #lines = new Float64Array(SLOTS).fill(NaN);
  readonly #inks = new Int32Array(SLOTS);
  readonly #from = new Float64Array(SLOTS);
  readonly #to = new Float64Array(SLOTS);

  /** `line` is a whole number. The range is in steps of the finest detail that is drawn. */
  isNew(ink: number, line: number, from: number, to: number): boolean {
    const slot = Math.imul(line + Math.imul(ink, 0x51ed27), 0x9e3779b1) >>> 18;
    const isKnown = this.#lines[slot] === line && this.#inks[slot] === ink;
    if (isKnown && from > this.#from[slot]! - 0.5 && to < this.#to[slot]! + 0.5) return false;
    const touches = isKnown && from <= this.#to[slot]! && to >= this.#from[slot]!;
    this.#from[slot] = touches ? Math.min(from, this.#from[slot]!) : from;
    this.#to[slot] = touches ? Math.max(to, this.#to[slot]!) : to;
    this.#lines[slot] = line;
    this.#inks[slot] = ink;
    return true;
  }

  /** The same for a segment in any direction, of which only a repeat is known. */
  isNewSegment(ink: number, x0: number, y0: number, x1: number, y1: number): boolean {
    const line = ((Math.round(x0) * 7919 + Math.round(y0)) * 7907 + Math.round(x1)) * 7901 + Math.round(y1);
    return this.isNew(ink, line, 0, 0);
  }
}
