const BLOCK = 32;

/** Finds the least and greatest value of any stretch of a series without reading all of it. NaN is skipped. */
export class Extremes {
  readonly #values: Float64Array;
  readonly #lows: Float64Array;
  readonly #highs: Float64Array;

  constructor(values: Float64Array) {
    this.#values = values;
    this.#lows = new Float64Array(Math.ceil(values.length / BLOCK)).fill(Infinity);
    this.#highs = new Float64Array(this.#lows.length).fill(-Infinity);
    for (let at = 0; at < values.length; at++) {
      const block = Math.floor(at / BLOCK);
      if (values[at]! < this.#lows[block]!) this.#lows[block] = values[at]!;
      if (values[at]! > this.#highs[block]!) this.#highs[block] = values[at]!;
    }
  }

  /** `to` is not included. With no values, the low is above the high. */
  between(from: number = 0, to: number = this.#values.length): [low: number, high: number] {
    let low = Infinity;
    let high = -Infinity;
    for (let at = from; at < to;) {
      const whole = at % BLOCK === 0 && at + BLOCK <= to;
      const least = whole ? this.#lows[at / BLOCK]! : this.#values[at]!;
      const most = whole ? this.#highs[at / BLOCK]! : least;
      if (least < low) low = least;
      if (most > high) high = most;
      at += whole ? BLOCK : 1;
    }
    return [low, high];
  }
}
