import type { Axis } from '@egps/omics';
import { counted } from '@egps/runtime/internal';
import { listAt } from '../lists.ts';
import type { Box, Layer, Mark, Scene } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import { bodyMarks } from './cells.ts';
import { AXES } from './data.ts';
import { drawDendrogram } from './dendrogram.ts';
import type { Fork } from './dendrogram.ts';
import { geometryOf, stripTitleSize } from './geometry.ts';
import type { Flank, Geometry } from './geometry.ts';
import type { Lane } from './lane.ts';
import { NAME_GAP, nameMarks } from './names.ts';
import type { Heatmap } from './prepared.ts';

/** Selected rows or columns: 1 at their places. */
export interface Chosen {
  axis: Axis;
  mask: Uint8Array;
  /** The strip that they were chosen by. */
  strip?: string | undefined;
}

export interface HeatmapDrawing extends Geometry {
  scene: Scene;
  heatmap: Heatmap;
  forks: Record<Axis, Fork[]>;
}

/** From and to along the lane, and from and to across it. */
function boxOf(
  axis: Axis,
  from: number,
  to: number,
  near: number,
  far: number,
): [number, number, number, number] {
  return axis === 'rows' ? [near, from, far - near, to - from] : [from, near, to - from, far - near];
}

function clipOf({ side, lane }: Flank, near: number, far: number): Box {
  const [x, y, width, height] = boxOf(side.axis, lane.start, lane.end, near, far);
  return { x, y, width, height };
}

/** The pixels of each run of places in view that have one value, but for undefined. */
function runsOf<Value>(
  lane: Lane,
  valueAt: (place: number) => Value | undefined,
): [value: Value, from: number, to: number][] {
  const runs: [Value, number, number][] = [];
  for (const place of lane.places()) {
    const value = valueAt(place);
    if (value === undefined) continue;
    const [last, at] = [runs.at(-1), lane.at(place)];
    if (last?.[0] === value && at - last[2] < 1e-6) last[2] = at + lane.cell;
    else runs.push([value, at, at + lane.cell]);
  }
  return runs;
}

function stripMarks({ side, lane, strips, stripSize }: Flank, isPrint: boolean): Mark[] {
  const byColor = new Map<string, number[]>();
  const stripes = isPrint && lane.cell < 3 ? undefined : lane.stripes();
  for (const [at, { shades }] of side.strips.entries()) {
    const runs =
      stripes?.map(({ index, at: from, size }) => [shades[index], from, from + size] as const) ??
      runsOf(lane, (place) => shades[place]);
    for (const [color, from, to] of runs)
      if (color)
        listAt(byColor, color).push(...boxOf(side.axis, from, to, strips[at]!, strips[at]! + stripSize));
  }
  return Array.from(byColor, ([color, boxes]) => ({ type: 'boxes', boxes, color }));
}

/** They stand in line with the names of the other direction, or if those slant into their way, at the strips' other end. */
function stripTitles(
  { view }: Heatmap,
  { side, strips, stripSize, names, lane: { start } }: Flank,
  other: Flank,
  ink: string,
): Mark[] {
  const size = stripTitleSize(view, stripSize);
  const style = { bold: true, ...view.stripStyle, size, color: view.stripStyle.color ?? ink };
  const [isRows, isBefore] = [side.axis === 'rows', other.names.overhang[0] > 0];
  // Only one direction's titles can have the corner. The legend has them all.
  if (!size || (isRows && isBefore && names.overhang[0] > 0 && other.strips.length > 0)) return [];
  const [edge, room] = isBefore
    ? [start - NAME_GAP, start - NAME_GAP - 2]
    : [other.nameZone[0] + NAME_GAP, other.nameZone[1] - other.nameZone[0] - NAME_GAP];
  return side.strips.map(({ name }, at) => {
    const depth = strips[at]! + stripSize / 2 + HALF_CAP_HEIGHT * size;
    const place = isRows ? { x: depth, y: edge, angle: -90 } : { x: edge, y: depth };
    return {
      type: 'text',
      text: fitText(name, size, room, style),
      anchor: isRows === isBefore ? 'start' : 'end',
      ...place,
      ...style,
    };
  });
}

function selectionMarks(
  { side, lane, strips, stripSize, nameZone }: Flank,
  body: Lane,
  { mask, strip }: Chosen,
  { accent }: Theme,
): Mark[] {
  const runs: [number, number][] = [];
  for (const [, from, to] of runsOf(lane, (place) => mask[place] || undefined)) {
    if (from - (runs.at(-1)?.[1] ?? -Infinity) < 0.5) runs.at(-1)![1] = to;
    else runs.push([from, Math.max(to, from + 1)]);
  }
  const outline = ([from, to]: [number, number], near: number, far: number): number[] => {
    const [x, y, width, height] = boxOf(side.axis, from, to, near, far);
    return [x, y, x + width, y, x + width, y + height, x, y + height, x, y];
  };
  const depth = strips[side.strips.findIndex(({ name }) => name === strip)];
  const wide = runs.filter(([from, to]) => to - from > 4 || runs.length < 12);
  const paths = wide.map((run) =>
    depth === undefined ? outline(run, body.start, body.end) : outline(run, depth, depth + stripSize),
  );
  return [
    {
      type: 'boxes',
      boxes: runs.flatMap(([from, to]) => boxOf(side.axis, from, to, ...nameZone)),
      color: accent,
      opacity: 0.18,
    },
    {
      type: 'boxes',
      boxes: runs.flatMap(([from, to]) => boxOf(side.axis, from, to, body.end, body.end + 3)),
      color: accent,
    },
    // Black on white shows on cells of any colour.
    { type: 'lines', paths, color: '#ffffff', width: 3 },
    { type: 'lines', paths, color: '#000000', width: 1.5 },
  ];
}

/** A heat map in a frame. For print, what the frame leaves open grows to fit, and very many cells become an image. */
export function layOutHeatmap(
  heatmap: Heatmap,
  frame: Partial<Frame>,
  isPrint: boolean,
  selection?: Chosen,
): HeatmapDrawing {
  const [{ view }, theme] = [heatmap, frame.theme ?? PAPER];
  const geometry = geometryOf(heatmap, frame, isPrint);
  const { rows, columns, legend, width, height } = geometry;
  const [notes, forks] = [[] as string[], { rows: [] as Fork[], columns: [] as Fork[] }];
  const layers: Layer[] = [
    {
      clip: clipOf(rows, columns.lane.start, columns.lane.end),
      marks: bodyMarks(heatmap, columns.lane, rows.lane, theme, isPrint, notes),
    },
  ];
  for (const [flank, other] of [
    [rows, columns],
    [columns, rows],
  ] as const) {
    const { side, lane, names, nameZone } = flank;
    const { axis } = side;
    const chosen = selection?.axis === axis ? selection : undefined;
    const drawn = drawDendrogram(side, lane, ...flank.dendrogram, isPrint ? 0.5 : 2);
    forks[axis] = drawn.forks;
    const isChosen = ([first, end]: [number, number]): boolean =>
      chosen !== undefined && !chosen.mask.subarray(first, end).includes(0);
    // Thin lines keep a crowded dendrogram from turning solid.
    const thickness = view.dendrogramWidth * (lane.cell < 2 ? 0.6 : 1);
    const lines = [false, true].map((own): Mark => ({
      type: 'lines',
      paths: drawn.strokes
        .filter(({ places }) => isChosen(places) === own)
        .map(({ path }) => (axis === 'rows' ? path.map((_, at) => path[at ^ 1]!) : path)),
      color: own ? theme.accent : (view.dendrogramColor ?? theme.ink),
      width: thickness + Number(own),
    }));
    const color = view[axis].nameStyle.color ?? theme.ink;
    layers.push(
      {
        clip: clipOf(flank, 0, nameZone[1]),
        marks: [
          ...lines.slice(0, chosen ? 2 : 1),
          ...stripMarks(flank, isPrint),
          ...(chosen ? selectionMarks(flank, other.lane, chosen, theme) : []),
        ],
      },
      {
        marks: [
          ...nameMarks(side, view[axis], names, lane, nameZone[0], color),
          ...stripTitles(heatmap, flank, other, theme.ink),
        ],
      },
    );
  }
  const unnamed = AXES.filter((axis) => view[axis].names && geometry[axis].names.size === 0);
  if (unnamed.length > 0) notes.push(`There is no room to name the ${unnamed.join(' and ')}.`);
  if (legend.omitted > 0)
    notes.push(`There is no room for the legend of ${counted(legend.omitted, 'annotation')}.`);
  layers.push({ marks: legend.marks(...geometry.legendAt, theme.ink) });
  const description = `Heat map of ${counted(rows.lane.count, 'row')} and ${counted(columns.lane.count, 'column')}`;
  return {
    ...geometry,
    heatmap,
    forks,
    scene: { width, height, description, notes, background: theme.background, layers },
  };
}
