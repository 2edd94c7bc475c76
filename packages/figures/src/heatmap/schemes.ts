import { interpolateMagma, interpolateViridis } from 'd3-scale-chromatic';
import { channelsOf, mixed } from '../scene/theme.ts';

/** A colour at a share of the scale, from 0 to 1. */
export interface ColorStop {
  at: number;
  color: string;
}

const sampled = (ramp: (share: number) => string): string[] =>
  Array.from({ length: 9 }, (_, step) => ramp(step / 8));

export const HEATMAP_SCHEMES = {
  'blue-white-red': ['#2166ac', '#ffffff', '#b2182b'],
  viridis: sampled(interpolateViridis),
  magma: sampled(interpolateMagma),
  'purple-white-orange': ['#542788', '#ffffff', '#b35806'],
  'white-red': ['#ffffff', '#cb181d'],
  'blue-yellow-red': ['#2c58af', '#f0eaae', '#d22f2a'],
  pheatmap: ['#4575b4', '#91bfdb', '#e0f3f8', '#ffffbf', '#fee090', '#fc8d59', '#d73027'],
  'blue-yellow-black': ['#0000ff', '#ffff00', '#000000'],
  'green-black-red': ['#00ff00', '#000000', '#ff0000'],
};

export type HeatmapScheme = keyof typeof HEATMAP_SCHEMES;

export function evenStops(colors: readonly string[]): ColorStop[] {
  return colors.map((color, step) => ({ at: step / (colors.length - 1), color }));
}

/** The stops may be in any order. */
export function colorAt(given: readonly ColorStop[], share: number): string {
  const stops = given.toSorted((a, b) => a.at - b.at);
  const next = stops.findIndex(({ at }) => at > share);
  if (next <= 0) return stops.at(next)!.color;
  const [low, high] = [stops[next - 1]!, stops[next]!];
  return mixed(low.color, high.color, (share - low.at) / (high.at - low.at));
}

/** Black or white, whichever shows better on a colour. */
export function inkOn(color: string): string {
  const [red = 0, green = 0, blue = 0] = channelsOf(color).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.19 ? '#000000' : '#ffffff';
}
