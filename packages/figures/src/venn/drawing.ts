import { contains } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import type { Box, Scene } from '../scene/scene.ts';

/** What can be selected. */
export type SetsItem = { set: number } | { sets: readonly number[] } | { query: number };

export interface SetsSpot {
  item?: SetsItem | undefined;
  /** The box of the title or of the set's name, if that is what is here. */
  text?: Box | undefined;
  /** The key in the view's `moves` of what a drag from here moves. */
  handle?: string | undefined;
}

export type Target = SetsSpot & { box: Box };

/** What only a figure on screen has. */
export interface Screen {
  /** By `itemKey`. */
  selected: ReadonlySet<string>;
  /** What stands where there is no title. */
  placeholder: string;
}

export interface VennDrawing {
  scene: Scene;
  /** The texts and bars. */
  targets: Target[];
  spotAt(point: Point): SetsSpot | undefined;
  /** The intersections and added bars in the order of the figure, also those out of view. */
  order: SetsItem[];
  /** The pixels of one unit of `moves`, or of one bar. */
  unit: number;
  /** How many of `order` are in view. */
  inView: number;
}

export function itemKey(item: SetsItem): string {
  return 'set' in item
    ? `set ${item.set}`
    : 'sets' in item
      ? `sets ${item.sets.join()}`
      : `query ${item.query}`;
}

export function targetAt(targets: readonly Target[], point: Point): Target | undefined {
  return targets.find(({ box }) => contains(box, point));
}
