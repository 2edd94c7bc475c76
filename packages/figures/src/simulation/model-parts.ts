// The shapes of a model's parts, and their handles.
import { sizeInEpoch, startOfEpoch } from '@egps/formats/internal';
import type { ModelPart } from '@egps/formats/internal';
import { distanceToPath } from '../scene/geometry.ts';
import type { ModelGeometry } from './model-geometry.ts';

export interface Handle {
  /** What it sets. `size` is both sizes. */
  field: 'startTime' | 'endTime' | 'time' | 'startSize' | 'endSize' | 'size';
  x: number;
  y: number;
}

const REACH = 6;
const STEP_PIXELS = 3;

export function isSamePart(a: ModelPart | undefined, b: ModelPart | undefined): boolean {
  const key = (part: ModelPart | undefined): string => JSON.stringify(part, ['type', 'deme', 'epoch', 'at']);
  return key(a) === key(b);
}

export function epochOutline(geometry: ModelGeometry, deme: number, epoch: number): number[] {
  const own = geometry.model.demes[deme]!;
  const [{ startSize, endSize, endTime }, center] = [own.epochs[epoch]!, geometry.extent.centers[deme]!];
  const [top, bottom] = [geometry.yOf(startOfEpoch(own, epoch)), geometry.yOf(endTime)];
  const steps = startSize === endSize ? 1 : Math.max(1, Math.ceil(Math.abs(bottom - top) / STEP_PIXELS));
  const side = Array.from({ length: steps + 1 }, (_, step) => {
    const y = top + ((bottom - top) * step) / steps;
    const size =
      step === 0 ? startSize : step === steps ? endSize : sizeInEpoch(own, epoch, geometry.timeAt(y));
    return [geometry.halfWidthOf(size), y] as const;
  });
  return [
    ...side.flatMap(([half, y]) => [center + half, y]),
    ...side.toReversed().flatMap(([half, y]) => [center - half, y]),
  ];
}

/** A migration's arrow lies within its span of time, apart from others that share that span. */
export function arrowsOf(geometry: ModelGeometry, { type, at }: ModelPart & { at: number }): number[][] {
  const { migrations, pulses } = geometry.model;
  const arrow = (source: string, dest: string, time: number): number[][] => {
    const [from, to] = [geometry.placeOf(source), geometry.placeOf(dest)];
    return from < 0 || to < 0 ? [] : [geometry.bridge(from, to, time)];
  };
  if (type === 'pulse')
    return pulses[at]!.sources.flatMap((source) => arrow(source, pulses[at]!.dest, pulses[at]!.time));
  const own = migrations[at]!;
  const alike = migrations.filter(
    ({ startTime, endTime }) => startTime === own.startTime && endTime === own.endTime,
  );
  const [top, bottom] = [geometry.yOf(own.startTime), geometry.yOf(own.endTime)];
  return arrow(
    own.source,
    own.dest,
    geometry.timeAt(top + ((bottom - top) * (alike.indexOf(own) + 1)) / (alike.length + 1)),
  );
}

export function arrowParts({ model }: ModelGeometry): (ModelPart & { at: number })[] {
  return [
    ...model.migrations.map((_, at) => ({ type: 'migration' as const, at })),
    ...model.pulses.map((_, at) => ({ type: 'pulse' as const, at })),
  ];
}

export function partAt(geometry: ModelGeometry, x: number, y: number): ModelPart | undefined {
  const arrow = arrowParts(geometry).findLast((part) =>
    arrowsOf(geometry, part).some((path) => distanceToPath([x, y], path) < REACH),
  );
  if (arrow) return arrow;
  for (const [deme, own] of geometry.model.demes.entries()) {
    const epoch = own.epochs.findIndex(
      ({ endTime }, at) => y <= geometry.yOf(endTime) && y >= geometry.yOf(startOfEpoch(own, at)),
    );
    if (
      epoch >= 0 &&
      Math.abs(x - geometry.extent.centers[deme]!) <=
        Math.max(2 * REACH, geometry.halfWidthAt(deme, geometry.timeAt(y)))
    )
      return { type: 'epoch', deme, epoch };
  }
  return undefined;
}

export function handlesOf(geometry: ModelGeometry, part: ModelPart | undefined): Handle[] {
  if (!part || part.type === 'deme') return [];
  const { demes, migrations } = geometry.model;
  const times = (x: number, start: number, end: number): Handle[] => [
    ...(start < Infinity ? [{ field: 'startTime' as const, x, y: geometry.yOf(start) }] : []),
    { field: 'endTime', x, y: geometry.yOf(end) },
  ];
  if (part.type !== 'epoch') {
    const [from, y, to] = arrowsOf(geometry, part)[0] ?? [];
    if (y === undefined) return [];
    const x = (from! + to!) / 2;
    return part.type === 'pulse'
      ? [{ field: 'time', x, y }]
      : times(x, migrations[part.at]!.startTime, migrations[part.at]!.endTime);
  }
  const [deme, center] = [demes[part.deme]!, geometry.extent.centers[part.deme]!];
  const [{ startSize, endSize, endTime, shape }, start] = [
    deme.epochs[part.epoch]!,
    startOfEpoch(deme, part.epoch),
  ];
  const [top, bottom] = [geometry.yOf(start), geometry.yOf(endTime)];
  // That of a narrow block stands off, clear of the handle of its time.
  const edge = (size: number): number => center + Math.max(2 * REACH, geometry.halfWidthOf(size));
  const sizes: Handle[] =
    shape === 'constant'
      ? [{ field: 'size', x: edge(endSize), y: (top + bottom) / 2 }]
      : [
          { field: 'startSize', x: edge(startSize), y: top },
          { field: 'endSize', x: edge(endSize), y: bottom },
        ];
  return [...times(center, start, endTime), ...sizes];
}
