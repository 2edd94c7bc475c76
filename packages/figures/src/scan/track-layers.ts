import { scaleLinear } from 'd3-scale';
import type { Box, Layer, Mark, TextMark } from '../scene/scene.ts';
import { HALF_CAP_HEIGHT, textWidth, uprightTitle } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import { traceMarks } from './trace-marks.ts';
import type { Scale, Viewport } from './trace-marks.ts';
import type { Track } from './tracks.ts';

export const THRESHOLD_DASH = [4, 3];
export const TITLE_SIZE = 12;

const LABEL_SIZE = 11;
const TITLE_WIDTH = 28;
const TICK_WIDTH = 8;
/** Keeps a dot on the highest or lowest value whole. */
const INSET = 3;

/** From the whole of the data and from zero, so that it holds still while the view moves. */
function valueScale({ traces }: Track): Scale {
  const extremes = traces.map((trace) => trace.extremes.between());
  const low = Math.min(0, ...extremes.map(([least]) => least));
  const high = Math.max(0, ...extremes.map(([, most]) => most));
  return scaleLinear().domain([low, high > low ? high : 1]);
}

function ticksOf(y: Scale, count: number): { value: number; text: string }[] {
  const [low, high] = y.domain() as [number, number];
  const format = y.tickFormat(count, high - low < 1e-4 ? '~e' : ',f');
  return y.ticks(count).map((value) => ({ value, text: value === 0 ? '0' : format(value) }));
}

/** The room that a track's title and tick labels need to the left of it, at any height. */
export function valueAxisWidth(track: Track): number {
  const ticks = [2, 3, 6].flatMap((count) => ticksOf(valueScale(track), count));
  return TITLE_WIDTH + TICK_WIDTH + Math.max(...ticks.map(({ text }) => textWidth(text, LABEL_SIZE)));
}

export interface TrackSetting {
  box: Box;
  viewport: Viewport;
  bands: [x: number, width: number][];
  threshold: number | undefined;
  theme: Theme;
}

export function trackLayers(track: Track, { box, viewport, bands, threshold, theme }: TrackSetting): Layer[] {
  const [left, right, bottom] = [box.x, box.x + box.width, box.y + box.height];
  const y = valueScale(track).range([bottom - INSET, box.y + INSET]);
  const isEmpty = !track.traces.some(({ extremes }) => Number.isFinite(extremes.between()[0]));
  const ticks = isEmpty
    ? []
    : ticksOf(y, box.height < 70 ? 2 : box.height < 110 ? 3 : box.height < 220 ? 4 : 6);
  const level = (value: number): number => Math.floor(y(value)) + 0.5;
  const across = (value: number): number[] => [left, level(value), right, level(value)];
  const label = {
    type: 'text',
    x: left - TICK_WIDTH,
    size: LABEL_SIZE,
    anchor: 'end',
    color: theme.ink,
  } as const;

  const frame: Mark[] = [
    {
      type: 'boxes',
      boxes: bands.flatMap(([x, width]) => [x, box.y, width, box.height]),
      color: theme.grid,
      opacity: 0.5,
    },
    { type: 'lines', paths: ticks.map(({ value }) => across(value)), color: theme.grid, width: 1 },
    {
      type: 'lines',
      paths: [
        [left - 0.5, box.y, left - 0.5, bottom + 0.5, right, bottom + 0.5],
        ...ticks.map(({ value }) => [left - 4, level(value), left - 1, level(value)]),
      ],
      color: theme.muted,
      width: 1,
    },
    ...ticks.map(({ value, text }): TextMark => ({
      ...label,
      text,
      y: level(value) + HALF_CAP_HEIGHT * LABEL_SIZE,
    })),
    ...uprightTitle(track.title, { x: 17, y: box.y + box.height / 2, size: TITLE_SIZE, color: theme.ink }),
  ];
  if (isEmpty)
    frame.push({
      ...label,
      text: 'No window has a value',
      x: (left + right) / 2,
      y: box.y + box.height / 2,
      anchor: 'middle',
      color: theme.muted,
    });
  const data = track.traces.flatMap((trace) => traceMarks(trace, viewport, y, track.traces.length > 1));
  if (threshold !== undefined) {
    data.push({
      type: 'lines',
      paths: [across(threshold)],
      color: theme.ink,
      width: 1,
      dash: THRESHOLD_DASH,
    });
  }
  return [{ marks: frame }, { clip: box, marks: data }];
}
