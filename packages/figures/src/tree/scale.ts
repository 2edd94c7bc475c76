import { ticks, tickStep } from 'd3-array';
import { contains, RADIANS, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { patchOf, textAlong } from '../scene/occupancy.ts';
import type { Occupancy } from '../scene/occupancy.ts';
import type { Mark } from '../scene/scene.ts';
import { shortNumber, textWidth } from '../scene/text.ts';
import type { Placement } from './placement.ts';

const SIZE = 11;

/** A round length of about a seventh of `room` pixels, from a point along a heading. */
export function scaleBar(
  { perDepth }: Placement,
  from: Point,
  heading: number,
  room: number,
  color: string,
  taken: Occupancy,
): Mark[] {
  const length = tickStep(0, room / perDepth, 7);
  const to = stepFrom(from, heading, length * perDepth);
  const paths = [
    [...from, ...to],
    ...[from, to].map((end) => [-3, 3].flatMap((aside) => stepFrom(end, heading, 0, aside))),
  ];
  const label = textAlong(stepFrom(to, heading, 6), heading, 'start', {
    text: shortNumber(length),
    size: SIZE,
    color,
  });
  return [{ type: 'lines', paths, color, width: 1 }, ...(taken.claim(patchOf(label)) ? [label] : [])];
}

/** Distances from the root, or with `isAge` back from the farthest tip, along the edge of a strip. */
export function scaleAxis(
  placement: Placement,
  isAge: boolean,
  isRound: boolean,
  color: string,
  taken: Occupancy,
): Mark[] {
  const { perDepth, reach } = placement;
  const strip = placement.strip!;
  const total = reach[0]!;
  const [near, far] = [Math.max(strip.u(0), strip.window[0]), Math.min(strip.u(total), strip.window[1])];
  if (near >= far) return [];
  const turned = (value: number): number => (isAge ? total - value : value);
  const [first, last] = [near, far].map((u) => turned((u - strip.u(0)) / perDepth)).sort((a, b) => a - b);
  const slack = 1e-9 * (last! - first!);
  const paths = [[near, far].flatMap((u) => strip.edge(u, 'foot').point)];
  const labels = ticks(
    first! - slack,
    last! + slack,
    Math.max(2, (far - near) / (isRound ? 45 : 90)),
  ).flatMap((value): Mark[] => {
    const { point, heading, room } = strip.edge(strip.u(turned(value)), 'foot');
    const look = { text: shortNumber(value, 10), size: SIZE, color };
    const mark = isRound
      ? textAlong(stepFrom(point, heading, 6), heading, 'start', look)
      : textAlong(
          stepFrom(point, heading, 12),
          Math.abs(Math.sin(heading * RADIANS)) > 0.5 ? 0 : 270,
          'middle',
          look,
        );
    if (contains(taken.box, point)) paths.push([...point, ...stepFrom(point, heading, 4)]);
    return (!isRound || textWidth(look.text, SIZE) + 6 <= room) && taken.claim(patchOf(mark, 2))
      ? [mark]
      : [];
  });
  return [{ type: 'lines', paths, color, width: 1 }, ...labels];
}
