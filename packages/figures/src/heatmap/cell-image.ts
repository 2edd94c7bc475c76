// Very many cells as one picture, for export.
import { paletteImage } from '../scene/png.ts';
import type { ImageMark } from '../scene/scene.ts';
import { EMPTY } from './color-scale.ts';
import type { Lane } from './lane.ts';
import type { Heatmap } from './prepared.ts';

/** 384 to an inch. */
const PIXELS_EACH = 4;
const MOST_PIXELS = 5000;

/** For each pixel the first of its places and the one after the last, which in a gap are the same. */
function binsOf(lane: Lane): [number, number][] {
  const count = Math.max(1, Math.min(MOST_PIXELS, Math.round(PIXELS_EACH * lane.length)));
  const step = lane.length / count;
  return Array.from({ length: count }, (_, pixel) => {
    const at = lane.start + pixel * step;
    const middle = lane.placeAt(at + step / 2);
    if (middle === undefined) return [0, 0];
    if (lane.cell >= step) return [middle, middle + 1];
    return [
      lane.nearest(at + lane.cell / 2),
      Math.max(middle + 1, pixel === count - 1 ? lane.visible[1] : lane.nearest(at + step + lane.cell / 2)),
    ];
  });
}

/** Cells that share a pixel give it their mean, so that none is left out. */
export function cellImage(heatmap: Heatmap, across: Lane, down: Lane, background: string): ImageMark {
  const [columns, rows, { scale }] = [binsOf(across), binsOf(down), heatmap];
  const codes = new Uint8Array(columns.length * rows.length);
  for (const [y, [top, bottom]] of rows.entries()) {
    const line = y * columns.length;
    if (y > 0 && rows[y - 1]![0] === top && rows[y - 1]![1] === bottom) {
      codes.copyWithin(line, line - columns.length, line);
      continue;
    }
    for (let x = 0; x < columns.length; x++) {
      const [left, right] = columns[x]!;
      let sum = 0;
      let count = 0;
      for (let row = top; row < bottom; row++) {
        for (let column = left; column < right; column++) {
          const value = heatmap.valueAt(row, column);
          sum += value || 0;
          if (!Number.isNaN(value)) count++;
        }
      }
      codes[line + x] = top === bottom || left === right ? EMPTY : scale.codeOf(sum / count);
    }
  }
  const url = paletteImage(
    codes,
    columns.length,
    scale.palette.map((color) => color ?? background),
  );
  return { type: 'image', url, x: across.start, y: down.start, width: across.length, height: down.length };
}
