// Many dots, drawn quickly for the screen.
import type { Box, CellsMark, Mark } from '../scene/scene.ts';
import { mixed } from '../scene/theme.ts';

/** `centres` is x, y, x, y… */
export interface Dots {
  centres: number[];
  color: string;
}

/**
 * A dot covers the whole of its cell of a grid, so one for each cell will do, and cells that lie between
 * others become boxes. Each dot is a mark, as a canvas fills many small paths faster than one that spans it.
 */
export function thinnedDots({ centres, color }: Dots, box: Box, radius: number): Mark[] {
  const size = radius / Math.SQRT2;
  const stride = Math.ceil(box.width / size) + 3;
  const taken = new Int32Array(stride * (Math.ceil(box.height / size) + 3));
  for (let at = 0; at < centres.length; at += 2)
    taken[
      Math.floor((centres[at + 1]! - box.y) / size + 1) * stride +
        Math.floor((centres[at]! - box.x) / size + 1)
    ] ||= at + 1;
  const boxes: number[] = [];
  const marks: Mark[] = [{ type: 'boxes', boxes, color }];
  for (let cell = stride, lastInner = -2; cell < taken.length - stride; cell++) {
    const own = taken[cell]!;
    if (own === 0) continue;
    if (!(taken[cell - 1] && taken[cell + 1] && taken[cell - stride] && taken[cell + stride])) {
      marks.push({ type: 'dots', centres: centres.slice(own - 1, own + 1), radius, color });
      continue;
    }
    if (lastInner === cell - 1) boxes[boxes.length - 2]! += size;
    else
      boxes.push(
        box.x + ((cell % stride) - 1.5) * size,
        box.y + (Math.floor(cell / stride) - 1.5) * size,
        2 * size,
        2 * size,
      );
    lastInner = cell;
  }
  return marks;
}

/** All the dots as one picture, a cell to a pixel. It is less sharp, but costs little for each dot. */
export function stampedDots(all: readonly Dots[], box: Box, radius: number, background: string): CellsMark {
  const reach = Math.ceil(radius);
  const stripes = (from: number, length: number): CellsMark['across'] =>
    Array.from({ length: Math.ceil(length) + 2 * reach + 1 }, (_, index) => ({
      index,
      at: Math.floor(from) - reach + index,
      size: 1,
    }));
  const [across, down] = [stripes(box.x, box.width), stripes(box.y, box.height)];
  const [core, rim] = [[] as number[], [] as number[]];
  for (let y = -reach; y <= reach; y++)
    for (let x = -reach; x <= reach; x++)
      if (Math.hypot(x, y) < radius + 0.3)
        (Math.hypot(x, y) < radius - 0.3 ? core : rim).push(y * across.length + x);
  const codes = new Uint8Array(across.length * down.length);
  for (const [index, { centres }] of all.entries())
    for (let at = 0; at < centres.length; at += 2) {
      const middle =
        Math.floor(centres[at + 1]! - down[0]!.at) * across.length + Math.floor(centres[at]! - across[0]!.at);
      for (const offset of rim) codes[middle + offset] ||= 2 * index + 1;
      for (const offset of core) codes[middle + offset] = 2 * index + 2;
    }
  const palette = [undefined, ...all.flatMap(({ color }) => [mixed(background, color, 0.45), color])];
  return { type: 'cells', across, down, codes, palette };
}
