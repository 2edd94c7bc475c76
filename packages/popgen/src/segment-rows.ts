/** A growing list of rows, each a segment's number followed by its sums. */
export class SegmentRows {
  readonly stride: number;
  values: Float64Array;
  /** In numbers, not rows. */
  length = 0;

  constructor(width: number) {
    this.stride = width + 1;
    this.values = new Float64Array(16 * this.stride);
  }

  /** Starts a row of zeroes, and returns where its sums start. */
  append(segment: number): number {
    if (this.length === this.values.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length] = segment;
    this.length += this.stride;
    return this.length - this.stride + 1;
  }

  /** Where the segment's sums start: in the last row if that is its row, else in a new one. */
  rowFor(segment: number): number {
    const last = this.length - this.stride;
    return last >= 0 && this.values[last] === segment ? last + 1 : this.append(segment);
  }

  /** Empties the list and returns what it held. */
  take(): Float64Array {
    const taken = this.values.slice(0, this.length);
    this.values.fill(0, 0, this.length);
    this.length = 0;
    return taken;
  }
}
