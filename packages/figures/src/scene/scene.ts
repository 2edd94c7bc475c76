// Coordinates are CSS pixels from the top left. Colours are `#rrggbb`.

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

export type Mark =
  | TextMark
  /** Each path is x, y, x, y… */
  | (Inked & { type: 'lines'; paths: number[][]; width: number; dash?: number[] })
  /** `centres` is x, y, x, y… */
  | (Inked & { type: 'dots'; centres: number[]; radius: number })
  /** `boxes` is x, y, width, height, x… */
  | (Inked & { type: 'boxes'; boxes: number[] });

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
