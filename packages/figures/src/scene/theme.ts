import { interpolateTurbo } from 'd3-scale-chromatic';
import type { Size } from './scene.ts';

/** Colours as `#rrggbb`. */
export interface Theme {
  background: string;
  ink: string;
  muted: string;
  grid: string;
  accent: string;
}

/** The room that a figure has, and its colours. Default: black on white. */
export interface Frame extends Size {
  theme?: Theme | undefined;
}

export const PAPER: Theme = {
  background: '#ffffff',
  ink: '#1c2024',
  muted: '#60666e',
  grid: '#e6e8eb',
  accent: '#0b68cb',
};

/** From Okabe and Ito's and Tol's palettes for colour-blind readers; all show on white and on black. */
const DISTINCT = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#999933', '#888888'];

export function toHex(channels: Iterable<number>): string {
  return `#${Array.from(channels, (channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function channelsOf(color: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
}

/** In sRGB, as a CSS gradient mixes. */
export function mixed(from: string, to: string, share: number): string {
  const ends = channelsOf(to);
  return toHex(channelsOf(from).map((start, at) => Math.round(start + share * (ends[at]! - start))));
}

/** A colour as d3's scales give it, which is hexadecimal or `rgb(…)`. */
export function hexOf(color: string): string {
  return color.startsWith('#') ? color : toHex(color.match(/\d+/g)!.map(Number));
}

/** Past eight, no palette keeps colours apart for every reader; they are then spread along one ramp. */
export function categoryColors(count: number): string[] {
  if (count <= DISTINCT.length) return DISTINCT.slice(0, count);
  return Array.from({ length: count }, (_, index) =>
    hexOf(interpolateTurbo(0.08 + (0.87 * index) / (count - 1))),
  );
}
