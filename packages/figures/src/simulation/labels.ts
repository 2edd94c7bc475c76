import { Occupancy, patchAt, patchOf } from '../scene/occupancy.ts';
import type { Box, TextMark } from '../scene/scene.ts';

/** Labels that are placed only where no earlier one is. */
export class Labels {
  readonly marks: TextMark[] = [];
  readonly #taken: Occupancy;

  constructor(bounds: Box) {
    this.#taken = new Occupancy(bounds);
  }

  /** Keeps labels off a level line: x, y, x, y. */
  avoid([from = 0, y = 0, to = 0]: readonly number[]): void {
    this.#taken.reserve(patchAt([(from + to) / 2, y], Math.abs(to - from), 2));
  }

  /** Places the first of these, each centred on its `x`, that has room. */
  place(...choices: Omit<TextMark, 'type' | 'anchor'>[]): void {
    const marks = choices.map((choice): TextMark => ({ ...choice, type: 'text', anchor: 'middle' }));
    const placed = marks.find((mark) => this.#taken.claim({ ...patchOf(mark, 2), aside: 0.55 * mark.size }));
    if (placed) this.marks.push(placed);
  }
}
