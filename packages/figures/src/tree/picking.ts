import { contains, distanceToPath, middleOf, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { patchAt, patchesMeet, patchOf } from '../scene/occupancy.ts';
import type { Box } from '../scene/scene.ts';
import type { TreeDrawing } from './layout.ts';
import { rangesWhere } from './ranges.ts';
import type { NodeRanges } from './ranges.ts';

const REACH_PIXELS = 8;
/** This near to a fork, a point means that node, and not a branch that starts there. */
const FORK_PIXELS = 4;

function isInside([x, y]: Point, polygon: readonly number[]): boolean {
  let inside = false;
  for (let at = 0, last = polygon.length - 2; at < polygon.length; last = at, at += 2) {
    const [x0, y0, x1, y1] = [polygon[last]!, polygon[last + 1]!, polygon[at]!, polygon[at + 1]!];
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) inside = !inside;
  }
  return inside;
}

/** The node whose label, triangle, fork or branch is at a point. The line across a fork belongs to the fork. */
export function nodeAt(
  { placement, strokes, labels }: TreeDrawing,
  x: number,
  y: number,
): number | undefined {
  const point: Point = [x, y];
  const label = labels.find(({ mark }) => patchesMeet(patchOf(mark, 2), patchAt(point, 1, 1)));
  if (label || !contains(placement.box, point)) return label?.node;
  let [nearest, least] = [undefined as number | undefined, REACH_PIXELS];
  for (const { node, path } of strokes) {
    if (placement.isEnd[node] && placement.after[node]! > node + 1 && isInside(point, placement.wedge(node)))
      return node;
    const distance = distanceToPath(point, path);
    if (distance < least) [nearest, least] = [node, distance];
  }
  if (!nearest) return nearest;
  const parent = placement.tree.parents[nearest]!;
  const [stem, heading] = [placement.stem(nearest), placement.heading(nearest)];
  const own = distanceToPath(point, [
    ...stem,
    ...stepFrom(stem, heading, placement.reach[0]! * placement.perDepth),
  ]);
  const [fork, end] = [parent, nearest].map((node) =>
    Math.hypot(placement.at(node)[0] - x, placement.at(node)[1] - y),
  );
  const isOnUpright = own > least + 0.5 && distanceToPath(point, [...stem, ...placement.at(parent)]) < own;
  return isOnUpright || (fork! < FORK_PIXELS && fork! < end!) ? parent : nearest;
}

/** The nodes that lie in a box, or whose labels touch it. A collapsed clade comes whole. */
export function nodesWithin({ placement, labels }: TreeDrawing, box: Box): NodeRanges {
  const patch = patchAt(middleOf(box), box.width, box.height);
  const touched = new Set(
    labels.filter(({ mark }) => patchesMeet(patch, patchOf(mark))).map(({ node }) => node),
  );
  const { after, isEnd } = placement;
  let [isIn, until] = [false, 0];
  return rangesWhere(after.length, (node) => {
    if (node < until) return isIn;
    if (isEnd[node]) until = after[node]!;
    const point = placement.at(node);
    return (isIn = touched.has(node) || (contains(box, point) && contains(placement.box, point)));
  });
}
