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

export type Font = 'sans' | 'serif' | 'mono';

/** Default: upright sans of normal weight. */
export interface Face {
  font?: Font | undefined;
  bold?: boolean | undefined;
  italic?: boolean | undefined;
}

export interface TextMark extends Face {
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

export interface ImageMark extends Box {
  type: 'image';
  /** A PNG or JPEG, as a data URL. */
  url: string;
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

export type Mark = Shape | CellsMark | ImageMark;

export type Shape =
  | TextMark
  /** Each path is x, y, x, y… */
  | (Inked & { type: 'lines'; paths: number[][]; width: number; dash?: number[] })
  /** Each path is the outline of a filled shape. */
  | (Inked & { type: 'polygons'; paths: number[][] })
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
  /** What it had to leave out. */
  notes?: readonly string[];
  background: string;
  /** From back to front. */
  layers: Layer[];
}

export function textsOf(scene: Scene): TextMark[] {
  return scene.layers.flatMap(({ marks }) => marks.filter((mark) => mark.type === 'text'));
}
