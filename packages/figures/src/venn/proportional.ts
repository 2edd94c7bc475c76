// Shapes whose regions have the areas of their counts. Two circles can always do it, and three seldom,
// so three become ellipses where they must (Micallef and Rodgers 2014).
import { Random } from '@egps/runtime';
import { areaOf, clipped, ellipsePolygon } from './polygons.ts';
import type { Ellipse, Polygon } from './polygons.ts';

export interface Fit {
  /** The union's area is 1. */
  shapes: Polygon[];
  /** The largest difference between a region's area and its share of the union. */
  error: number;
}

const CORNERS = 48;
const CLOSE_ENOUGH = 2e-4;
const STARTS = 12;
/** A start at which all seven regions exist. */
const CROSSED = [0, 0, 0, 0, 0.3, 0, 0, 0, 0.15, 0.26, 0, 0];
/** The logarithm of the most that an axis is stretched. */
const MOST_STRETCH = 0.9;

/** By mask, the area that is in exactly those shapes. */
function exclusiveAreas(shapes: readonly Polygon[]): number[] {
  const common: Polygon[] = [[]];
  for (const [bit, shape] of shapes.entries())
    for (let mask = 0; mask < 1 << bit; mask++)
      common.push(mask === 0 ? shape : clipped(common[mask]!, shape));
  const areas = common.map(areaOf);
  for (const bit of shapes.keys())
    for (let mask = 1; mask < areas.length; mask++)
      if (!(mask & (1 << bit))) areas[mask]! -= areas[mask | (1 << bit)]!;
  return areas;
}

function lensArea(r: number, s: number, distance: number): number {
  const segment = (own: number, other: number): number => {
    const angle = Math.acos(
      Math.max(-1, Math.min(1, (distance ** 2 + own ** 2 - other ** 2) / (2 * distance * own))),
    );
    return own ** 2 * (angle - Math.sin(2 * angle) / 2);
  };
  return segment(r, s) + segment(s, r);
}

/** Circles that share nothing get a gap, and a subset stays clear of its set's edge. */
function distanceFor(r: number, s: number, shared: number): number {
  if (shared === 0) return r + s + 0.05;
  if (shared >= Math.PI * Math.min(r, s) ** 2 * (1 - 1e-9)) return 0.6 * Math.abs(r - s);
  let [near, far] = [Math.abs(r - s), r + s];
  for (let step = 0; step < 50; step++) {
    const middle = (near + far) / 2;
    if (lensArea(r, s, middle) > shared) near = middle;
    else far = middle;
  }
  return near;
}

/** Gaussian elimination on rows that end with the right-hand side. The matrix is positive definite. */
function solve(rows: number[][]): number[] {
  for (const [at, pivot] of rows.entries()) {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[at]! / pivot[at]!;
      for (const column of row.keys()) row[column]! -= factor * pivot[column]!;
    }
  }
  return rows.map((row, at) => row.at(-1)! / row[at]!);
}

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, each, at) => sum + each * b[at]!, 0);

/** Levenberg and Marquardt's least squares. Its steps are the shortest that help, so circles stay as round as they can. */
function descend(
  start: number[],
  residualsOf: (point: readonly number[]) => number[],
): { point: number[]; cost: number } {
  let [point, residuals, damping] = [start, residualsOf(start), 0.01];
  for (let step = 0; step < 40 && dot(residuals, residuals) > 1e-10; step++) {
    const [from, cost] = [point, dot(residuals, residuals)];
    const here = residuals;
    const slopes = from.map((value, at) =>
      residualsOf(from.with(at, value + 1e-5)).map((each, row) => (each - here[row]!) / 1e-5),
    );
    for (; point === from && damping < 100; damping *= 4) {
      const added = damping;
      const move = solve(
        slopes.map((own, at) => [
          ...slopes.map((other, to) => dot(own, other) + (at === to ? added : 0)),
          -dot(own, here),
        ]),
      );
      const next = from.map((value, at) => value + move[at]!);
      const tried = residualsOf(next);
      if (dot(tried, tried) < cost) [point, residuals, damping] = [next, tried, Math.max(1e-7, damping / 12)];
    }
    if (dot(residuals, residuals) > 0.995 * cost) break;
  }
  return { point, cost: dot(residuals, residuals) };
}

/** Each ellipse keeps its area, and has four numbers: its centre, and how it is stretched along and across the axes. */
function ellipsesAt(radii: readonly number[], point: readonly number[]): Ellipse[] {
  return radii.map((radius, at) => {
    const [x, y, u, v] = point.slice(4 * at) as [number, number, number, number];
    const stretch = Math.exp(MOST_STRETCH * Math.tanh(Math.hypot(u, v) / MOST_STRETCH));
    return [x, y, radius * stretch, radius / stretch, Math.atan2(v, u) / 2];
  });
}

/** Areas are compared by their roots, so that the fit does not give up a small region for the sake of a large one. */
function eased(area: number): number {
  return Math.sqrt(Math.max(0, area) + 0.0005) / 2;
}

/** `counts` has the exclusive count of each mask of 2 or 3 sets, after a 0. */
export function fitEllipses(counts: readonly number[]): Fit {
  const union = counts.reduce((sum, count) => sum + count, 0) || 1;
  const shares = counts.map((count) => count / union);
  const within = (sets: number): number =>
    shares.reduce((sum, share, mask) => sum + ((mask & sets) === sets ? share : 0), 0);
  const radii = Array.from(
    { length: Math.log2(counts.length) },
    (_, bit) => Math.sqrt(within(1 << bit) / Math.PI) || 1e-6,
  );
  const apart = (a: number, b: number): number =>
    distanceFor(radii[a]!, radii[b]!, within((1 << a) | (1 << b)));

  let point = [0, 0, 0, 0, apart(0, 1), 0, 0, 0];
  if (radii.length === 3) {
    const [base, left, right] = [apart(0, 1), apart(0, 2), apart(1, 2)];
    const x = Math.max(-left, Math.min(left, (base ** 2 + left ** 2 - right ** 2) / (2 * base) || 0));
    const circles = [...point, x, Math.sqrt(left ** 2 - x ** 2), 0, 0];
    const residualsOf = (at: readonly number[]): number[] =>
      exclusiveAreas(ellipsesAt(radii, at).map((each) => ellipsePolygon(each, CORNERS))).map(
        (area, mask) => eased(area) - eased(shares[mask]!),
      );
    const random = new Random(1);
    let best = descend(circles, residualsOf);
    for (let start = 1; start < STARTS && best.cost > CLOSE_ENOUGH ** 2; start++) {
      const other = descend(
        (start % 2 === 1 ? CROSSED : circles).map(
          (value, at) => value + random.normal() * (at % 4 < 2 ? 0.08 : 0.25),
        ),
        residualsOf,
      );
      if (other.cost < 0.8 * best.cost) best = other;
    }
    point = best.point;
  }
  // Equal sets must not have the very same outline, which would have no inside and outside.
  const shapes = ellipsesAt(
    radii.map((radius, at) => radius * (1 + 1e-6 * at)),
    point,
  ).map((each) => ellipsePolygon(each));
  return {
    shapes,
    error: Math.max(...exclusiveAreas(shapes).map((area, mask) => Math.abs(area - shares[mask]!))),
  };
}
