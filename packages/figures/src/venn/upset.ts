// An UpSet plot (Lex et al. 2014): a bar for each intersection, over a matrix of dots that names its sets.
import { grouped } from '@egps/runtime/internal';
import { ticks } from 'd3-array';
import type { Point } from '../scene/geometry.ts';
import type { Box, Mark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, label, textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import type { Comparison } from './comparison.ts';
import { itemKey, targetAt } from './drawing.ts';
import type { Screen, Target, VennDrawing } from './drawing.ts';
import { barsOf, omissionsOf, rowsOf } from './upset-bars.ts';
import type { Bar } from './upset-bars.ts';
import { ADDED_COLOR, MOST_RINGS, ringMarks, signMark, tint, upSetLegend } from './upset-keys.ts';
import {
  CAPTION_LINE,
  captionMarks,
  captionOf,
  descriptionOf,
  MARGIN,
  percentOf,
  titleOf,
  valueText,
  wrapCaption,
} from './wording.ts';

const [NAME_SIZE, VALUE_SIZE] = [12, 10];
const [NARROWEST_BAR, USUAL_BAR, WIDEST_BAR] = [15, 24, 64];
const LEAST_CHART_HEIGHT = 170;
/** For the title of the sets' bars. */
const BELOW_MATRIX = 24;
const AXIS_TITLES = { members: 'Members', regions: 'Merged regions', bases: 'Base pairs' };

interface Geometry {
  rows: number[];
  chart: Box;
  matrix: Box;
  /** The pixels of a row and of a bar. */
  row: number;
  column: number;
}

/** The widths of what is left of the matrix. */
interface Side {
  totals: number;
  bars: number;
  names: number;
}

function totalText({ view, overlaps }: Comparison, set: number): string {
  const size = overlaps.sizes[set]!;
  const share = view.ring || view.values === 'percent' ? percentOf(size, overlaps.union) : '';
  return view.values !== 'count' ? share : share ? `${grouped(size)} (${share})` : grouped(size);
}

function widest(texts: readonly string[], size: number): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

/** It is at least as wide as the bars' axis, and the rings, which stand above it. */
function sideOf(comparison: Comparison, width: number, axis: number): Side {
  const { shown, names, view } = comparison;
  const totals =
    widest(
      shown.map((set) => totalText(comparison, set)),
      VALUE_SIZE,
    ) + 4;
  const forNames =
    Math.min(
      0.27 * width,
      widest(
        shown.map((set) => names[set]!),
        NAME_SIZE,
      ),
    ) + 14;
  const least = axis + (view.ring ? Math.min(170, 0.22 * width) : 0);
  return { totals, names: forNames, bars: Math.max(Math.min(120, 0.1 * width), least - totals - forNames) };
}

function drawSets(
  comparison: Comparison,
  { rows, matrix, row }: Geometry,
  side: Side,
  theme: Theme,
  screen: Screen | undefined,
): [Mark[], Target[]] {
  const { overlaps, names, colors } = comparison;
  const [marks, targets, right] = [[] as Mark[], [] as Target[], matrix.x - side.names];
  const largest = rows.reduce((most, set) => Math.max(most, overlaps.sizes[set]!), 1);
  for (const [at, set] of rows.entries()) {
    const [y, length] = [matrix.y + at * row, (side.bars * overlaps.sizes[set]!) / largest];
    const whole = [MARGIN, y, matrix.x + matrix.width - MARGIN, row];
    if (at % 2 === 0)
      marks.push({
        type: 'boxes',
        boxes: [right + 3, y, matrix.x + matrix.width - right - 3, row],
        color: tint(theme, 0.045),
      });
    if (screen?.selected.has(itemKey({ set })))
      marks.push({ type: 'boxes', boxes: whole, color: theme.accent, opacity: 0.2 });
    marks.push(
      { type: 'boxes', boxes: [right - length, y + 0.2 * row, length, 0.6 * row], color: colors[set]! },
      label(totalText(comparison, set), right - length - 4, y + row / 2, VALUE_SIZE, theme.ink, 'end'),
      label(
        fitText(names[set]!, NAME_SIZE, side.names - 14),
        matrix.x - 6,
        y + row / 2,
        NAME_SIZE,
        theme.ink,
        'end',
      ),
    );
    const text = { x: right, y, width: side.names, height: row };
    targets.push(
      { box: text, text, item: { set } },
      { box: { ...text, x: MARGIN, width: right - MARGIN }, item: { set } },
    );
  }
  marks.push(label('Set size', right, matrix.y + matrix.height + 11, 11, theme.ink, 'end'));
  return [marks, targets];
}

/** Round counts, or round shares of the union, up to `most`. */
function ticksOf({ view, overlaps: { union } }: Comparison, most: number): [count: number, text: string][] {
  if (view.values === 'percent' && union > 0)
    return ticks(0, (100 * most) / union, 4).map((percent) => [(percent * union) / 100, `${percent}%`]);
  return ticks(0, most, 4)
    .filter(Number.isInteger)
    .map((count) => [count, grouped(count)]);
}

function drawBars(
  comparison: Comparison,
  bars: readonly Bar[],
  geometry: Geometry,
  theme: Theme,
  screen: Screen | undefined,
): [Mark[], Target[]] {
  const { rows, chart, matrix, row, column } = geometry;
  const [values, base] = [bars.map(({ count }) => valueText(comparison, count)), chart.y + chart.height];
  const isLevel = widest(values, VALUE_SIZE) <= column - 2;
  const heightOf = (text: string): number =>
    text === '' ? 0 : isLevel ? VALUE_SIZE + 2 : textWidth(text, VALUE_SIZE) + 4;
  const headroom = Math.max(6, ...values.map(heightOf)) + (bars.some(({ starred }) => starred) ? 16 : 0);
  const most = Math.max(1, ...bars.map(({ count }) => count));
  const scale = (chart.height - headroom) / most;
  const scaleTicks = ticksOf(comparison, most);
  const axisTitle =
    comparison.view.values === 'percent' ? 'Share of the union' : AXIS_TITLES[comparison.overlaps.unit];
  const titleX =
    chart.x -
    widest(
      scaleTicks.map(([, text]) => text),
      VALUE_SIZE,
    ) -
    15;
  const axis = scaleTicks.map(([count]) => [
    chart.x - 4,
    base - scale * count,
    chart.x,
    base - scale * count,
  ]);
  const marks: Mark[] = [
    {
      type: 'lines',
      paths: [[chart.x, base - scale * most, chart.x, base, chart.x + chart.width, base], ...axis],
      width: 1,
      color: theme.muted,
    },
    ...scaleTicks.map(([count, text]) =>
      label(text, chart.x - 7, base - scale * count, VALUE_SIZE, theme.muted, 'end'),
    ),
    {
      type: 'text',
      text: axisTitle,
      x: titleX,
      y: base - (scale * most) / 2,
      size: 11,
      color: theme.ink,
      anchor: 'middle',
      angle: -90,
    },
  ];
  const radius = Math.min(6, 0.31 * Math.min(row, column));
  const targets = bars.map((bar, at): Target => {
    const [x, top, text] = [chart.x + (at + 0.5) * column, base - scale * bar.count, values[at]!];
    const color = bar.color ?? (bar.out ? ADDED_COLOR : tint(theme, 0.85));
    const box = { x: x - column / 2, y: chart.y, width: column, height: matrix.y + matrix.height - chart.y };
    if (screen?.selected.has(itemKey(bar.item)))
      marks.push({
        type: 'boxes',
        boxes: [box.x, box.y, box.width, box.height],
        color: theme.accent,
        opacity: 0.2,
      });
    const points = { in: [] as Point[], out: [] as Point[], ignored: [] as Point[] };
    for (const [place, set] of rows.entries())
      points[bar.in.includes(set) ? 'in' : (bar.out?.includes(set) ?? true) ? 'out' : 'ignored'].push([
        x,
        matrix.y + (place + 0.5) * row,
      ]);
    marks.push(
      { type: 'boxes', boxes: [x - 0.33 * column, top, 0.66 * column, base - top], color },
      isLevel
        ? label(text, x, top - 7, VALUE_SIZE, theme.ink, 'middle')
        : {
            type: 'text',
            text,
            x: x + HALF_CAP_HEIGHT * VALUE_SIZE,
            y: top - 3,
            size: VALUE_SIZE,
            color: theme.ink,
            angle: -90,
          },
      ...(['out', 'ignored', 'in'] as const)
        .filter((sign) => points[sign].length > 0)
        .map((sign) => signMark(sign, points[sign], radius, color, theme)),
    );
    if (points.in.length > 1)
      marks.push({ type: 'lines', paths: [[...points.in[0]!, ...points.in.at(-1)!]], width: 1.75, color });
    if (bar.starred) marks.push(signMark('star', [[x, top - heightOf(text) - 8]], 5, color, theme));
    return { box, item: bar.item };
  });
  return [marks, targets];
}

/** Only on screen does it start at the view's `left`. */
export function layOutUpSet(comparison: Comparison, frame: Partial<Frame>, screen?: Screen): VennDrawing {
  const [{ view, overlaps }, { theme = PAPER }] = [comparison, frame];
  const [all, rows] = [barsOf(comparison), rowsOf(comparison)];
  const axis = textWidth(view.values === 'percent' ? '100.5%' : grouped(overlaps.union), VALUE_SIZE) + 28;
  const side = sideOf(comparison, frame.width ?? 900, axis);
  const left = MARGIN + side.totals + side.bars + side.names;
  const wanted = Math.max(1, Math.min(all.length, view.bars));
  const width =
    frame.width ??
    Math.ceil(
      Math.max(left + wanted * USUAL_BAR + MARGIN, Math.min(720, left + wanted * WIDEST_BAR + MARGIN), 420),
    );
  const inView = Math.max(1, Math.min(wanted, Math.floor((width - MARGIN - left) / NARROWEST_BAR)));
  const column = Math.max(NARROWEST_BAR / 2, Math.min(WIDEST_BAR, (width - MARGIN - left) / inView));
  const first = screen ? Math.max(0, Math.min(Math.round(view.left), all.length - inView)) : 0;
  const bars = all.slice(first, first + inView);

  const title = titleOf(view.title, width, theme, screen);
  const legend = view.legend
    ? upSetLegend(all, width, title.bottom, theme)
    : { marks: [], bottom: title.bottom };
  const omissions = omissionsOf(comparison, all, bars);
  const rings =
    view.ring && rows.length > MOST_RINGS ? [`The rings are those of the ${MOST_RINGS} largest sets.`] : [];
  const caption = wrapCaption([...captionOf(comparison), ...omissions, ...rings], width);
  const around = legend.bottom + 6 + BELOW_MATRIX + caption.length * CAPTION_LINE + MARGIN;
  const room =
    frame.height === undefined ? 260 + rows.length * (rows.length > 20 ? 14 : 20) : frame.height - around;
  const row = Math.max(14, Math.min(24, Math.floor((0.5 * room) / rows.length)));
  const chart = {
    x: left,
    y: legend.bottom,
    width: column * bars.length,
    height: Math.max(LEAST_CHART_HEIGHT, room - row * rows.length),
  };
  const matrix = { ...chart, y: chart.y + chart.height + 6, height: row * rows.length };
  const geometry = { rows, chart, matrix, row, column };

  const [setMarks, setTargets] = drawSets(comparison, geometry, side, theme, screen);
  const [barMarks, barTargets] = drawBars(comparison, bars, geometry, theme, screen);
  const marks = [
    ...title.marks,
    ...legend.marks,
    ...setMarks,
    ...barMarks,
    ...(view.ring
      ? ringMarks(comparison, { ...chart, x: MARGIN, width: left - axis - MARGIN - 4 }, theme)
      : []),
    ...captionMarks(caption, width, matrix.y + matrix.height + BELOW_MATRIX, theme.muted),
  ].filter((mark) => mark.type !== 'text' || mark.text !== '');
  const targets = [...title.targets, ...setTargets, ...barTargets];
  return {
    scene: {
      width,
      height: around + chart.height + matrix.height,
      description: descriptionOf(comparison),
      notes: omissions.filter((sentence) => sentence.startsWith('Shown')),
      background: theme.background,
      layers: [{ marks }],
    },
    targets,
    spotAt: (point) => targetAt(targets, point),
    order: all.map(({ item }) => item),
    unit: column,
    inView: bars.length,
  };
}
