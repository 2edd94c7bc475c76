import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxesOf, cellsMark, pixelsOf } from './cells.ts';
import { GridAxis } from './grid-axis.ts';

test('a grid is the same picture as boxes and as pixels, at any zoom and place', async () => {
  const axis = fc
    .tuple(fc.integer({ min: 1, max: 300 }), fc.constantFrom(0, 0.3, 1, 2.5, 7), fc.nat(300))
    .map(([count, size, first]) => new GridAxis(count, [5, 40], size, first + 0.4, 9));
  await fc.assert(
    fc.property(axis, axis, (across, down) => {
      const mark = cellsMark(
        across.stripes(),
        down.stripes(),
        [undefined, '#010000', '#020000'],
        (row, column) => ((row >> 1) + column) % 3,
      );
      const { x, y, width, pixels } = pixelsOf(mark);
      const painted = new Uint8ClampedArray(pixels.length / 4);
      for (const { boxes, color } of boxesOf(mark)) {
        for (let at = 0; at < boxes.length; at += 4) {
          const [left, top, wide, high] = boxes.slice(at, at + 4);
          for (let line = top - y; line < top - y + high; line++)
            painted.fill(Number(color[2]), line * width + left - x, line * width + left - x + wide);
        }
      }
      expect(pixels.filter((_, at) => at % 4 === 0)).toEqual(painted);
    }),
  );
});
