// Which part of a tree is in view. Each function gives the settings that differ.
import { middleOf, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { moveSpan, WHOLE } from '../span.ts';
import type { Placement } from './placement.ts';
import { isRound, MOST_ZOOM, quarterTurns } from './view.ts';
import type { TreeView } from './view.ts';

export type Viewport = Pick<TreeView, 'across' | 'down' | 'zoom' | 'center'>;

export const WHOLE_TREE: Viewport = { across: WHOLE, down: WHOLE, zoom: 1, center: [0, 0] };

const FEWEST_ROWS = 3;
const NARROWEST_DEPTH = 1e-6;
/** The pixels that a row gets when it is brought into view. */
const READABLE_PITCH = 18;

export interface TreeMove {
  /** The point that stays in place. */
  at: Point;
  drag: Point;
  /** The zoom of the rows and of the branches. A round tree takes that of the rows, or else the other. */
  rows: number;
  depth: number;
}

/** A point of the screen, in the coordinates of `center`. */
function inTree({ box, extent }: Placement, { center, rotation, zoom }: TreeView, [x, y]: Point): Point {
  const [middleX, middleY] = middleOf(box);
  return stepFrom(center, -rotation, (x - middleX) / (extent * zoom), (y - middleY) / (extent * zoom));
}

export function moveTree(
  placement: Placement,
  view: TreeView,
  { at, drag, rows, depth }: TreeMove,
): Partial<Viewport> {
  const { box, extent, ends, strip } = placement;
  if (isRound(view)) {
    const zoom = Math.max(
      1,
      Math.min(MOST_ZOOM, Math.max(200, 20 * ends.length), view.zoom * (rows === 1 ? depth : rows)),
    );
    const held = inTree(placement, view, at);
    const shown = inTree(placement, { ...view, zoom }, [at[0] + drag[0], at[1] + drag[1]]);
    const center = view.center.map((own, axis) => own + held[axis]! - shown[axis]!) as Point;
    // The view may reach a little past the labels, and comes back to the middle as the zoom nears 1.
    const limit = (1 + Math.min(box.width, box.height) / (2 * extent * zoom)) * Math.min(1, 2 * (zoom - 1));
    const pull = Math.min(1, limit / Math.hypot(...center)) || 0;
    return { zoom, center: [center[0] * pull + 0, center[1] * pull + 0] };
  }
  const turn = -90 * quarterTurns(view);
  const origin = strip!.point(strip!.tipLine - extent, view.down[0] * ends.length);
  const [along, aside] = stepFrom([0, 0], turn, at[0] - origin[0], at[1] - origin[1]);
  const shift = stepFrom([0, 0], turn, ...drag).map((pixels) => Math.round(pixels * 1e6) / 1e6);
  const breadth = turn % 180 === 0 ? box.height : box.width;
  return {
    across: moveSpan(
      view.across,
      { factor: depth, anchor: Math.max(0, Math.min(1, along / extent)), shift: shift[0]! / extent },
      NARROWEST_DEPTH,
    ),
    down: moveSpan(
      view.down,
      { factor: rows, anchor: aside / breadth, shift: shift[1]! / breadth },
      FEWEST_ROWS / ends.length,
    ),
  };
}

/** All these nodes in view, and as near as that allows, up to where labels can be read. */
export function reveal(placement: Placement, view: TreeView, nodes: readonly number[]): Partial<Viewport> {
  const { box, extent, ends, row, strip, depth } = placement;
  const range = (values: number[]): [number, number] => [
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)),
  ];
  if (!isRound(view)) {
    const [first, last] = range(nodes.map((node) => row[node]! / ends.length));
    const breadth = quarterTurns(view) % 2 === 0 ? box.height : box.width;
    const share = Math.min(
      1,
      Math.max(1.1 * (last - first) + 1 / ends.length, breadth / READABLE_PITCH / ends.length),
    );
    const from = Math.max(0, Math.min(1 - share, (first + last - share) / 2));
    return { across: WHOLE, down: [from, Math.min(1, from + share)] };
  }
  const points = nodes
    .map((node) => (view.alignTips && strip ? strip.point(strip.tipLine, row[node]!) : placement.at(node)))
    .map((point) => inTree(placement, view, point));
  const [[left, right], [top, bottom]] = [range(points.map(([x]) => x)), range(points.map(([, y]) => y))];
  const pitch = strip
    ? strip.pitchAt(view.alignTips || view.layout === 'inward' ? strip.tipLine : strip.u(depth[nodes[0]!]!)) /
      view.zoom
    : (2 * extent) / ends.length;
  const fitting = (0.6 * Math.min(box.width, box.height)) / (extent * Math.hypot(right - left, bottom - top));
  const zoom = Math.min(MOST_ZOOM, ends.length, fitting, READABLE_PITCH / pitch);
  return zoom > 1.5
    ? { zoom, center: [(left + right) / 2, (top + bottom) / 2] }
    : { zoom: 1, center: [0, 0] };
}
