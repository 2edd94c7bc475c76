import type { Point } from '../scene/geometry.ts';
import type { Patch } from '../scene/occupancy.ts';
import type { Size } from '../scene/scene.ts';
import { crossingsAt } from './polygons.ts';
import type { Polygon } from './polygons.ts';

const MOST_CELLS = 250_000;

/** Which shapes cover each cell of a fine grid, to find room for labels however the shapes lie. */
export class RegionMap {
  readonly #cell: number;
  readonly #columns: number;
  readonly #masks: Uint8Array;

  constructor(shapes: readonly Polygon[], { width, height }: Size) {
    const cell = (this.#cell = Math.max(1, Math.sqrt((width * height) / MOST_CELLS)));
    const [columns, rows] = [(this.#columns = Math.ceil(width / cell)), Math.ceil(height / cell)];
    const masks = (this.#masks = new Uint8Array(columns * rows));
    for (const [bit, shape] of shapes.entries()) {
      for (let row = 1; row < rows - 1; row++) {
        const xs = crossingsAt(shape, (row + 0.5) * cell).map((x) =>
          Math.max(1, Math.min(columns - 1, Math.round(x / cell))),
        );
        for (let at = 0; at < xs.length; at += 2)
          for (let column = xs[at]!; column < xs[at + 1]!; column++)
            masks[row * columns + column]! |= 1 << bit;
      }
    }
  }

  /** Whether all of a patch is in the region of a mask. */
  holds(mask: number, { x, y, cos, sin, along, aside }: Patch): boolean {
    const [long, short] = [Math.ceil(along / this.#cell), Math.ceil(aside / this.#cell)];
    for (let i = -long; i <= long; i++) {
      for (let j = -short; j <= short; j++) {
        const [a, b] = [(i * along) / long, (j * aside) / short];
        const [column, row] = [(x + a * cos - b * sin) / this.#cell, (y + a * sin + b * cos) / this.#cell];
        if (this.#masks[Math.floor(row) * this.#columns + Math.floor(column)] !== mask) return false;
      }
    }
    return true;
  }

  /** For each region, the point farthest from its edge. Distances across count `aspect` times less, as suits level text. */
  poles(aspect: number): Map<number, Point> {
    const [masks, columns] = [this.#masks, this.#columns];
    const depths = new Float32Array(masks.length);
    const costs = [1 / aspect, Math.hypot(1 / aspect, 1), 1, Math.hypot(1 / aspect, 1)];
    const steps = [1, columns - 1, columns, columns + 1];
    for (const way of [1, -1]) {
      for (let at = way > 0 ? 0 : masks.length - 1; at >= 0 && at < masks.length; at += way) {
        if (masks[at] === 0) continue;
        let depth = way > 0 ? Infinity : depths[at]!;
        for (let side = 0; side < 4; side++) {
          const from = at - way * steps[side]!;
          depth = Math.min(depth, costs[side]! + (masks[from] === masks[at] ? depths[from]! : 0));
        }
        depths[at] = depth;
      }
    }
    const deepest: number[][] = [];
    for (let at = 0; at < masks.length; at++) {
      if (masks[at] === 0) continue;
      const ties = deepest[masks[at]!];
      const lead = ties ? depths[at]! - depths[ties[0]!]! : 1;
      if (lead > 1e-3) deepest[masks[at]!] = [at];
      else if (lead > -1e-3) ties!.push(at);
    }
    const pointOf = (at: number): Point => [
      ((at % columns) + 0.5) * this.#cell,
      (Math.floor(at / columns) + 0.5) * this.#cell,
    ];
    return new Map(deepest.flatMap((ties, mask) => [[mask, pointOf(ties[ties.length >> 1]!)] as const]));
  }
}
