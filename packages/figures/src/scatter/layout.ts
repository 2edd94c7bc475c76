// The layout that the volcano, MA, variance and quantile plots share.
import { counted } from '@egps/runtime/internal';
import { arcPath } from '../scene/geometry.ts';
import { arrangeLegend, LEGEND_ROW_HEIGHT, legendHeight, legendMarks } from '../scene/legend.ts';
import type { LegendEntry } from '../scene/legend.ts';
import type { Box, Mark, Scene } from '../scene/scene.ts';
import { fitText } from '../scene/text.ts';
import { mixed, PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import { AXIS_HEIGHT, axisMarks, axisWidth, scaleFor } from './axes.ts';
import type { Scale, ScatterAxis } from './axes.ts';
import { labelMarks } from './labels.ts';
import { isShown, placePoints, pointMarks } from './points.ts';
import type { Cloud, Finish, Placed, PointLook } from './points.ts';
import { MOST_LABELS } from './view.ts';
import type { ScatterView } from './view.ts';

/** A line at a threshold, which an element lets the user drag. */
export interface Guide {
  axis: 'x' | 'y';
  value: number;
  setting: 'significance' | 'minChange';
}

export interface ScatterPlot {
  /** Such as "Volcano plot". */
  name: string;
  title: string;
  x: ScatterAxis;
  y: ScatterAxis;
  cloud: Cloud;
  /** An entry with no colour is a remark. */
  legend: readonly LegendEntry[];
  guides?: readonly Guide[];
  /** Where the points are the rows of a result: their names, and the hits from the best. */
  rows?: { names: readonly string[]; hits: readonly number[] };
  /** Marks behind the points and over them. */
  behind?: (x: Scale, y: Scale) => Mark[];
  over?: (x: Scale, y: Scale) => Mark[];
}

export interface ScatterDrawing {
  scene: Scene;
  plot: ScatterPlot;
  box: Box;
  x: Scale;
  y: Scale;
  placed: Placed;
}

export const GUIDE_DASH = [4, 3];

const [TITLE_SIZE, TITLE_HEIGHT, RIGHT] = [13, 24, 16];
/** A larger selection is marked, but not named. */
const MOST_SELECTED_NAMES = 30;
/** A larger one still is marked with dots, as so many rings would be slow. */
const MOST_RINGS = 300;

/** The colour of points that are no hits. */
export function quietColor({ background, muted }: Theme): string {
  return mixed(background, muted, 0.45);
}

/** A line through `steps` + 1 points across the view. */
export function curvePath(x: Scale, y: Scale, valueAt: (x: number) => number, steps: number = 120): number[] {
  const [from, to] = x.domain() as [number, number];
  return Array.from({ length: steps + 1 }, (_, step) => {
    const at = from + ((to - from) * step) / steps;
    return [x(at), Math.max(-1e4, Math.min(4e4, y(valueAt(at))))];
  }).flat();
}

function headerMarks(
  { legend }: ScatterPlot,
  title: string,
  left: number,
  width: number,
  { ink }: Theme,
): [Mark[], height: number] {
  const [items, top] = [arrangeLegend(legend, width), title ? TITLE_HEIGHT : 6];
  const marks = items.flatMap((item): Mark[] => {
    if (!item.filled) return legendMarks([item], left, top, ink);
    const centres = [left + item.x + 11, top + (item.row + 0.5) * LEGEND_ROW_HEIGHT];
    return [
      { type: 'dots', centres, radius: 4, color: item.color! },
      ...legendMarks([item], left, top, ink).slice(1),
    ];
  });
  const text = fitText(title, TITLE_SIZE, width, { bold: true });
  if (text) marks.unshift({ type: 'text', text, x: left, y: 18, size: TITLE_SIZE, bold: true, color: ink });
  return [marks, top + legendHeight(items) + 6];
}

function rowsToName({ hits }: NonNullable<ScatterPlot['rows']>, view: ScatterView, placed: Placed): number[] {
  const selected = view.selected.filter((row) => isShown(placed, row));
  const best = hits.filter((row) => isShown(placed, row)).slice(0, view.labels);
  const asked = [...(selected.length <= MOST_SELECTED_NAMES ? selected : []), ...view.labelled];
  return [...new Set([...asked.filter((row) => isShown(placed, row)), ...best])];
}

function selectionMarks(
  cloud: Cloud,
  rows: readonly number[],
  placed: Placed,
  look: PointLook,
  color: string,
): Mark[] {
  const shown = rows.filter((row) => isShown(placed, row));
  if (shown.length > MOST_RINGS)
    return pointMarks({ ...cloud, classes: [{ rows: shown, color }] }, placed, look);
  const paths = shown.map((row) => arcPath([placed.x[row]!, placed.y[row]!], look.radius + 2, 0, 360));
  return paths.length > 0 ? [{ type: 'lines', paths, color, width: 1.5 }] : [];
}

export function layOutScatter(
  plot: ScatterPlot,
  view: ScatterView,
  frame: Frame,
  finish: Finish,
): ScatterDrawing {
  const { width, height, theme = PAPER } = frame;
  const { cloud, guides = [] } = plot;
  const title = view.title ?? plot.title;
  const downward = plot.y.domain.toReversed();
  const left = axisWidth(scaleFor(downward, view.down, 0, height));
  const indent = width < 480 ? 8 : left;
  const [header, top] = headerMarks(plot, title, indent, width - indent - 8, theme);
  const box = {
    x: left,
    y: top,
    width: Math.max(20, width - left - RIGHT),
    height: Math.max(20, height - top - AXIS_HEIGHT),
  };
  const x = scaleFor(plot.x.domain, view.across, box.x, box.width);
  const y = scaleFor(downward, view.down, box.y, box.height);
  const placed = placePoints(cloud, x, y);
  const radius = view.pointSize ?? (cloud.x.length > 3000 ? 2 : 2.6);
  const look = { box, radius, finish, background: theme.background };
  const named = plot.rows ? rowsToName(plot.rows, view, placed) : [];
  const labels = labelMarks(
    named.slice(0, 2 * MOST_LABELS),
    plot.rows?.names ?? [],
    placed,
    [box, radius],
    theme,
  );
  const crowded = labels.crowded + Math.max(0, named.length - 2 * MOST_LABELS);
  const paths = guides.map(({ axis, value }) => {
    const at = Math.floor((axis === 'x' ? x : y)(value)) + 0.5;
    return axis === 'x' ? [at, box.y, at, box.y + box.height] : [box.x, at, box.x + box.width, at];
  });
  const marks: Mark[] = [
    ...(plot.behind?.(x, y) ?? []),
    ...pointMarks(cloud, placed, look),
    ...(plot.over?.(x, y) ?? []),
    { type: 'lines', paths, color: theme.muted, width: 1, dash: GUIDE_DASH },
    ...labels.marks,
    ...selectionMarks(cloud, plot.rows ? view.selected : [], placed, look, theme.ink),
  ];
  const scene: Scene = {
    width,
    height,
    background: theme.background,
    description: `${[plot.name, title].filter(Boolean).join(': ')}. ${plot.legend.map(({ label }) => label).join('; ')}.`,
    notes: crowded > 0 ? [`${counted(crowded, 'label has', 'labels have')} no room.`] : [],
    layers: [
      { marks: [...header, ...axisMarks(box, [x, y], [plot.x.title, plot.y.title], theme)] },
      { clip: box, marks },
    ],
  };
  return { scene, plot, box, x, y, placed };
}
