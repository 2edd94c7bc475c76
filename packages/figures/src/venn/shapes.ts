// The classical diagrams, in which all 2ⁿ − 1 regions exist.
import type { Point } from '../scene/geometry.ts';
import { ellipsePolygon, traced } from './polygons.ts';
import type { Ellipse, Polygon } from './polygons.ts';

const QUARTER = Math.PI / 2;

/** Copies of an ellipse about the origin, the first turned by `first`. */
function rosette(
  count: number,
  [x, y, a, b]: readonly [number, number, number, number],
  first: number,
): Ellipse[] {
  return Array.from({ length: count }, (_, at) => {
    const angle = first + (4 * QUARTER * at) / count;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [x * cos - y * sin, x * sin + y * cos, a, b, angle];
  });
}

/** Venn's own for up to four sets, and Grünbaum's for five, proportioned to make the smallest region large. */
const ELLIPSES: Record<number, Ellipse[]> = {
  2: rosette(2, [0.55, 0, 1, 1], 2 * QUARTER),
  3: rosette(3, [0.6, 0, 1, 1], (7 / 3) * QUARTER),
  4: [
    [-0.43, 0.29, 1, 0.58, QUARTER / 2],
    [-0.03, -0.03, 1, 0.55, QUARTER / 2],
    [0.03, -0.03, 1, 0.55, -QUARTER / 2],
    [0.43, 0.29, 1, 0.58, -QUARTER / 2],
  ],
  5: rosette(5, [0.233, 0.084, 1, 0.562], -QUARTER),
};

/** A curve that crosses the unit circle twice for each lobe. */
function cogwheel(lobes: number, outward: number, inward: number): Polygon {
  return traced(384, (turn) => {
    // The points crowd where the curve is steep, and none lies on another curve.
    const angle = turn + Math.sin(2 * lobes * turn) / (2.2 * lobes) + 1e-4;
    const wave = Math.cos(lobes * angle);
    const radius = 1 + (wave > 0 ? outward : -inward) * Math.abs(wave) ** 0.6;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

function roundedBox(left: number, top: number, right: number, bottom: number): Polygon {
  const radius = 0.12;
  return traced(48, (turn): Point => {
    const [cos, sin] = [Math.cos(turn + Math.PI / 48), Math.sin(turn + Math.PI / 48)];
    return [
      (cos > 0 ? right - radius : left + radius) + radius * cos,
      (sin > 0 ? bottom - radius : top + radius) + radius * sin,
    ];
  });
}

/** Edwards's (1989) construction: two half planes, a circle, and curves that weave along the circle. */
function edwards(): Polygon[] {
  return [
    roundedBox(-1.95, -1.68, 0, 1.68),
    roundedBox(-1.87, -1.76, 1.87, 0),
    ellipsePolygon([0, 0, 1, 1, 0.01]),
    cogwheel(2, 0.78, 0.76),
    cogwheel(4, 0.55, 0.54),
    cogwheel(8, 0.29, 0.3),
  ];
}

/** For 2 to 6 sets. */
export function classicalShapes(count: number): Polygon[] {
  return ELLIPSES[count]?.map((ellipse) => ellipsePolygon(ellipse)) ?? edwards();
}
