// Angles are degrees, clockwise from the right.
import type { Box } from './scene.ts';

export type Point = [x: number, y: number];

export const RADIANS = Math.PI / 180;

/** The point so far along a heading, and so far to its right. */
export function stepFrom([x, y]: Readonly<Point>, heading: number, along: number, aside: number = 0): Point {
  const [cos, sin] = [Math.cos(heading * RADIANS), Math.sin(heading * RADIANS)];
  return [x + along * cos - aside * sin, y + along * sin + aside * cos];
}

export function middleOf({ x, y, width, height }: Box): Point {
  return [x + width / 2, y + height / 2];
}

export function inset({ x, y, width, height }: Box, by: number): Box {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function contains({ x, y, width, height }: Box, point: Readonly<Point>): boolean {
  return point[0] >= x && point[0] <= x + width && point[1] >= y && point[1] <= y + height;
}

/** The part of a segment that is in a box, as x, y, x, y. */
export function clipSegment(box: Box, x0: number, y0: number, x1: number, y1: number): number[] | undefined {
  const [dx, dy] = [x1 - x0 || 1e-12, y1 - y0 || 1e-12];
  const [left, right] = [(box.x - x0) / dx, (box.x + box.width - x0) / dx];
  const [top, bottom] = [(box.y - y0) / dy, (box.y + box.height - y0) / dy];
  const from = Math.max(0, Math.min(left, right), Math.min(top, bottom));
  const to = Math.min(1, Math.max(left, right), Math.max(top, bottom));
  return from > to ? undefined : [x0 + from * dx, y0 + from * dy, x0 + to * dx, y0 + to * dy];
}

/** How far a ray from a point in a box goes before it leaves; 0 from outside. */
export function roomAhead(box: Box, from: Point, heading: number): number {
  const inside =
    contains(box, from) && clipSegment(box, ...from, ...stepFrom(from, heading, box.width + box.height));
  return inside ? Math.hypot(inside[2]! - from[0], inside[3]! - from[1]) : 0;
}

export function distanceToPath([x, y]: Readonly<Point>, path: readonly number[]): number {
  let least = Infinity;
  for (let at = 2; at < path.length; at += 2) {
    const [x0, y0] = [path[at - 2]! - x, path[at - 1]! - y];
    const [dx, dy] = [path[at]! - path[at - 2]!, path[at + 1]! - path[at - 1]!];
    const share = Math.max(0, Math.min(1, -(x0 * dx + y0 * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, Math.hypot(x0 + share * dx, y0 + share * dy));
  }
  return least;
}

/** Short chords, which are within a tenth of a pixel of the arc. */
export function arcPath(center: Readonly<Point>, radius: number, from: number, to: number): number[] {
  const steps = Math.max(
    1,
    Math.min(2000, Math.ceil(Math.abs(to - from) * RADIANS * Math.sqrt(Math.abs(radius) / 0.8))),
  );
  const path: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const angle = (from + ((to - from) * step) / steps) * RADIANS;
    path.push(center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle));
  }
  return path;
}
