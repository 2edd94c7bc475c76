// Where a piece can go: under the pointer, or in turn for the keyboard.
import { plainNumber } from '@egps/figures/internal';
import type { DropHint, ModelGeometry } from '@egps/figures/internal';
import type { Demography } from '@egps/formats';
import { endOf, startOfEpoch } from '@egps/formats/internal';
import { rounded, sharedLife } from './editing.ts';
import { between, livesAt } from './placing.ts';
import type { Target } from './placing.ts';
import { isFlow } from './shapes.ts';
import type { Piece } from './shapes.ts';

/** How near to the end of a block a drop is beside it in time, and not on it. */
const EDGE_PIXELS = 16;
const LEAST_HALF_WIDTH = 20;
const BEYOND_PLOT = 36;

function inColumn(geometry: ModelGeometry, deme: number, y: number): Target {
  const own = geometry.model.demes[deme]!;
  const epoch = own.epochs.findIndex(({ endTime }) => y <= geometry.yOf(endTime));
  if (epoch < 0) return { action: 'append', deme };
  const [top, bottom] = [geometry.yOf(startOfEpoch(own, epoch)), geometry.yOf(own.epochs[epoch]!.endTime)];
  const edge = Math.min(EDGE_PIXELS, (bottom - top) / 4);
  if (y > bottom - edge)
    return epoch === own.epochs.length - 1
      ? { action: 'append', deme }
      : { action: 'insert', deme, epoch: epoch + 1 };
  return {
    action: y < top + edge && startOfEpoch(own, epoch) < Infinity ? 'insert' : 'replace',
    deme,
    epoch,
  };
}

export function targetAt(geometry: ModelGeometry, piece: Piece, x: number, y: number): Target | undefined {
  const {
    model: { demes },
    box,
    extent: { centers },
  } = geometry;
  if (x < box.x || x > box.x + box.width || y < box.y || y > geometry.bottom + BEYOND_PLOT) return undefined;
  if (demes.length === 0) return isFlow(piece) ? undefined : { action: 'start' };
  const time = rounded(geometry.timeAt(Math.min(y, geometry.bottom - 4)));
  const distance = (at: number): number =>
    Math.abs(x - centers[at]!) - Math.max(LEAST_HALF_WIDTH, geometry.halfWidthAt(at, time));
  const byDistance = [...demes.keys()].sort((a, b) => distance(a) - distance(b));
  const [nearest, ...others] = byDistance.filter((at) => livesAt(demes[at]!, time));
  if (isFlow(piece)) {
    const source =
      others.find((at) => centers[at]! > centers[nearest!]! === x > centers[nearest!]!) ?? others[0];
    return source === undefined ? undefined : { action: 'flow', source, dest: nearest!, time };
  }
  if (nearest !== undefined && distance(nearest) <= 0) return inColumn(geometry, nearest, y);
  const ended = byDistance.find((at) => distance(at) <= 0 && time < endOf(demes[at]!));
  if (ended !== undefined) return { action: 'append', deme: ended };
  return nearest === undefined || y > geometry.bottom ? undefined : { action: 'split', deme: nearest, time };
}

/** Every kind of place, with a time in the middle where it takes one. */
export function targetsOf({ demes }: Demography, piece: Piece): Target[] {
  if (isFlow(piece))
    return demes.flatMap((from, source) =>
      demes.flatMap((to, dest): Target[] => {
        const { startTime, endTime } = sharedLife(from, to);
        return from === to || startTime <= endTime
          ? []
          : [{ action: 'flow', source, dest, time: between(endTime, startTime, to.epochs[0]!.startSize) }];
      }),
    );
  if (demes.length === 0) return [{ action: 'start' }];
  return demes.flatMap((own, deme): Target[] => [
    { action: 'append', deme },
    ...own.epochs
      .flatMap(({ endTime, endSize }, epoch): Target[] => {
        const start = startOfEpoch(own, epoch);
        const others: Target[] = [
          { action: 'split', deme, time: between(endTime, start, endSize) },
          { action: 'replace', deme, epoch },
        ];
        return start < Infinity ? [{ action: 'insert', deme, epoch }, ...others] : others;
      })
      .reverse(),
  ]);
}

/** `x` is the pointer's, if there is one. */
export function hintOf(geometry: ModelGeometry, piece: Piece, target: Target, x?: number): DropHint {
  const {
    model: { demes },
    box,
    extent: { centers },
  } = geometry;
  const middle = box.x + box.width / 2;
  if (target.action === 'start')
    return { text: 'Start a population', at: [middle - 60, geometry.bottom, middle + 60, geometry.bottom] };
  if (target.action === 'flow') {
    const when = piece === 'pulse' ? `, ${plainNumber(target.time)} generations ago` : '';
    return {
      text: `From ${demes[target.source]!.name} into ${demes[target.dest]!.name}${when}`,
      at: geometry.bridge(target.source, target.dest, target.time),
      isArrow: true,
    };
  }
  const [deme, center] = [demes[target.deme]!, centers[target.deme]!];
  if (target.action === 'replace')
    return {
      text: `Replace this epoch of ${deme.name}`,
      at: { type: 'epoch', deme: target.deme, epoch: target.epoch },
    };
  const time =
    target.action === 'split'
      ? target.time
      : target.action === 'append'
        ? endOf(deme)
        : startOfEpoch(deme, target.epoch);
  const [half, y] = [geometry.halfWidthAt(target.deme, time), geometry.yOf(time)];
  if (target.action !== 'split')
    return {
      text: `${target.action === 'append' ? 'Append to' : 'Insert into'} ${deme.name}`,
      at: [center - half - 12, y, center + half + 12, y],
    };
  const to = x ?? Math.min(box.x + box.width, center + half + 60);
  return {
    text: `Split from ${deme.name}, ${plainNumber(time)} generations ago`,
    at: [center + Math.sign(to - center) * half, y, to, y],
    isArrow: true,
  };
}
