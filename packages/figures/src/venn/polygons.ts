// All outlines run clockwise on the page.
import type { Point } from '../scene/geometry.ts';
import type { Box } from '../scene/scene.ts';

export type Polygon = Point[];

/** `angle`, in radians, is that of the half axis `a`. */
export type Ellipse = [x: number, y: number, a: number, b: number, angle: number];

export function traced(corners: number, pointAt: (angle: number) => Point): Polygon {
  return Array.from({ length: corners }, (_, at) => pointAt((2 * Math.PI * at) / corners));
}

/** It has exactly the ellipse's area. */
export function ellipsePolygon([x, y, a, b, angle]: Readonly<Ellipse>, corners: number = 160): Polygon {
  const step = (2 * Math.PI) / corners;
  const [grown, cos, sin] = [Math.sqrt(step / Math.sin(step)), Math.cos(angle), Math.sin(angle)];
  return traced(corners, (turn) => {
    const [u, v] = [grown * a * Math.cos(turn), grown * b * Math.sin(turn)];
    return [x + u * cos - v * sin, y + u * sin + v * cos];
  });
}

export function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function closedPath(polygon: Polygon): number[] {
  return [...polygon, polygon[0]!].flat();
}

export function areaOf(polygon: Polygon): number {
  let twice = 0;
  for (let at = 0, from = polygon.at(-1)!; at < polygon.length; from = polygon[at++]!)
    twice += from[0] * polygon[at]![1] - from[1] * polygon[at]![0];
  return twice / 2;
}

/** Positive to the right of the line from `a` to `b`, which is inside. */
function sideOf(a: Point, b: Point, point: Point): number {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

function between(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** The part of a polygon that is in a convex one (Sutherland and Hodgman 1974). */
export function clipped(polygon: Polygon, convex: Polygon): Polygon {
  let kept = polygon;
  for (let edge = 0, a = convex.at(-1)!; edge < convex.length && kept.length > 0; a = convex[edge++]!) {
    const [given, b] = [kept, convex[edge]!];
    if (given.every((point) => sideOf(a, b, point) >= 0)) continue;
    kept = [];
    for (let at = 0, from = given.at(-1)!; at < given.length; from = given[at++]!) {
      const [before, after] = [sideOf(a, b, from), sideOf(a, b, given[at]!)];
      if (before < 0 !== after < 0) kept.push(between(from, given[at]!, before / (before - after)));
      if (after >= 0) kept.push(given[at]!);
    }
  }
  return kept;
}

/** Where a level line crosses an outline, from the left. */
export function crossingsAt(polygon: Polygon, y: number): number[] {
  const xs: number[] = [];
  for (let at = 0, from = polygon.at(-1)!; at < polygon.length; from = polygon[at++]!) {
    const to = polygon[at]!;
    if (from[1] > y !== to[1] > y) xs.push(from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]));
  }
  return xs.sort((a, b) => a - b);
}

/** A bit for each shape that holds the point. */
export function maskAt(shapes: readonly Polygon[], [x, y]: Readonly<Point>): number {
  return shapes.reduce(
    (mask, shape, bit) => mask | ((crossingsAt(shape, y).filter((each) => each < x).length & 1) << bit),
    0,
  );
}

/** How far along a segment the outlines cross it. */
function cutsOf(from: Point, to: Point, shapes: readonly Polygon[]): number[] {
  const shares = [0, 1];
  for (const shape of shapes) {
    for (let at = 0, a = shape.at(-1)!; at < shape.length; a = shape[at++]!) {
      const b = shape[at]!;
      if (sideOf(from, to, a) < 0 === sideOf(from, to, b) < 0) continue;
      const share = sideOf(a, b, from) / (sideOf(a, b, from) - sideOf(a, b, to));
      if (share > 0 && share < 1) shares.push(share);
    }
  }
  return shares.sort((a, b) => a - b);
}

function joined(edges: [Point, Point][]): Polygon[] {
  const loops: Polygon[] = [];
  const apart = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
  while (edges.length > 0) {
    const loop: Polygon = edges.pop()!;
    for (;;) {
      const gaps = edges.map(([from]) => apart(from, loop.at(-1)!));
      const least = Math.min(...gaps);
      if (apart(loop[0]!, loop.at(-1)!) <= least) break;
      loop.push(edges.splice(gaps.indexOf(least), 1)[0]![1]);
    }
    loops.push(loop);
  }
  return loops;
}

/** Makes a function that outlines the region of a mask. Holes run the other way round. */
export function regionOutliner(shapes: readonly Polygon[]): (mask: number) => Polygon[] {
  const edges = shapes.flatMap((shape, bit) => {
    const others = shapes.with(bit, []);
    return shape.flatMap((to, at) => {
      const from = shape.at(at - 1)!;
      const points = cutsOf(from, to, others).map((share) => between(from, to, share));
      return points.slice(1).map((end, piece) => {
        const outside = maskAt(others, between(points[piece]!, end, 0.5));
        return { start: points[piece]!, end, outside, inside: outside | (1 << bit) };
      });
    });
  });
  return (mask) =>
    joined(
      edges.flatMap(({ start, end, inside, outside }): [Point, Point][] =>
        inside === mask ? [[start, end]] : outside === mask ? [[end, start]] : [],
      ),
    );
}
