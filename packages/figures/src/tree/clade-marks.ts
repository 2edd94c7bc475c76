// What stands beyond the labels: the tips' icons, and the bars beside clades.
import { arcPath, contains, inset, RADIANS, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { patchAt, patchOf, textAlong } from '../scene/occupancy.ts';
import type { Occupancy } from '../scene/occupancy.ts';
import type { Mark } from '../scene/scene.ts';
import { fitText, textWidth } from '../scene/text.ts';
import { seenParts } from './placement.ts';
import type { Placement } from './placement.ts';
import type { NodeMark } from './view.ts';

const [GAP, THICKNESS, SIZE, LONGEST] = [5, 4, 12, 140];

export interface Bar {
  node: number;
  text: string;
  color: string;
  /** How far out it stands: beyond the bars of the clades within it. */
  offset: number;
  width: number;
}

/** `isAlong`: whether the text runs along its bar, and not away from it. */
export function barsOf(marks: readonly NodeMark[], after: Int32Array, isAlong: boolean): Bar[] {
  const bars: Bar[] = [];
  for (const { node, bar } of marks.toSorted((a, b) => b.node - a.node)) {
    if (!bar) continue;
    const text = fitText(bar.text, SIZE, isAlong ? 2 * LONGEST : LONGEST);
    const offset = Math.max(
      0,
      ...bars.filter((inner) => inner.node < after[node]!).map((inner) => inner.offset + inner.width),
    );
    bars.push({
      node,
      text,
      color: bar.color,
      offset,
      width: GAP + THICKNESS + (text ? GAP + 1 + (isAlong ? SIZE + 2 : textWidth(text, SIZE)) : 0),
    });
  }
  return bars;
}

export function barsWidth(bars: readonly Bar[]): number {
  return Math.max(0, ...bars.map(({ offset, width }) => offset + width));
}

export function iconsWidth(marks: readonly NodeMark[]): number {
  return marks.reduce((most, { icon }) => Math.max(most, icon ? icon.size + GAP : 0), 0);
}

interface BarCourse {
  paths: number[][];
  middle: Point;
  heading: number;
}

function courseOnStrip(placement: Placement, node: number, u: number): BarCourse | undefined {
  const { rowsBefore, after } = placement;
  const strip = placement.strip!;
  const trim = Math.min(0.3, 3 / strip.pitchAt(u));
  const parts = seenParts(strip, rowsBefore[node]! + trim, rowsBefore[after[node]!]! - trim);
  const row = parts[0] && (parts[0][0] + parts[0][1]) / 2;
  if (row === undefined) return undefined;
  return {
    paths: parts.map((part) => strip.across(u, ...part)),
    middle: strip.point(u, row),
    heading: strip.heading(row),
  };
}

/** In a radial tree, an arc about the clade's node that clears all of it. */
function courseAround(placement: Placement, node: number, beyond: number): BarCourse {
  const { rowsBefore, after, ends } = placement;
  const [center, heading, [outline = []]] = [
    placement.at(node),
    placement.heading(node),
    placement.outline(node),
  ];
  const reach = Math.max(
    ...outline.map((x, at) => (at % 2 > 0 ? 0 : Math.hypot(x - center[0], outline[at + 1]! - center[1]))),
  );
  const half = (170 * (rowsBefore[after[node]!]! - rowsBefore[node]!)) / ends.length;
  return {
    paths: [arcPath(center, reach + beyond, heading - half, heading + half)],
    middle: stepFrom(center, heading, reach + beyond),
    heading,
  };
}

/** `start` is where the first bars stand: a place on the strip, or a distance beyond the clade in a radial tree. */
export function barMarks(
  bars: readonly Bar[],
  placement: Placement,
  start: number,
  isAlong: boolean,
  ink: string,
  taken: Occupancy,
): Mark[] {
  return bars.flatMap(({ node, text, color, offset }): Mark[] => {
    const course = (placement.strip ? courseOnStrip : courseAround)(
      placement,
      node,
      start + offset + GAP + THICKNESS / 2,
    );
    if (!course) return [];
    const { paths, middle, heading } = course;
    const look = { text, size: SIZE, color: ink };
    // A short bar's text may have to give way to its neighbour's.
    const places = [0, 1, -1].map((aside) =>
      isAlong
        ? textAlong(
            stepFrom(middle, heading, GAP + SIZE / 2 + 1, (aside * textWidth(text, SIZE)) / 2),
            heading + 90,
            'middle',
            look,
          )
        : textAlong(stepFrom(middle, heading, GAP + THICKNESS / 2, aside * SIZE), heading, 'start', look),
    );
    const label = text ? places.find((place) => taken.claim(patchOf(place))) : undefined;
    return [{ type: 'lines', paths, color, width: THICKNESS }, ...(label ? [label] : [])];
  });
}

/** Icons stay upright, and shrink as far as they must to keep off each other. `startOf` is as `start` for bars. */
export function iconMarks(
  marks: readonly NodeMark[],
  placement: Placement,
  startOf: (node: number) => number,
  taken: Occupancy,
): Mark[] {
  const { strip, row, box } = placement;
  const icons = marks
    .flatMap(({ node, icon }) => (icon ? [{ node, ...icon }] : []))
    .sort((a, b) => a.node - b.node);
  return icons.flatMap(({ node, url, aspect, size }, at): Mark[] => {
    const heading = strip?.heading(row[node]!) ?? placement.heading(node);
    const [wide, tall] = [Math.min(1, aspect), Math.min(1, 1 / aspect)];
    const across =
      Math.abs(wide * Math.sin(heading * RADIANS)) + Math.abs(tall * Math.cos(heading * RADIANS));
    const rowsApart = Math.min(
      ...[icons[at - 1], icons[at + 1]].map((other) =>
        other ? Math.abs(row[other.node]! - row[node]!) : Infinity,
      ),
    );
    const most = strip ? (0.98 * rowsApart * strip.pitchAt(startOf(node))) / across : Infinity;
    const along = startOf(node) + GAP + size / 2;
    const middle = strip?.point(along, row[node]!) ?? stepFrom(placement.at(node), heading, along);
    for (let side = Math.min(size, most); side >= 3 && contains(inset(box, -1), middle); side *= 0.9) {
      const [width, height] = [side * wide, side * tall];
      if (taken.claim(patchAt(middle, width, height)))
        return [{ type: 'image', url, x: middle[0] - width / 2, y: middle[1] - height / 2, width, height }];
    }
    return [];
  });
}
