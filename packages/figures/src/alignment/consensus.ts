import type { Alignment } from '@egps/formats';

const TILE = 256;
const GAP = 45;

/** Each column's commonest letter other than a gap or an unknown, worked out a tile at a time when first asked for. */
export class Consensus {
  readonly #alignment: Alignment;
  readonly #letters: Uint8Array;
  readonly #counts: Uint32Array;

  constructor(alignment: Alignment) {
    this.#alignment = alignment;
    this.#letters = new Uint8Array(alignment.columns);
    this.#counts = new Uint32Array(alignment.columns);
  }

  /** Works out all of it, with pauses. */
  *steps(): Generator<number> {
    for (let column = 0; column < this.#letters.length; column += TILE) {
      this.letterAt(column);
      yield column / this.#letters.length;
    }
  }

  letterAt(column: number): number {
    if (this.#letters[column] === 0) this.#tally(column - (column % TILE));
    return this.#letters[column]!;
  }

  /** Of all the sequences. */
  shareAt(column: number): number {
    this.letterAt(column);
    return this.#counts[column]! / this.#alignment.names.length;
  }

  #tally(from: number): void {
    const { sequences, columns, alphabet } = this.#alignment;
    const width = Math.min(TILE, columns - from);
    const seen = new Uint32Array(128 * width);
    for (const sequence of sequences)
      for (let at = 0; at < width; at++) seen[128 * at + (sequence[from + at]! & 127)]!++;
    const unknown = (alphabet === 'protein' ? 'X' : 'N').charCodeAt(0);
    for (let at = 0; at < width; at++) {
      let [best, most] = [GAP, 0];
      for (let code = 65; code <= 90; code++)
        if (code !== unknown && seen[128 * at + code]! > most) [best, most] = [code, seen[128 * at + code]!];
      [this.#letters[from + at], this.#counts[from + at]] = [best, most];
    }
  }
}
