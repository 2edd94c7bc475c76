import { listAt } from '../lists.ts';
import type { Stripe } from './grid-axis.ts';
import type { BoxesMark, CellsMark, ImageMark, Mark, Shape } from './scene.ts';
import { channelsOf } from './theme.ts';

/** `codeAt` gives a cell's place in the palette. */
export function cellsMark(
  across: readonly Stripe[],
  down: readonly Stripe[],
  palette: CellsMark['palette'],
  codeAt: (row: number, column: number) => number,
): CellsMark {
  const codes = new Uint8Array(across.length * down.length);
  let at = 0;
  for (const row of down) for (const column of across) codes[at++] = codeAt(row.index, column.index);
  return { type: 'cells', across, down, codes, palette };
}

/** The same as boxes by colour. Cells of one colour down a column are joined. */
export function boxesOf({ across, down, codes, palette }: CellsMark): BoxesMark[] {
  const byColor = new Map<string, number[]>();
  for (const [column, { at, size }] of across.entries()) {
    let [color, run] = [undefined as string | undefined, [] as number[]];
    for (const [row, stripe] of down.entries()) {
      const own = palette[codes[row * across.length + column]!];
      if (own !== undefined && own === color) run[run.length - 1]! += stripe.size;
      else if (own !== undefined) (run = listAt(byColor, own)).push(at, stripe.at, size, stripe.size);
      color = own;
    }
  }
  return Array.from(byColor, ([color, boxes]) => ({ type: 'boxes', boxes, color }));
}

/** The same as RGBA, a pixel to each of the scene. */
export function pixelsOf({ across, down, codes, palette }: CellsMark): {
  x: number;
  y: number;
  width: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
} {
  const [x, y] = [across[0]!.at, down[0]!.at];
  const [width, height] = [
    across.at(-1)!.at + across.at(-1)!.size - x,
    down.at(-1)!.at + down.at(-1)!.size - y,
  ];
  const channels = palette.flatMap((color) => (color ? [...channelsOf(color), 255] : [0, 0, 0, 0]));
  const colors = new Uint32Array(Uint8Array.from(channels).buffer);
  const words = new Uint32Array(width * height);
  for (const [row, { at: top, size: tall }] of down.entries()) {
    const start = (top - y) * width;
    for (let column = 0, to = start; column < across.length && tall > 0; column++) {
      const color = colors[codes[row * across.length + column]!]!;
      for (let left = across[column]!.size; left > 0; left--) words[to++] = color;
    }
    for (let line = 1; line < tall; line++) words.copyWithin(start + line * width, start, start + width);
  }
  return { x, y, width, pixels: new Uint8ClampedArray(words.buffer) };
}

/** For a painter that knows no cells. */
export function shapesOf(marks: readonly Mark[]): (Shape | ImageMark)[] {
  return marks.flatMap((mark): Shape | ImageMark | Shape[] => (mark.type === 'cells' ? boxesOf(mark) : mark));
}
