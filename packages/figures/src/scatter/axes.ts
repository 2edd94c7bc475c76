import { scaleLinear } from 'd3-scale';
import type { ScaleLinear } from 'd3-scale';
import type { Box, Mark, TextMark } from '../scene/scene.ts';
import { HALF_CAP_HEIGHT, textWidth, uprightTitle } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import type { Span } from '../span.ts';

export type Scale = ScaleLinear<number, number>;

export interface ScatterAxis {
  /** `_{…}` is a subscript. */
  title: string;
  /** What the whole view shows. */
  domain: [low: number, high: number];
}

/** The room below the box. */
export const AXIS_HEIGHT = 44;

const [LABEL_SIZE, TITLE_SIZE, TICK] = [11, 12, 4];
const TITLE_WIDTH = 26;
/** Keeps the outermost points clear of the axes. */
const MARGIN = 0.04;

/** An axis for the finite values and for `also`. A `centred` one has 0 in its middle. */
export function axisFor(
  title: string,
  values: Float64Array,
  { also = [], centred = false }: { also?: number[]; centred?: boolean } = {},
): ScatterAxis {
  let [low, high] = [Math.min(...also), Math.max(...also)];
  for (const value of values) {
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  if (low > high) [low, high] = [0, 0];
  if (centred) [low, high] = [Math.min(low, -high), Math.max(high, -low)];
  const margin = MARGIN * (high - low) || 1;
  return { title, domain: [low - margin, high + margin] };
}

/** The span is counted from the first pixel, which for an upright axis is the top. */
export function scaleFor(whole: readonly number[], span: Span, start: number, length: number): Scale {
  return scaleLinear(
    span.map((share) => whole[0]! + share * (whole[1]! - whole[0]!)),
    [start, start + length],
  );
}

function ticksOf(scale: Scale, spacing: number): { at: number; text: string }[] {
  const [from, to] = scale.range() as [number, number];
  const isHuge = Math.max(...scale.domain().map(Math.abs)) >= 1e7;
  for (let count = Math.max(2, Math.round((to - from) / spacing)); ; count--) {
    const format = scale.tickFormat(count, isHuge ? '~e' : ',f');
    const ticks = scale
      .ticks(count)
      .map((value) => ({ at: Math.floor(scale(value)) + 0.5, text: value === 0 ? '0' : format(value) }));
    const isRoomy = ticks.every(({ text }) => textWidth(text, LABEL_SIZE) + 8 < (to - from) / ticks.length);
    if (isRoomy || count <= 2) return ticks;
  }
}

/** The room left of the box. It holds four digits, so that the box stays put as the view moves. */
export function axisWidth(y: Scale): number {
  const widths = ticksOf(y, 56).map(({ text }) => textWidth(text, LABEL_SIZE));
  return Math.ceil(TITLE_WIDTH + 2 * TICK + Math.max(26, ...widths));
}

export function axisMarks(box: Box, [x, y]: [Scale, Scale], titles: [string, string], theme: Theme): Mark[] {
  const [left, right, top, bottom] = [box.x - 0.5, box.x + box.width, box.y, box.y + box.height + 0.5];
  const [across, down] = [ticksOf(x, 80), ticksOf(y, 56)];
  const label = { type: 'text', size: LABEL_SIZE, color: theme.ink } as const;
  const title = { x: 0, y: 0, size: TITLE_SIZE, color: theme.ink };
  const fits = ({ at, text }: { at: number; text: string }): boolean =>
    at + textWidth(text, LABEL_SIZE) / 2 < right + 12;
  return [
    {
      type: 'lines',
      paths: [
        ...across.map(({ at }) => [at, top, at, bottom]),
        ...down.map(({ at }) => [left, at, right, at]),
      ],
      color: theme.grid,
      width: 1,
      opacity: 0.6,
    },
    {
      type: 'lines',
      paths: [
        [left, top, left, bottom, right, bottom],
        ...across.map(({ at }) => [at, bottom, at, bottom + TICK]),
        ...down.map(({ at }) => [left - TICK, at, left, at]),
      ],
      color: theme.muted,
      width: 1,
    },
    ...across
      .filter(fits)
      .map(({ at, text }): TextMark => ({ ...label, text, x: at, y: bottom + 17, anchor: 'middle' })),
    ...down.map(({ at, text }): TextMark => ({
      ...label,
      text,
      x: left - 2 * TICK,
      y: at + HALF_CAP_HEIGHT * LABEL_SIZE,
      anchor: 'end',
    })),
    // An upright title, turned level.
    ...uprightTitle(titles[0], title).map((run) => ({
      ...run,
      x: (left + right) / 2 - run.y,
      y: bottom + 34 + run.x,
      angle: 0,
    })),
    ...uprightTitle(titles[1], { ...title, x: 17, y: (top + bottom) / 2 }),
  ];
}
