import type { Tree } from '@egps/formats';
import type { Box } from '../scene/scene.ts';
import type { Depths, Rows } from './coordinates.ts';

/** A tree as it lies in a box on the screen. */
export interface Placement extends Rows, Depths {
  tree: Tree;
  box: Box;
  x: (depth: number) => number;
  y: (row: number) => number;
  rowHeight: number;
}

/** Strokes along one direction, cut to the box. One is dropped if its line of pixels is inked there already. */
class Strokes {
  readonly #from: Float32Array;
  readonly #to: Float32Array;
  readonly #least: number;
  readonly #most: number;
  readonly #add: (line: number, from: number, to: number) => void;

  constructor(
    lines: number,
    least: number,
    most: number,
    add: (line: number, from: number, to: number) => void,
  ) {
    this.#from = new Float32Array(Math.ceil(lines) + 1).fill(Infinity);
    this.#to = new Float32Array(this.#from.length).fill(-Infinity);
    [this.#least, this.#most, this.#add] = [least, most, add];
  }

  draw(line: number, start: number, end: number): void {
    const pixel = Math.floor(line);
    const [from, to] = [Math.max(this.#least, start), Math.min(this.#most, end)];
    if (pixel < 0 || pixel >= this.#from.length || from > to) return;
    if (from > this.#from[pixel]! - 0.5 && to < this.#to[pixel]! + 0.5) return;
    const touches = from <= this.#to[pixel]! && to >= this.#from[pixel]!;
    this.#from[pixel] = touches ? Math.min(from, this.#from[pixel]!) : from;
    this.#to[pixel] = touches ? Math.max(to, this.#to[pixel]!) : to;
    this.#add(line, from, to);
  }
}

/** The branches of the clade at `top`. A clade that is under a pixel high becomes one line. */
export function traceBranches(placement: Placement, top: number): { paths: number[][]; forks: number[] } {
  const { tree, box, x, y, rowHeight, after, tipsBefore, row, lastRow, depth, reach } = placement;
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const paths: number[][] = [];
  const forks: number[] = [];
  const level = new Strokes(bottom, box.x - 2, right + 2, (at, from, to) => paths.push([from, at, to, at]));
  const upright = new Strokes(right, box.y - 2, bottom + 2, (at, from, to) => paths.push([at, from, at, to]));
  for (let node = top; node < after[top]!;) {
    const [first, end] = [tipsBefore[node]!, tipsBefore[after[node]!]!];
    const isSeen = y(end) >= box.y && y(first) <= bottom;
    const isOpen = isSeen && after[node]! > node + 1 && (end - first) * rowHeight >= 1;
    if (isSeen) {
      const stem = node === 0 ? x(0) : x(depth[tree.parents[node]!]!);
      level.draw(y(row[node]!), stem, x(isOpen ? depth[node]! : reach[node]!));
    }
    if (isOpen) {
      upright.draw(x(depth[node]!), y(row[node + 1]!), y(lastRow[node]!));
      forks.push(node);
    }
    node = isOpen ? node + 1 : after[node]!;
  }
  return { paths, forks };
}
