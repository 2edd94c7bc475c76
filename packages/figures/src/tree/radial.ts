// Felsenstein's equal-angle layout: each clade has a wedge in proportion to its tips.
import { clipSegment, inset, middleOf, RADIANS, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import type { Box } from '../scene/scene.ts';
import { Cover } from './cover.ts';
import type { InkOf, Placement, Skeleton, Stroke, Trace } from './placement.ts';
import { LARGEST_LABEL, sizeWithin } from './room.ts';
import type { Needs } from './room.ts';
import type { TreeView } from './view.ts';

const HULL_CORNERS = 36;
const HULL_PADDING = 6;
/** Beyond this, the labels' room is not worked out tip by tip. */
const FEW_TIPS = 1500;

/** Positions in units of depth, before rotation. */
export class RadialShape {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For each subtree: left, top, right and bottom. */
  readonly bounds: Float64Array;
  readonly #skeleton: Skeleton;
  readonly #hulls = new Map<number, number[]>();

  constructor(skeleton: Skeleton) {
    const {
      tree: { parents },
      depth,
      reach,
      isEnd,
    } = (this.#skeleton = skeleton);
    const count = parents.length;
    const [x, y, bounds] = [new Float64Array(count), new Float64Array(count), new Float64Array(4 * count)];
    for (let node = 0; node < count; node++) {
      const parent = Math.max(0, parents[node]!);
      const angle = this.angleOf(node) * RADIANS;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const length = isEnd[parent] ? 0 : depth[node]! - depth[parent]!;
      const wedge = isEnd[node] && !isEnd[parent] ? reach[node]! - depth[node]! : 0;
      x[node] = x[parent]! + length * cos;
      y[node] = y[parent]! + length * sin;
      bounds[4 * node] = x[node]! + Math.min(0, wedge * cos);
      bounds[4 * node + 1] = y[node]! + Math.min(0, wedge * sin);
      bounds[4 * node + 2] = x[node]! + Math.max(0, wedge * cos);
      bounds[4 * node + 3] = y[node]! + Math.max(0, wedge * sin);
    }
    for (let node = count - 1; node > 0; node--) {
      const shift = 4 * (parents[node]! - node);
      for (let at = 4 * node; at < 4 * node + 2; at++) {
        bounds[at + shift] = Math.min(bounds[at + shift]!, bounds[at]!);
        bounds[at + shift + 2] = Math.max(bounds[at + shift + 2]!, bounds[at + 2]!);
      }
    }
    [this.x, this.y, this.bounds] = [x, y, bounds];
  }

  angleOf(node: number): number {
    const { rowsBefore, after, ends } = this.#skeleton;
    return (180 * (rowsBefore[node]! + rowsBefore[after[node]!]!)) / ends.length - 90;
  }

  /** Where a node lies, or the far side of its triangle if it is collapsed. */
  endOf(node: number): Point {
    const { depth, reach, isEnd } = this.#skeleton;
    return stepFrom(
      [this.x[node]!, this.y[node]!],
      this.angleOf(node),
      isEnd[node] ? reach[node]! - depth[node]! : 0,
    );
  }

  /** The distance of the farthest tip from the root. */
  get radius(): number {
    return Math.max(...this.hull(0).map((node) => Math.hypot(...this.endOf(node))));
  }

  /** The nodes of a clade that lie farthest in each of some evenly spread directions. */
  hull(top: number): number[] {
    const { after, isEnd } = this.#skeleton;
    const farthest = (_: unknown, corner: number): number => {
      const [cos, sin] = stepFrom([0, 0], (360 * corner) / HULL_CORNERS, 1);
      const [across, down] = [cos > 0 ? 2 : 0, sin > 0 ? 3 : 1];
      let [best, most] = [top, -Infinity];
      for (let node = top; node < after[top]!;) {
        const bound = this.bounds[4 * node + across]! * cos + this.bounds[4 * node + down]! * sin;
        const own = isEnd[node] ? bound : this.x[node]! * cos + this.y[node]! * sin;
        if (own > most) [best, most] = [node, own];
        node = bound > most && !isEnd[node] ? node + 1 : after[node]!;
      }
      return best;
    };
    return (
      this.#hulls.get(top) ?? this.#hulls.set(top, Array.from({ length: HULL_CORNERS }, farthest)).get(top)!
    );
  }
}

/** The largest scale at which the tips and their labels fit, and the point that is then in the middle. */
function fit(
  shape: RadialShape,
  { ends }: Skeleton,
  box: Box,
  { rotation, alignTips }: TreeView,
  room: number,
): { scale: number; middle: Point; radius: number } {
  const nodes = [0, ...(room > 0 && ends.length <= FEW_TIPS ? ends : shape.hull(0))];
  const ring = alignTips && room > 0 ? shape.radius : 0;
  const tips = nodes.map((node) => ({
    at: ring
      ? stepFrom([0, 0], rotation + shape.angleOf(node), ring)
      : stepFrom([0, 0], rotation, ...shape.endOf(node)),
    label: stepFrom([0, 0], rotation + shape.angleOf(node), node === 0 ? 0 : room),
  }));
  function rangeAt(scale: number, axis: 0 | 1, share: number = 1): [number, number] {
    const places = tips.flatMap(({ at, label }) => [
      scale * at[axis],
      scale * at[axis] + share * label[axis],
    ]);
    return [Math.min(...places), Math.max(...places)];
  }
  const spanAt = (scale: number, axis: 0 | 1, share?: number): number =>
    rangeAt(scale, axis, share).reduce((from, to) => to - from);
  const inner = inset(box, 8);
  const radius = Math.hypot(spanAt(1, 0, 0), spanAt(1, 1, 0)) / 2 || 1;
  let [scale, high] = [4 / radius, Math.hypot(box.width, box.height) / radius];
  for (let step = 0; step < 12; step++) {
    const tried = (scale + high) / 2;
    if (spanAt(tried, 0) <= inner.width && spanAt(tried, 1) <= inner.height) scale = tried;
    else high = tried;
  }
  const middle = ([0, 1] as const).map(
    (axis) => rangeAt(scale, axis).reduce((from, to) => from + to) / 2 / scale,
  ) as Point;
  return { scale, middle: stepFrom([0, 0], -rotation, ...middle), radius };
}

export function placeRadial(
  skeleton: Skeleton,
  shape: RadialShape,
  view: TreeView,
  box: Box,
  needs: Needs,
): Placement {
  const {
    tree: { parents },
    after,
    isEnd,
    rowsBefore,
    ends,
    depth,
    reach,
  } = skeleton;
  const { zoom, rotation } = view;
  const half = Math.min(box.width, box.height) / 2;
  // The tips are never spread evenly, so they get labels of about half the size that the rim could take.
  const sizeAt = (at: number): number =>
    sizeWithin(needs, Math.min(LARGEST_LABEL + 1, (3 * half * at) / ends.length), 0.35 * half);
  const labelSize = sizeAt(zoom);
  const fitted = fit(
    shape,
    skeleton,
    box,
    view,
    (sizeAt(1) && Math.min(needs.labels(sizeAt(1)), 0.6 * half)) + Math.min(needs.columns, 0.3 * half),
  );
  const perDepth = fitted.scale * zoom;
  const [focusX, focusY] = [0, 1].map(
    (axis) => fitted.middle[axis]! + view.center[axis]! * fitted.radius,
  ) as Point;
  const [cos, sin] = stepFrom([0, 0], rotation, perDepth);
  const [middleX, middleY] = middleOf(box);
  const project = (x: number, y: number): Point => [
    middleX + (x - focusX) * cos - (y - focusY) * sin,
    middleY + (x - focusX) * sin + (y - focusY) * cos,
  ];
  const at = (node: number): Point => project(shape.x[node]!, shape.y[node]!);
  const heading = (node: number): number => rotation + shape.angleOf(node);
  const angleAcross = (node: number): number =>
    (2 * Math.PI * (rowsBefore[after[node]!]! - rowsBefore[node]!)) / ends.length;
  const height = (node: number): number => (reach[node]! - depth[node]!) * perDepth;

  function trace(inkOf: InkOf, grain: number): Trace {
    const [cover, strokes, resolved, frame] = [new Cover(), [] as Stroke[], [] as number[], inset(box, -4)];
    const [sight, { bounds, x, y }] = [Math.hypot(frame.width, frame.height) / 2 / perDepth, shape];
    const fine = perDepth / grain;
    function add(node: number, ink: number, x0: number, y0: number, x1: number, y1: number): void {
      if (ink < 0 || !cover.isNewSegment(ink, x0 * fine, y0 * fine, x1 * fine, y1 * fine)) return;
      const path = clipSegment(frame, ...project(x0, y0), ...project(x1, y1));
      if (path) strokes.push({ node, ink, path });
    }
    for (let node = 0; node < parents.length;) {
      const [left, top, right, bottom] = [
        bounds[4 * node]!,
        bounds[4 * node + 1]!,
        bounds[4 * node + 2]!,
        bounds[4 * node + 3]!,
      ];
      const isSeen =
        left <= focusX + sight &&
        right >= focusX - sight &&
        top <= focusY + sight &&
        bottom >= focusY - sight;
      const isFine = height(node) * Math.min(1, angleAcross(node)) < grain;
      const isOpen = isSeen && !isEnd[node] && !isFine;
      const [parent, ink] = [Math.max(0, parents[node]!), inkOf(node, !isOpen)];
      if (node > 0) add(node, ink, x[parent]!, y[parent]!, x[node]!, y[node]!);
      if (isSeen && isFine && after[node]! > node + 1)
        add(
          node,
          ink,
          x[node]!,
          y[node]!,
          ...stepFrom([x[node]!, y[node]!], shape.angleOf(node), reach[node]! - depth[node]!),
        );
      if (isSeen) resolved.push(node);
      node = isOpen ? node + 1 : after[node]!;
    }
    return { strokes, resolved };
  }

  return {
    ...skeleton,
    box,
    perDepth,
    extent: fitted.scale * fitted.radius,
    labelSize,
    ring: shape.radius * perDepth,
    at,
    stem: (node) => at(Math.max(0, parents[node]!)),
    heading,
    breadth: (node) => Math.min(2, angleAcross(node)) * height(node),
    trace,
    wedge(node) {
      const spread = Math.max(3, height(node) * Math.min(0.4, 0.4 * angleAcross(node)));
      return [
        ...at(node),
        ...[-spread, spread].flatMap((aside) => stepFrom(at(node), heading(node), height(node), aside)),
      ];
    },
    outline: (node) => [
      shape
        .hull(node)
        .flatMap((corner, step) =>
          stepFrom(project(...shape.endOf(corner)), rotation + (360 * step) / HULL_CORNERS, HULL_PADDING),
        ),
    ],
  };
}
