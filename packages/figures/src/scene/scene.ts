// Coordinates are CSS pixels from the top left. Colours are `#rrggbb`.
import type { Stripe } from './grid-axis.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

export interface TextMark {
  type: 'text';
  text: string;
  /** A point on the baseline. */
  x: number;
  y: number;
  size: number;
  color: string;
  anchor?: 'start' | 'middle' | 'end';
  /** Degrees clockwise about (x, y). */
  angle?: number;
}

interface Inked {
  color: string;
  opacity?: number;
}

/** `boxes` is x, y, width, height, x… */
export interface BoxesMark extends Inked {
  type: 'boxes';
  boxes: number[];
}

/** A grid of coloured cells. */
export interface CellsMark {
  type: 'cells';
  across: readonly Stripe[];
  down: readonly Stripe[];
  /** By rows, each cell's place in the palette. A place with no colour is left empty. */
  codes: Uint8Array;
  palette: readonly (string | undefined)[];
}

export type Mark = Shape | CellsMark;

export type Shape =
  | TextMark
  /** Each path is x, y, x, y… */
  | (Inked & { type: 'lines'; paths: number[][]; width: number; dash?: number[] })
  /** `centres` is x, y, x, y… */
  | (Inked & { type: 'dots'; centres: number[]; radius: number })
  | BoxesMark;

export interface Layer {
  clip?: Box;
  marks: Mark[];
}

/** A laid-out figure, for a painter. Its layers are not a stable interface. */
export interface Scene extends Size {
  /** What it shows, for those who cannot see it. */
  description: string;
  background: string;
  /** From back to front. */
  layers: Layer[];
}

export function textsOf(scene: Scene): TextMark[] {
  return scene.layers.flatMap(({ marks }) => marks.filter((mark) => mark.type === 'text'));
}

const PRINT_SCALE = 3;
/** Within what browsers allow a canvas. */
const MOST_PIXELS = { side: 32_000, area: 100e6 };

/** The pixels of a PNG or JPEG to each of the scene: three (288 dpi), or fewer for a huge figure. */
export function rasterScale({ width, height }: Size): number {
  return Math.min(
    PRINT_SCALE,
    MOST_PIXELS.side / Math.max(width, height),
    Math.sqrt(MOST_PIXELS.area / (width * height)),
  );
}
