import { momentsOf } from '@egps/omics/internal';
import { colorAt, evenStops, HEATMAP_SCHEMES } from './schemes.ts';
import type { ColorStop } from './schemes.ts';
import type { HeatmapView } from './view.ts';

/** An odd number, so that the midpoint has a shade of its own. With the two codes below they fit a byte. */
const SHADES = 253;
const MISSING: number = SHADES;
export const EMPTY: number = SHADES + 1;

const SAMPLE = 200_000;
const TRIMMED_FROM = 1000;

/** How the values are spread. Of very many, the quantiles are those of an even sample. */
export class Spread {
  readonly least: number;
  readonly most: number;
  readonly hasMissing: boolean;
  readonly sample: Float64Array;

  constructor(values: Float64Array) {
    const { count, least, most } = momentsOf(values);
    [this.least, this.most, this.hasMissing] =
      count > 0 ? [least, most, count < values.length] : [0, 0, true];
    // Steps of the golden ratio do not fall in with the columns.
    const some =
      values.length > SAMPLE
        ? Float64Array.from(
            { length: SAMPLE },
            (_, at) => values[Math.floor(((at * 0.6180339887498949) % 1) * values.length)]!,
          )
        : values;
    this.sample = some.filter((value) => !Number.isNaN(value)).sort();
  }

  /** The last values that are among the lowest and the highest `share`, of which there is at least one. */
  tails(share: number): [number, number] {
    const rank = Math.max(1, Math.round(share * this.sample.length));
    return rank === 1 ? [this.least, this.most] : [this.sample[rank - 1]!, this.sample.at(-rank)!];
  }
}

function endsOf(spread: Spread, view: HeatmapView): [number, number] {
  let [low, high] = spread.tails(view.trim && spread.sample.length >= TRIMMED_FROM ? 0.01 : 0);
  if (low === high) [low, high] = [spread.least, spread.most];
  if (view.symmetric && low < 0 && high > 0) [low, high] = [Math.min(low, -high), Math.max(high, -low)];
  const { least, most, midpoint } = view;
  const width = high - low || Math.abs(high) || 1;
  // An end that is not given makes way for what is.
  const [above, below] = [
    Math.max(least ?? -Infinity, midpoint ?? -Infinity),
    Math.min(most ?? Infinity, midpoint ?? Infinity),
  ];
  [low, high] = [least ?? (low < below ? low : below - width), most ?? (high > above ? high : above + width)];
  return low === high ? [low - width, high + width] : [Math.min(low, high), Math.max(low, high)];
}

export class ColorScale {
  readonly low: number;
  readonly middle: number;
  readonly high: number;
  readonly stops: readonly ColorStop[];
  /** By code. */
  readonly palette: readonly (string | undefined)[];

  constructor(spread: Spread, view: HeatmapView) {
    const [low, high] = ([this.low, this.high] = endsOf(spread, view));
    const { midpoint, scheme } = view;
    this.middle = midpoint !== null && midpoint > low && midpoint < high ? midpoint : (low + high) / 2;
    const usual = (low < 0 && high > 0) || midpoint !== null ? 'blue-white-red' : 'viridis';
    this.stops = view.stops ?? evenStops(HEATMAP_SCHEMES[scheme === 'auto' ? usual : scheme]);
    this.palette = [
      ...Array.from({ length: SHADES }, (_, code) => colorAt(this.stops, code / (SHADES - 1))),
      view.missingColor,
      undefined,
    ];
  }

  codeOf(value: number): number {
    const { low, middle, high } = this;
    if (value >= high) return SHADES - 1;
    if (value <= low) return 0;
    const side = (value - middle) / (value > middle ? high - middle : middle - low);
    return Number.isNaN(value) ? MISSING : Math.floor(((1 + side) * (SHADES - 1)) / 2 + 0.5);
  }
}
