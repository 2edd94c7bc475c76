import { stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import type { Box } from '../scene/scene.ts';
import { placeOnStrip } from './branches.ts';
import type { Placement, Skeleton, Strip } from './placement.ts';
import { sizeWithin } from './room.ts';
import type { Needs } from './room.ts';
import { quarterTurns } from './view.ts';
import type { TreeView } from './view.ts';

const MOST_LABEL_SHARE = 0.55;
/** Keeps the ends of thick lines, and marks at the root, inside the box. */
const PADDING = 6;

export const FOOT_ROOM = 26;

export function headRoom({ titles }: Needs): number {
  return titles && Math.min(titles + 6, 90);
}

/** A rectangular or slanted tree. `foot` is the room for its scale. */
export function placeStraight(
  skeleton: Skeleton,
  view: TreeView,
  area: Box,
  needs: Needs,
  foot: number,
): Placement {
  const turns = quarterTurns(view);
  const isUpright = turns % 2 === 1;
  const [length, whole] = isUpright ? [area.height, area.width] : [area.width, area.height];
  const head = Math.min(headRoom(needs), whole / 4);
  const breadth = Math.max(1, whole - head - foot);
  const box = isUpright
    ? { ...area, x: area.x + foot, width: breadth }
    : { ...area, y: area.y + head, height: breadth };

  const rows = skeleton.ends.length;
  const [top, bottom] = [view.down[0] * rows, view.down[1] * rows];
  const pitch = breadth / (bottom - top);
  const labelLine = Math.max(length / 4, length - needs.columns);
  const labelSize = sizeWithin(needs, pitch, MOST_LABEL_SHARE * labelLine);
  const labelRoom = labelSize ? Math.min(needs.labels(labelSize), MOST_LABEL_SHARE * labelLine) : 0;
  const tipLine = labelLine - labelRoom - 2;
  const extent = Math.max(1, tipLine - PADDING);
  const total = skeleton.reach[0]! + skeleton.lead || 1;
  const perDepth = extent / ((view.across[1] - view.across[0]) * total);

  const heading = 90 * turns;
  const [cos, sin] = [[1, 0, -1, 0][turns]!, [0, 1, 0, -1][turns]!];
  const corner: Point = [
    box.x + (turns === 1 || turns === 2 ? box.width : 0),
    box.y + (turns > 1 ? box.height : 0),
  ];
  const point = (u: number, row: number): Point => [
    corner[0] + u * cos - (row - top) * pitch * sin,
    corner[1] + u * sin + (row - top) * pitch * cos,
  ];
  const slack = 4 / pitch;
  const strip: Strip = {
    u: (depth) => PADDING + (depth + skeleton.lead - view.across[0] * total) * perDepth,
    window: [-2, (view.alignTips ? tipLine : labelLine) + 0.01],
    tipLine,
    labelLine,
    columnRoom: length - labelLine,
    seen: [[top - slack, bottom + slack]],
    pitch,
    pitchAt: () => pitch,
    roomyFrom: () => -Infinity,
    point,
    heading: () => heading,
    across: (u, from, to) => [...point(u, from), ...point(u, to)],
    edge(u, side) {
      // The scale stays below or to the left, however the tree is turned.
      const isLast = (side === 'foot') === turns < 2;
      const outward = heading + (isLast ? 90 : -90);
      const room = side === 'foot' ? foot : head;
      return {
        point: stepFrom(point(u, isLast ? bottom : top), outward, 4),
        heading: outward,
        room: room - 4,
      };
    },
  };
  return placeOnStrip(skeleton, strip, view.layout === 'slanted', { box, extent, labelSize });
}
