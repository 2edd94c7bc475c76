// The names beside the rows and under the columns.
import { RADIANS } from '../scene/geometry.ts';
import type { TextMark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import type { Lane } from './lane.ts';
import type { Side } from './side.ts';
import type { HeatmapSide } from './view.ts';

export const NAME_GAP = 5;
const [USUAL_SIZE, LEAST_SIZE, LONGEST_EMS] = [12, 6, 24];

export interface NamePlan {
  /** 0 if there is no room for them. */
  size: number;
  angle: number;
  /** The most that a name may measure. */
  length: number;
  /** What they take away from the cells, and how far the last of them reach past either end of the lane. */
  depth: number;
  overhang: [before: number, after: number];
}

const widths = new WeakMap<string[], Map<string, number>>();

/** In ems. */
export function widestName({ names }: Side, { nameStyle }: HeatmapSide): number {
  const known = widths.get(names) ?? widths.set(names, new Map()).get(names)!;
  const key = JSON.stringify([nameStyle.font, nameStyle.bold, nameStyle.italic]);
  if (!known.has(key))
    known.set(
      key,
      names.reduce((most, name) => Math.max(most, textWidth(name.slice(0, 80), 1, nameStyle)), 0),
    );
  return Math.min(LONGEST_EMS, known.get(key)!);
}

/** For cells of this size, in no more than `room`. */
export function planNames(side: Side, settings: HeatmapSide, cell: number, room: number): NamePlan {
  const [wanted, ems, isRows] = [
    settings.nameStyle.size ?? USUAL_SIZE,
    widestName(side, settings),
    side.axis === 'rows',
  ];
  const angle = settings.angle ?? (isRows || ems * wanted + 4 <= cell ? 0 : -90);
  const [sine, cosine] = [Math.abs(Math.sin(angle * RADIANS)), Math.cos(angle * RADIANS)];
  const [away, aside] = isRows ? [cosine, sine] : [sine, cosine];
  // They keep apart by lying side by side, or by being no longer than a cell.
  const apart = Math.max(0.98 * cell * away || 0, (cell - 2) / (ems * aside + away));
  const fitting = Math.min(wanted, apart, (room - NAME_GAP) / aside);
  const size = settings.names && fitting >= Math.min(wanted, LEAST_SIZE) ? fitting : 0;
  const length = away < 1e-6 ? ems * size : Math.min(ems * size, (room - NAME_GAP - size * aside) / away);
  const reach = away * aside < 1e-6 ? 0 : length * aside + (size * away) / 2;
  return {
    size,
    angle,
    length,
    depth: size && Math.ceil(NAME_GAP + length * away + size * aside),
    overhang: angle < 0 ? [reach, 0] : [0, reach],
  };
}

/** `edge` is where the cells end. */
export function nameMarks(
  side: Side,
  { nameStyle }: HeatmapSide,
  { size, angle, length }: NamePlan,
  lane: Lane,
  edge: number,
  color: string,
): TextMark[] {
  if (size === 0) return [];
  const isRows = side.axis === 'rows';
  const [sine, cosine] = [Math.sin(angle * RADIANS), Math.cos(angle * RADIANS)];
  const isAlong = Math.abs(angle) === (isRows ? 90 : 0);
  const anchor = isAlong ? 'middle' : isRows || angle > 0 ? 'start' : 'end';
  const depth = edge + NAME_GAP + (Math.abs(isRows ? sine : cosine) * size) / 2;
  const marks: TextMark[] = [];
  for (const place of lane.places()) {
    const along = lane.middle(place);
    const half = isAlong ? Math.min(length, textWidth(side.names[place]!, size, nameStyle)) / 2 : 0.45 * size;
    if (!lane.has(along - half) || !lane.has(along + half)) continue;
    const [x, y] = isRows ? [depth, along] : [along, depth];
    const drop = HALF_CAP_HEIGHT * size;
    const text = fitText(side.names[place]!, size, length, nameStyle);
    marks.push({
      ...nameStyle,
      type: 'text',
      text,
      x: x - drop * sine,
      y: y + drop * cosine,
      size,
      color,
      anchor,
      angle,
    });
  }
  return marks;
}
