/** Bytes that grow at their end. */
export class ByteWriter {
  length = 0;
  #bytes = new Uint8Array(1 << 12);

  /** A view, which any change spoils. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.length);
  }

  append(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.length + bytes.length));
      larger.set(this.#bytes.subarray(0, this.length));
      this.#bytes = larger;
    }
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Removes the first `length` bytes, and returns a copy of them. */
  take(length: number = this.length): Uint8Array<ArrayBuffer> {
    const taken = this.#bytes.slice(0, length);
    this.drop(length);
    return taken;
  }

  drop(length: number): void {
    this.#bytes.copyWithin(0, length, this.length);
    this.length -= length;
  }
}
