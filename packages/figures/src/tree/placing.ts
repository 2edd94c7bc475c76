// Shares a frame out between the tree, its scale and its legends.
import { inset, RADIANS } from '../scene/geometry.ts';
import type { Box, Size } from '../scene/scene.ts';
import { sideLegendWidth } from '../scene/side-legend.ts';
import { arcOf, placeCircular } from './circular.ts';
import { barsOf, barsWidth, iconsWidth } from './clade-marks.ts';
import type { Bar } from './clade-marks.ts';
import type { Placement } from './placement.ts';
import type { PreparedTree } from './prepared.ts';
import { placeRadial } from './radial.ts';
import { LEADING } from './room.ts';
import type { Needs } from './room.ts';
import { FOOT_ROOM, headRoom, placeStraight } from './straight.ts';
import { lanesWidth, longestTitle } from './tracks.ts';
import { isRound, quarterTurns } from './view.ts';
import type { TreeView } from './view.ts';

export const MARGIN = 12;

const PRINTED_LABEL = 11;
/** As many rows as fit the 200 inches that PDF readers accept. */
const MOST_PRINTED_ROWS = 1400;

export interface Plan {
  placement: Placement;
  needs: Needs;
  bars: Bar[];
  /** Whether the text of a bar runs along it. */
  isAlong: boolean;
  legendBox: Box;
  scale: TreeView['scale'];
}

export function planTree(prepared: PreparedTree, view: TreeView, { width, height }: Size): Plan {
  const [skeleton, marks, lanes, labels] = [
    prepared.skeleton(view),
    prepared.marks(view),
    prepared.lanes(view),
    prepared.tipLabels(view),
  ];
  const isAlong = isRound(view) || quarterTurns(view) % 2 === 1;
  const bars = barsOf(marks, prepared.after, isAlong);
  const needs: Needs = {
    sizeAt: (pitch) => (view.tipLabels ? labels.sizeAt(pitch) : 0),
    labels: (size) => labels.labels(size),
    columns: iconsWidth(marks) + lanesWidth(lanes) + barsWidth(bars),
    titles: longestTitle(lanes),
  };
  const wanted = prepared.isToScale(view) ? view.scale : 'none';
  const scale = view.layout === 'radial' && wanted !== 'none' ? 'bar' : wanted;
  const page = inset(
    { x: 0, y: 0, width: Math.max(width, 3 * MARGIN), height: Math.max(height, 3 * MARGIN) },
    MARGIN,
  );
  const legendWidth = view.legend
    ? Math.min(sideLegendWidth(prepared.legends(view)), 190, page.width / 3)
    : 0;
  const legendBox = { ...page, x: page.x + page.width - legendWidth, width: legendWidth };
  const area = { ...page, width: Math.max(1, page.width - (legendWidth && legendWidth + MARGIN)) };
  // A round figure leaves its corners free for the bar, unless it is zoomed.
  const round =
    scale === 'bar' && (view.layout === 'radial' || area.width < area.height + 120)
      ? { ...area, height: Math.max(1, area.height - 14) }
      : area;
  const placement =
    view.layout === 'radial'
      ? placeRadial(skeleton, prepared.radialShape(view), view, round, needs)
      : isRound(view)
        ? placeCircular(skeleton, view, round, needs)
        : placeStraight(skeleton, view, area, needs, scale === 'none' ? 0 : FOOT_ROOM);
  return { placement, needs, bars, isAlong, legendBox, scale };
}

/** At least `size`, and large enough for each tip in view to have its label, if a page can be. */
export function sizeForLabels(prepared: PreparedTree, view: TreeView, size: Size): Size {
  const { needs, placement, legendBox } = planTree(prepared, view, size);
  const rows = Math.ceil(placement.ends.length * (isRound(view) ? 1 : view.down[1] - view.down[0]));
  if (!view.tipLabels || needs.sizeAt(0) > 0 || rows > MOST_PRINTED_ROWS || (isRound(view) && view.zoom > 1))
    return size;
  const label = view.label.size ?? PRINTED_LABEL;
  const [pitch, legend] = [LEADING * label + 0.9, legendBox.width && legendBox.width + MARGIN];
  const grown = (width: number, height: number): Size => ({
    width: Math.max(size.width, Math.ceil(width + 2 * MARGIN)),
    height: Math.max(size.height, Math.ceil(height + 2 * MARGIN)),
  });
  if (!isRound(view)) {
    const breadth = rows * pitch + FOOT_ROOM + headRoom(needs);
    return quarterTurns(view) % 2 === 1 ? grown(breadth + legend, 0) : grown(0, breadth);
  }
  const room = Math.min(needs.labels(label), 500);
  const inner = (rows * pitch) / (view.layout === 'radial' ? 3 : arcOf(view) * RADIANS);
  const radius =
    Math.max(inner + room + needs.columns + 6, room / 0.6) / (view.layout === 'inward' ? 0.7 : 1);
  return grown(2 * radius + legend, 2 * radius + 14);
}
