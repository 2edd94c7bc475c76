import { stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { patchAt } from '../scene/occupancy.ts';
import type { Occupancy, Patch } from '../scene/occupancy.ts';
import { textWidth } from '../scene/text.ts';
import type { RegionMap } from './region-map.ts';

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
export class CountPlacer {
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

  /** The nearest free place. */
  outside(mask: number, text: string, taken: Occupancy): CountLabel | undefined {
    const [anchor, size] = [this.poleOf(mask), Math.min(this.#size, 12)];
    for (let reach = 16; anchor && reach < taken.box.height; reach += 6) {
      for (let heading = -90; heading < 270; heading += 15) {
        const middle = stepFrom(anchor, heading, reach);
        const patch = patchAt(middle, textWidth(text, size) + 10, size + 8);
        if (this.#map.holds(0, patch) && taken.claim(patch))
          return { mask, text, middle, size, angle: 0, anchor };
      }
    }
    return undefined;
  }
}
