import { stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { Occupancy, patchAt, patchesMeet } from '../scene/occupancy.ts';
import type { Patch } from '../scene/occupancy.ts';
import type { Box, Mark } from '../scene/scene.ts';
import { HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import { setsOfMask } from './comparison.ts';
import type { Comparison } from './comparison.ts';
import type { RegionMap } from './region-map.ts';
import { valueText } from './wording.ts';

export interface CountLabel {
  mask: number;
  text: string;
  middle: Point;
  size: number;
  angle: number;
  /** A point of the region. */
  anchor: Point;
}

const SMALLEST = 7;
/** Text is turned before it is made smaller than this. */
const SMALLEST_LEVEL = 9;
const TURNS = [-30, 30, -60, 60, -90, -15, 15, -45, 45, -75, 75];
const NUDGES = [0, 1.5, -1.5].flatMap((x) => [0, 1.5, -1.5].map((y) => [x, y] as const));

export function patchOfCount({ text, middle, size, angle }: CountLabel): Patch {
  return patchAt(middle, textWidth(text, size) + 1.5, 0.72 * size + 1.5, angle);
}

/** Finds each region's label a place: inside it if it can be, and else outside all the shapes. */
class CountPlacer {
  readonly #map: RegionMap;
  readonly #size: number;
  readonly #round: Map<number, Point>;
  readonly #wide: Map<number, Point>;

  constructor(map: RegionMap, size: number) {
    [this.#map, this.#size, this.#round, this.#wide] = [map, size, map.poles(1), map.poles(2)];
  }

  poleOf(mask: number): Point | undefined {
    return this.#round.get(mask);
  }

  inside(mask: number, text: string): CountLabel | undefined {
    const poles = [this.#round.get(mask), this.#wide.get(mask)].filter((pole) => pole !== undefined);
    const points = NUDGES.flatMap(([dx, dy]) => poles.map(([x, y]): Point => [x + dx, y + dy]));
    for (const [least, angles] of [
      [SMALLEST_LEVEL, [0]],
      [SMALLEST, [0, ...TURNS]],
    ] as const) {
      for (let size = this.#size; size >= least; size--) {
        for (const angle of angles) {
          for (const middle of points) {
            const label = { mask, text, middle, size, angle, anchor: middle };
            if (this.#map.holds(mask, patchOfCount(label))) return label;
          }
        }
      }
    }
    return undefined;
  }

  /** The nearest free place, to which a line crosses none of the `names`. */
  outside(mask: number, text: string, taken: Occupancy, names: readonly Patch[]): CountLabel | undefined {
    const [anchor, size] = [this.poleOf(mask), Math.min(this.#size, 12)];
    for (let reach = 16; anchor && reach < taken.box.height; reach += 6) {
      for (let heading = -90; heading < 270; heading += 15) {
        const middle = stepFrom(anchor, heading, reach);
        const patch = patchAt(middle, textWidth(text, size) + 10, size + 8);
        const line = patchAt(stepFrom(anchor, heading, reach / 2), reach, 2, heading);
        if (this.#map.holds(0, patch) && !names.some((name) => patchesMeet(name, line)) && taken.claim(patch))
          return { mask, text, middle, size, angle: 0, anchor };
      }
    }
    return undefined;
  }
}

/** Counts are rounded, all alike, only if that lets more of them into their regions. */
export function placeCounts(
  comparison: Comparison,
  map: RegionMap,
  size: number,
  box: Box,
  names: readonly Patch[],
): { labels: CountLabel[]; lacking: number[]; isShort: boolean } {
  const { shown, diagram, view } = comparison;
  const taken = new Occupancy(box);
  for (const name of names) taken.reserve(name);
  const placer = new CountPlacer(map, size);
  const countOf = (mask: number): number => comparison.intersection(setsOfMask(shown, mask)).count;
  const masks = Array.from({ length: 2 ** shown.length - 1 }, (_, at) => at + 1).filter(
    (mask) => diagram === 'venn' || countOf(mask) > 0,
  );
  if (view.values === 'none')
    return {
      labels: [],
      lacking: masks.filter((mask) => countOf(mask) > 0 && !placer.poleOf(mask)),
      isShort: false,
    };
  const place = (isShort: boolean): (CountLabel | undefined)[] =>
    masks.map((mask) => placer.inside(mask, valueText(comparison, countOf(mask), isShort)));
  const exact = place(false);
  const mayRound =
    diagram === 'venn' &&
    view.values === 'count' &&
    exact.includes(undefined) &&
    masks.some((mask) => countOf(mask) >= 1e4);
  const short = mayRound ? place(true) : exact;
  const isShort = short.filter(Boolean).length > exact.filter(Boolean).length;
  const labels = masks.map(
    (mask, at) =>
      (isShort ? short : exact)[at] ??
      (countOf(mask) > 0
        ? placer.outside(mask, valueText(comparison, countOf(mask), isShort), taken, names)
        : undefined),
  );
  return {
    labels: labels.filter((label) => label !== undefined),
    lacking: masks.filter((mask, at) => !labels[at] && countOf(mask) > 0),
    isShort,
  };
}

/** A label outside its region has a line to it. */
export function countMarks(label: CountLabel, color: string, isOutside: boolean, theme: Theme): Mark[] {
  const { text, middle, size, angle, anchor } = label;
  const [x, y] = stepFrom(middle, angle, 0, HALF_CAP_HEIGHT * size);
  const mark: Mark = {
    type: 'text',
    text,
    x,
    y,
    size,
    color,
    anchor: 'middle',
    ...(angle !== 0 && { angle }),
  };
  if (!isOutside) return [mark];
  const [{ along, aside }, dx, dy] = [patchOfCount(label), anchor[0] - middle[0], anchor[1] - middle[1]];
  const share = Math.min(1, (along + 2) / Math.abs(dx), (aside + 2) / Math.abs(dy));
  return [
    {
      type: 'lines',
      paths: [[...anchor, middle[0] + share * dx, middle[1] + share * dy]],
      width: 0.75,
      color: theme.muted,
    },
    { type: 'dots', centres: [...anchor], radius: 1.25, color: theme.ink },
    mark,
  ];
}
