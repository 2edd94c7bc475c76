import { endOf, startOfEpoch } from '@egps/formats/internal';
import type { Box, Mark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, shortNumber } from '../scene/text.ts';
import { categoryColors } from '../scene/theme.ts';
import type { Theme } from '../scene/theme.ts';
import { Labels } from './labels.ts';
import type { ModelGeometry } from './model-geometry.ts';
import { arrowParts, arrowsOf, epochOutline } from './model-parts.ts';
import { briefNumber, plainNumber } from './numbers.ts';

const SIZE = 11;

export function arrowMarks(paths: number[][], color: string, width: number, dash?: number[]): Mark[] {
  const heads = paths.map(([from = 0, y = 0, to = 0]) => {
    const back = to - 8 * Math.sign(to - from);
    return [to, y, back, y - 4, back, y + 4];
  });
  return [
    { type: 'lines', paths, color, width, ...(dash && { dash }) },
    { type: 'polygons', paths: heads, color },
  ];
}

export const closed = (path: number[]): number[] => [...path, path[0]!, path[1]!];

/** The lines from each population's ancestors, with their shares where there are several. */
function descents(geometry: ModelGeometry): { path: number[]; text: string }[] {
  return geometry.model.demes.flatMap(({ ancestors, proportions, startTime }, at) =>
    ancestors.flatMap((name, which) => {
      const from = geometry.placeOf(name);
      if (from < 0) return [];
      const text = ancestors.length > 1 ? `${shortNumber(100 * proportions[which]!, 3)}%` : '';
      const path = geometry.bridge(from, at, startTime);
      const isApart =
        Math.sign(path[2]! - path[0]!) ===
        Math.sign(geometry.extent.centers[at]! - geometry.extent.centers[from]!);
      return isApart ? [{ path, text }] : [];
    }),
  );
}

function placeNames(
  geometry: ModelGeometry,
  samples: Readonly<Record<string, number>>,
  labels: Labels,
  { ink, muted }: Theme,
): void {
  for (const [at, deme] of geometry.model.demes.entries()) {
    const [x, end] = [geometry.extent.centers[at]!, geometry.yOf(endOf(deme))];
    const name = {
      text: fitText(deme.name, 12, geometry.extent.rooms[at]! - 6, { bold: true }),
      x,
      size: 12,
      bold: true,
      color: ink,
    };
    const count = Object.hasOwn(samples, deme.name) ? samples[deme.name]! : 0;
    const hasHeirs = geometry.model.demes.some(
      ({ ancestors, startTime }) => ancestors[0] === deme.name && startTime <= endOf(deme),
    );
    const y = hasHeirs ? end - (count > 0 ? 19 : 6) : end + 14;
    labels.place({ ...name, y }, { ...name, y: geometry.yOf(deme.startTime) - 5 });
    if (count > 0)
      labels.place({ text: `n = ${plainNumber(count)}`, x, y: y + 13, size: SIZE, color: muted });
  }
}

function placeSizes(geometry: ModelGeometry, labels: Labels, { ink }: Theme): void {
  for (const [at, deme] of geometry.model.demes.entries()) {
    for (const [epoch, { startSize, endSize, endTime }] of deme.epochs.entries()) {
      const [top, bottom] = [geometry.yOf(startOfEpoch(deme, epoch)), geometry.yOf(endTime)];
      if (bottom - top < SIZE + 2) continue;
      const place = (size: number, ys: number[]): void => {
        const [text, half] = [briefNumber(Number(size.toPrecision(3))), geometry.halfWidthOf(size)];
        // A narrow block has its label beside it.
        const aside = half < 3.4 * text.length + 2 ? half + 3.4 * text.length + 4 : 0;
        labels.place(
          ...ys.flatMap((y) =>
            [-aside, aside].map((dx) => ({
              text,
              x: geometry.extent.centers[at]! + dx,
              y,
              size: SIZE,
              color: ink,
            })),
          ),
        );
      };
      if (startSize === endSize)
        place(
          endSize,
          [0.5, 0.3, 0.7].map((share) => top + share * (bottom - top) + HALF_CAP_HEIGHT * SIZE),
        );
      else {
        place(endSize, [bottom - 5]);
        if (deme.epochs[epoch - 1]?.endSize !== startSize) place(startSize, [top + SIZE + 2]);
      }
    }
  }
}

/** `bounds` is the room for labels, which is larger than the plot. */
export function modelMarks(
  geometry: ModelGeometry,
  samples: Readonly<Record<string, number>>,
  bounds: Box,
  theme: Theme,
): Mark[] {
  const { demes, migrations, pulses } = geometry.model;
  const [colors, labels, lines] = [categoryColors(demes.length), new Labels(bounds), descents(geometry)];
  const blocks = demes.flatMap(({ epochs }, deme): Mark[] => {
    const paths = epochs.map((_, epoch) => epochOutline(geometry, deme, epoch));
    return [
      { type: 'polygons', paths, color: theme.background },
      { type: 'polygons', paths, color: colors[deme]!, opacity: 0.35 },
      { type: 'lines', paths: paths.map(closed), color: colors[deme]!, width: 1.25 },
    ];
  });
  const arrows = arrowParts(geometry).flatMap((part) =>
    arrowsOf(geometry, part).map((path, which) => ({
      path,
      isPulse: part.type === 'pulse',
      text:
        part.type === 'pulse'
          ? `${shortNumber(100 * pulses[part.at]!.proportions[which]!, 3)}%`
          : migrations[part.at]!.rate.toExponential(2)
              .replace(/\.?0*e/, 'e')
              .replace('-', '−'),
    })),
  );
  placeNames(geometry, samples, labels, theme);
  for (const { path } of [...lines, ...arrows]) labels.avoid(path);
  placeSizes(geometry, labels, theme);
  for (const {
    path: [from = 0, y = 0, to = 0],
    text,
  } of [...lines, ...arrows])
    if (text)
      labels.place(
        ...[0.5, 0.75, 0.25].map((share) => ({
          text,
          x: from + share * (to - from),
          y: y - 7,
          size: 10,
          color: theme.muted,
        })),
      );
  return [
    ...blocks,
    { type: 'lines', paths: lines.map(({ path }) => path), color: theme.muted, width: 1.5 },
    ...arrowMarks(
      arrows.filter(({ isPulse }) => !isPulse).map(({ path }) => path),
      theme.muted,
      1,
    ),
    ...arrowMarks(
      arrows.filter(({ isPulse }) => isPulse).map(({ path }) => path),
      theme.ink,
      1.25,
      [5, 3],
    ),
    ...labels.marks,
  ];
}
