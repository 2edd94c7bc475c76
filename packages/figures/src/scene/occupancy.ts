import { listAt } from '../lists.ts';
import { clipSegment, contains, RADIANS, stepFrom } from './geometry.ts';
import type { Point } from './geometry.ts';
import type { Box, TextMark } from './scene.ts';
import { HALF_CAP_HEIGHT, textWidth } from './text.ts';

/** A turned rectangle: its middle, the direction of its length, and half its length and breadth. */
export interface Patch {
  x: number;
  y: number;
  cos: number;
  sin: number;
  along: number;
  aside: number;
}

const CELL = 64;
/** Above and below the baseline, in ems. */
const [RISE, FALL] = [0.72, 0.2];

export function patchAt([x, y]: Point, length: number, breadth: number, angle: number = 0): Patch {
  return {
    x,
    y,
    cos: Math.cos(angle * RADIANS),
    sin: Math.sin(angle * RADIANS),
    along: length / 2,
    aside: breadth / 2,
  };
}

export function patchOf(mark: TextMark, padding: number = 0): Patch {
  const { x, y, text, size, anchor = 'start', angle = 0 } = mark;
  const width = textWidth(text, size, mark);
  const middle = stepFrom(
    [x, y],
    angle,
    width * { start: 0.5, middle: 0, end: -0.5 }[anchor],
    ((FALL - RISE) * size) / 2,
  );
  return patchAt(middle, width + 2 * padding, (RISE + FALL) * size, angle);
}

export function cornersOf({ x, y, cos, sin, along, aside }: Patch): Point[] {
  return [
    [-along, -aside],
    [along, -aside],
    [along, aside],
    [-along, aside],
  ].map(([a, b]) => [x + a! * cos - b! * sin, y + a! * sin + b! * cos]);
}

/** Whether one of the first's two axes separates them. */
function isApart(a: Patch, b: Patch): boolean {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const [same, cross] = [Math.abs(a.cos * b.cos + a.sin * b.sin), Math.abs(a.cos * b.sin - a.sin * b.cos)];
  return (
    Math.abs(dx * a.cos + dy * a.sin) >= a.along + b.along * same + b.aside * cross ||
    Math.abs(dy * a.cos - dx * a.sin) >= a.aside + b.along * cross + b.aside * same
  );
}

export function patchesMeet(a: Patch, b: Patch): boolean {
  return !isApart(a, b) && !isApart(b, a);
}

/** Text that runs from, through or up to a point along a heading, turned so that it is never upside down. */
export function textAlong(
  point: Point,
  heading: number,
  anchor: 'start' | 'middle' | 'end',
  look: Omit<TextMark, 'type' | 'x' | 'y' | 'anchor' | 'angle'>,
): TextMark {
  const isTurned = Math.cos(heading * RADIANS) < -1e-9;
  const angle = (((heading + (isTurned ? 180 : 0)) % 360) + 360) % 360;
  const [x, y] = stepFrom(point, angle, 0, HALF_CAP_HEIGHT * look.size);
  const turned = ({ start: 'end', middle: 'middle', end: 'start' } as const)[anchor];
  return { type: 'text', ...look, x, y, anchor: isTurned ? turned : anchor, angle };
}

/** What has been placed in a box so far, so that nothing is put on top of it. */
export class Occupancy {
  readonly box: Box;
  readonly #cells = new Map<number, Patch[]>();
  readonly #lines: () => Iterable<readonly number[]>;
  readonly #stride: number;
  #inked: Uint8Array | undefined;

  /** `lines` is asked for only if something has to keep off them. */
  constructor(box: Box, lines: () => Iterable<readonly number[]> = () => []) {
    [this.box, this.#lines, this.#stride] = [box, lines, Math.ceil(box.width) + 1];
  }

  /** Takes the room, if it is in the box and free. */
  claim(patch: Patch, avoidLines: boolean = false): boolean {
    if (avoidLines && this.#crossesLine(patch)) return false;
    if (!cornersOf(patch).every((corner) => contains(this.box, corner))) return false;
    if (this.#cellsUnder(patch).some((cell) => cell.some((other) => patchesMeet(patch, other)))) return false;
    this.reserve(patch);
    return true;
  }

  reserve(patch: Patch): void {
    for (const cell of this.#cellsUnder(patch)) cell.push(patch);
  }

  #cellsUnder({ x, y, cos, sin, along, aside }: Patch): Patch[][] {
    const [wide, tall] = [
      Math.abs(along * cos) + Math.abs(aside * sin),
      Math.abs(along * sin) + Math.abs(aside * cos),
    ];
    const cells: Patch[][] = [];
    for (let column = Math.floor((x - wide) / CELL); column * CELL <= x + wide; column++) {
      for (let row = Math.floor((y - tall) / CELL); row * CELL <= y + tall; row++) {
        const key = 4096 * row + column;
        cells.push(listAt(this.#cells, key));
      }
    }
    return cells;
  }

  #pixelAt(x: number, y: number): number {
    return Math.floor(y - this.box.y) * this.#stride + Math.floor(x - this.box.x);
  }

  #crossesLine({ x, y, cos, sin, along, aside }: Patch): boolean {
    const inked = (this.#inked ??= this.#ink());
    for (let b = -aside; b <= aside; b += 0.9)
      for (let a = -along; a <= along; a += 0.9)
        if (inked[this.#pixelAt(x + a * cos - b * sin, y + a * sin + b * cos)]) return true;
    return false;
  }

  #ink(): Uint8Array {
    const { box } = this;
    const inked = new Uint8Array(this.#pixelAt(box.x + box.width, box.y + box.height) + 1);
    for (const path of this.#lines()) {
      for (let at = 2; at < path.length; at += 2) {
        const part = clipSegment(box, path[at - 2]!, path[at - 1]!, path[at]!, path[at + 1]!);
        if (!part) continue;
        const [x, y, dx, dy] = [part[0]!, part[1]!, part[2]! - part[0]!, part[3]! - part[1]!];
        const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1));
        for (let step = 0; step <= steps; step++)
          inked[this.#pixelAt(x + (dx * step) / steps, y + (dy * step) / steps)] = 1;
      }
    }
    return inked;
  }
}
