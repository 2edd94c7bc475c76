import { arcPath, contains, inset, middleOf, RADIANS, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import type { Box } from '../scene/scene.ts';
import { placeOnStrip } from './branches.ts';
import type { Placement, Skeleton, Strip } from './placement.ts';
import { LABEL_GAP, LARGEST_LABEL, LEADING, sizeWithin } from './room.ts';
import type { Needs } from './room.ts';
import type { TreeView } from './view.ts';

const FAIR_LABEL_SHARE = 0.35;
const MOST_LABEL_SHARE = 0.6;
const ARC = 350;
/** Leaves a gap for the titles of tracks, or for an axis. */
const ARC_WITH_GAP = 336;

export function arcOf(view: TreeView): number {
  const needsGap = view.tracks.length > 0 || view.scale === 'axis' || view.scale === 'age';
  return view.arc ?? (needsGap ? ARC_WITH_GAP : ARC);
}

/** The rows whose rays can pass through the box. Row 0 is at `start` degrees. */
function rowsInView(box: Box, center: Point, start: number, perRow: number, rows: number): Strip['seen'] {
  if (contains(box, center)) return [[0, rows]];
  const angleTo = (x: number, y: number): number => Math.atan2(y - center[1], x - center[0]) / RADIANS;
  const middle = angleTo(...middleOf(box));
  const turns = [box.x, box.x + box.width].flatMap((x) =>
    [box.y, box.y + box.height].map((y) => ((angleTo(x, y) - middle + 540) % 360) - 180),
  );
  const from = (middle + Math.min(...turns) - start + 1440) % 360;
  const to = from + Math.max(...turns) - Math.min(...turns);
  return [-360, 0]
    .map((lap): [number, number] => [Math.max(0, (from + lap) / perRow), Math.min(rows, (to + lap) / perRow)])
    .filter(([first, last]) => first <= last);
}

/** The radius of the ring of tips when all is in view, and the size of the labels that fit with it. */
function fit(
  needs: Needs,
  radius: number,
  radiansPerRow: number,
  isInward: boolean,
): { ring: number; size: number } {
  const columns = Math.min(needs.columns, radius / 2);
  const free = radius - columns;
  for (let pitch = LEADING * LARGEST_LABEL; needs.sizeAt(pitch) > 0 && pitch > 0.5; pitch -= 0.5) {
    const size = sizeWithin(needs, pitch, FAIR_LABEL_SHARE * free);
    const [room, inner] = [Math.min(needs.labels(size), MOST_LABEL_SHARE * free), pitch / radiansPerRow];
    const isAlways = needs.sizeAt(0) > 0;
    if (!isInward && (isAlways || inner <= free - room + LABEL_GAP)) return { ring: free - room - 2, size };
    const ring = Math.max(isAlways ? 0 : inner, columns + radius / 10) + room;
    if (isInward && ring <= (size > 9 && !isAlways ? 0.72 : 0.86) * radius)
      return { ring: Math.max(ring, radius / 3), size };
  }
  return { ring: isInward ? columns + 0.3 * free : free - 2, size: 0 };
}

/** The root is in the middle, or with `inward` on the rim. */
export function placeCircular(skeleton: Skeleton, view: TreeView, box: Box, needs: Needs): Placement {
  const { zoom, rotation } = view;
  const isInward = view.layout === 'inward';
  const rows = skeleton.ends.length;
  const arc = arcOf(view);
  const [perRow, radiansPerRow] = [arc / rows, (arc / rows) * RADIANS];
  const radius = Math.max(4, Math.min(box.width, box.height) / 2 - 2);
  const fitted = fit(needs, radius, radiansPerRow, isInward);
  const [extent, ring] = [isInward ? radius : Math.max(1, fitted.ring), Math.max(1, fitted.ring) * zoom];
  const center = stepFrom(
    middleOf(box),
    rotation,
    -view.center[0] * extent * zoom,
    -view.center[1] * extent * zoom,
  );
  const [rim, sign] = isInward ? [radius * zoom, -1] : [0, 1];
  const radiusAt = (u: number): number => Math.max(0, rim + sign * u);
  const tipLine = Math.abs(ring - rim);
  const perDepth = tipLine / (skeleton.reach[0]! + skeleton.lead || 1);

  const frame = inset(box, -4);
  const [dx, dy] = [Math.abs(center[0] - middleOf(box)[0]), Math.abs(center[1] - middleOf(box)[1])];
  const nearest = Math.hypot(Math.max(0, dx - frame.width / 2), Math.max(0, dy - frame.height / 2));
  const farthest = Math.hypot(dx + frame.width / 2, dy + frame.height / 2);
  const pitch = Math.min(farthest, isInward ? rim : ring) * radiansPerRow;

  const most = MOST_LABEL_SHARE * (radius - Math.min(needs.columns, radius / 2));
  const roomFor = (size: number): number =>
    size ? Math.min(needs.labels(size), most * Math.min(2, zoom)) : 0;
  const innermost = isInward ? ring - roomFor(LARGEST_LABEL) : Math.min(farthest, ring);
  const labelSize = Math.max(
    fitted.size,
    zoom > 1 ? sizeWithin(needs, innermost * radiansPerRow, most * Math.min(2, zoom)) : 0,
  );

  // The rows start at the top, but a narrow fan opens upward.
  const start = rotation - 90 + (arc > 300 ? 0 : -arc / 2);
  const angleOf = (row: number): number => start + row * perRow;
  const strip: Strip = {
    u: (depth) => (depth + skeleton.lead) * perDepth,
    window: isInward ? [rim - farthest, rim - nearest] : [nearest - 1, farthest],
    tipLine,
    labelLine: tipLine + roomFor(labelSize) + 2,
    columnRoom: Math.min(needs.columns, radius / 2),
    seen: rowsInView(frame, center, start, perRow, rows),
    pitch,
    pitchAt: (u) => radiusAt(u) * radiansPerRow,
    roomyFrom: (wanted) => (isInward ? -Infinity : Math.min(tipLine, wanted / radiansPerRow)),
    point: (u, row) => stepFrom(center, angleOf(row), radiusAt(u)),
    heading: (row) => angleOf(row) + (isInward ? 180 : 0),
    across: (u, from, to) => arcPath(center, radiusAt(u), angleOf(from), angleOf(to)),
    edge: (u) => ({
      point: stepFrom(center, start, radiusAt(u), -4),
      heading: start - 90,
      room: radiusAt(u) * Math.tan(Math.min(60, 360 - arc) * RADIANS) - 8,
    }),
  };
  return placeOnStrip(skeleton, strip, false, { box, extent, labelSize });
}
