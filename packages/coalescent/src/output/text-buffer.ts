const encoder = new TextEncoder();

/** Text as bytes, in memory that is handed in and grows. */
export class TextBuffer {
  #bytes: Uint8Array<ArrayBuffer>;
  #length = 0;

  constructor(memory: ArrayBuffer) {
    this.#bytes = new Uint8Array(memory);
  }

  get written(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.#length);
  }

  /** The next so many bytes, to fill in. */
  claim(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(Math.ceil(1.5 * (this.#length + count)));
      larger.set(this.written);
      this.#bytes = larger;
    }
    return this.#bytes.subarray(this.#length, (this.#length += count));
  }

  write(text: string): void {
    const room = this.claim(3 * text.length);
    this.#length -= room.length - encoder.encodeInto(text, room).written;
  }

  /** Numbers from 0 to 1, each after a space. They are cut and not rounded, so that none becomes 1. */
  writeFractions(values: Float64Array, digits: number): void {
    const [room, scale] = [this.claim(values.length * (digits + 3)), 10 ** digits];
    for (let at = 0, to = 0; at < values.length; at++, to += digits + 3) {
      room[to] = 32;
      room[to + 1] = 48;
      room[to + 2] = 46;
      let rest = Math.min(scale - 1, Math.floor(values[at]! * scale));
      for (let digit = digits + 2; digit > 2; digit--) {
        const tens = Math.floor(rest / 10);
        room[to + digit] = 48 + rest - 10 * tens;
        rest = tens;
      }
    }
  }
}
