import { ticks } from 'd3-array';
import type { Mark } from '../scene/scene.ts';
import { HALF_CAP_HEIGHT, uprightTitle } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import type { ModelGeometry } from './model-geometry.ts';
import { briefNumber, plainNumber } from './numbers.ts';

const SIZE = 11;
const LEAST_STEP = 22;

function timeTicks(geometry: ModelGeometry): number[] {
  const top = geometry.timeAt(geometry.box.y);
  if (!geometry.isLogTime) return ticks(0, top, Math.max(2, geometry.box.height / 70));
  const first = Math.floor(Math.log10(geometry.extent.knee));
  const powers = Array.from({ length: Math.ceil(Math.log10(top)) - first }, (_, at) => 10 ** (first + at));
  const kept = [0];
  for (const time of powers.flatMap((power) => (powers.length > 4 ? [power] : [power, 2 * power, 5 * power])))
    if (time <= top && geometry.yOf(kept.at(-1)!) - geometry.yOf(time) >= LEAST_STEP) kept.push(time);
  return kept;
}

export function timeAxis(geometry: ModelGeometry, left: number, { ink, muted, grid }: Theme): Mark[] {
  const {
    box: { x, y, width, height },
    bottom,
  } = geometry;
  const times = timeTicks(geometry);
  const levels = times.map((time) => geometry.yOf(time));
  return [
    { type: 'lines', paths: levels.map((level) => [x, level, x + width, level]), color: grid, width: 1 },
    {
      type: 'lines',
      paths: [[x, y, x, bottom, x + width, bottom], ...levels.map((level) => [x - 4, level, x, level])],
      color: muted,
      width: 1,
    },
    ...times.map((time, at): Mark => ({
      type: 'text',
      text: briefNumber(time),
      x: x - 7,
      y: levels[at]! + HALF_CAP_HEIGHT * SIZE,
      size: SIZE,
      color: muted,
      anchor: 'end',
    })),
    ...uprightTitle('Generations ago', { x: left + 12, y: y + height / 2, size: 12, color: ink }),
  ];
}

/** A bar as wide as a population of a round size. */
export function sizeKey(geometry: ModelGeometry, { ink, muted }: Theme): Mark[] {
  if (geometry.model.demes.length === 0) return [];
  const largest = Math.max(
    1,
    ...geometry.model.demes.flatMap(({ epochs }) =>
      epochs.flatMap(({ startSize, endSize }) => [startSize, endSize]),
    ),
  );
  const most = Math.min(largest, geometry.sizeAt(32));
  const power = 10 ** Math.floor(Math.log10(most));
  const size = geometry.isLogSize
    ? Math.max(power, 10 * geometry.extent.leastSize)
    : power * [5, 2, 1].find((step) => step * power <= most)!;
  const [left, y] = [geometry.box.x, geometry.bottom + 42];
  const right = left + 2 * geometry.halfWidthOf(size);
  const text = `N = ${plainNumber(size)}${geometry.isLogSize ? ', on a log scale' : ''}`;
  return [
    {
      type: 'lines',
      paths: [
        [left, y - 3, left, y + 3],
        [left, y, right, y],
        [right, y - 3, right, y + 3],
      ],
      color: ink,
      width: 1,
    },
    { type: 'text', text, x: right + 6, y: y + HALF_CAP_HEIGHT * SIZE, size: SIZE, color: muted },
  ];
}
