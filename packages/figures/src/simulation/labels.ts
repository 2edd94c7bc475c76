import type { Box, TextMark } from '../scene/scene.ts';
import { textWidth } from '../scene/text.ts';

/** Labels that are placed only where no earlier one is. */
export class Labels {
  readonly marks: TextMark[] = [];
  readonly #taken: Box[] = [];
  readonly #bounds: Box;

  constructor(bounds: Box) {
    this.#bounds = bounds;
  }

  /** Keeps labels off a level line: x, y, x, y. */
  avoid([from = 0, y = 0, to = 0]: readonly number[]): void {
    this.#taken.push({ x: Math.min(from, to), y: y - 1, width: Math.abs(to - from), height: 2 });
  }

  /** Places the first of these, each centred on its `x`, that has room. */
  place(...choices: Omit<TextMark, 'type' | 'anchor'>[]): void {
    for (const mark of choices) {
      const width = textWidth(mark.text, mark.size, mark) + 4;
      const box = { x: mark.x - width / 2, y: mark.y - 0.85 * mark.size, width, height: 1.1 * mark.size };
      const { x, y, width: across, height: down } = this.#bounds;
      const isInside =
        box.x >= x && box.x + width <= x + across && box.y >= y && box.y + box.height <= y + down;
      const hits = (other: Box): boolean =>
        box.x < other.x + other.width &&
        other.x < box.x + width &&
        box.y < other.y + other.height &&
        other.y < box.y + box.height;
      if (!isInside || this.#taken.some(hits)) continue;
      this.#taken.push(box);
      this.marks.push({ ...mark, type: 'text', anchor: 'middle' });
      return;
    }
  }
}
