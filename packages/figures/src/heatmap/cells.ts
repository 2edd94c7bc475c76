// The body of a heat map: cells, their borders and their values.
import { listAt } from '../lists.ts';
import type { Stripe } from '../scene/grid-axis.ts';
import type { Mark, TextMark } from '../scene/scene.ts';
import { HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import { cellImage } from './cell-image.ts';
import { EMPTY } from './color-scale.ts';
import type { Lane } from './lane.ts';
import type { Heatmap } from './prepared.ts';
import { inkOn } from './schemes.ts';

const LEAST_SHAPE = 5;
const LEAST_TEXT = 6;
const MOST_VECTORS = 40_000;

function shapeMarks(heatmap: Heatmap, across: Lane, down: Lane): Mark[] {
  const { scale, view } = heatmap;
  const corners = Math.min(40, 4 * Math.ceil(Math.sqrt(Math.max(across.cell, down.cell))));
  const outline =
    view.shape === 'triangle'
      ? [0, -0.5, 0.5, 0.5, -0.5, 0.5]
      : Array.from({ length: corners }, (_, at) => (2 * Math.PI * at) / corners).flatMap((angle) => [
          Math.cos(angle) / 2,
          Math.sin(angle) / 2,
        ]);
  const byCode = new Map<number, number[][]>();
  const columns = across.places();
  for (const row of down.places()) {
    for (const column of columns) {
      const [x, y, code] = [
        across.middle(column),
        down.middle(row),
        scale.codeOf(heatmap.valueAt(row, column)),
      ];
      const path = outline.map((share, at) =>
        at % 2 ? y + share * (down.cell - 1) : x + share * (across.cell - 1),
      );
      listAt(byCode, code).push(path);
    }
  }
  return Array.from(byCode, ([code, paths]) => ({ type: 'polygons', paths, color: scale.palette[code]! }));
}

function stripedCells({ codes: all, rows, columns, scale }: Heatmap, across: Stripe[], down: Stripe[]): Mark {
  const codes = new Uint8Array(across.length * down.length).fill(EMPTY);
  const offsets = Int32Array.from(across, ({ index }) => columns.order[index] ?? -1);
  for (const [line, { index }] of down.entries()) {
    if (index < 0) continue;
    const from = rows.order[index]! * columns.order.length;
    for (let x = 0, to = line * offsets.length; x < offsets.length; x++)
      if (offsets[x]! >= 0) codes[to + x] = all[from + offsets[x]!]!;
  }
  return { type: 'cells', across, down, codes, palette: scale.palette };
}

/** The stretches in view between gaps. */
function blocksOf(lane: Lane): [number, number][] {
  const bounds = [0, ...lane.gaps.map(({ after }) => after), lane.count];
  return bounds
    .slice(1)
    .map((end, at): [number, number] => [
      Math.max(lane.start, lane.edges(bounds[at]!)[0]),
      Math.min(lane.end, lane.edges(end - 1)[1]),
    ])
    .filter(([from, to]) => from < to);
}

function borderMark(across: Lane, down: Lane, color: string): Mark {
  const lines = (lane: Lane, other: Lane): number[][] => {
    const blocks = blocksOf(other);
    const edges = new Set(lane.places().flatMap((place) => lane.edges(place)));
    return [...edges].flatMap((edge) =>
      blocks.map(([from, to]) => [edge === lane.end ? edge - 1 : edge, from, 1, to - from]),
    );
  };
  const level = lines(down, across).flatMap(([y, x, height, width]) => [x!, y!, width!, height!]);
  return { type: 'boxes', boxes: [...lines(across, down).flat(), ...level], color };
}

export function cellNumber(value: number, decimals: number): string {
  if (Number.isNaN(value)) return 'NA';
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

/** None unless the widest fits its cell. A value that the edge would cut is left out, since it would read as another. */
function valueMarks(heatmap: Heatmap, across: Lane, down: Lane, theme: Theme): TextMark[] | undefined {
  const { view, scale, decimals } = heatmap;
  const { color, size: wanted = 11, ...face } = view.valueStyle;
  if (down.cell < LEAST_TEXT + 1 || across.cell < LEAST_TEXT) return undefined;
  const [low, high] = view.extremes === null ? [0, 0] : heatmap.spread.tails(view.extremes / 100);
  const whole = (lane: Lane): number[] =>
    lane
      .places()
      .filter((place) => lane.at(place) > lane.start - 2 && lane.at(place) + lane.cell < lane.end + 2);
  const columns = whole(across);
  const cells = whole(down).flatMap((row) =>
    columns.flatMap((column) => {
      const value = heatmap.valueAt(row, column);
      if (view.extremes !== null && !(value <= low || value >= high)) return [];
      return {
        row,
        column,
        value,
        text: cellNumber(view.values === 'original' ? heatmap.originalAt(row, column) : value, decimals),
      };
    }),
  );
  const widest = cells.reduce((most, { text }) => Math.max(most, textWidth(text, 1, face)), 0);
  const size = Math.min(wanted, down.cell - 1, (across.cell - 3) / widest);
  if (size < Math.min(wanted, LEAST_TEXT)) return undefined;
  const inks = scale.palette.map(
    (shade) => color ?? (view.shape === 'triangle' || !shade ? theme.ink : inkOn(shade)),
  );
  return cells.map(({ row, column, value, text }) => ({
    type: 'text',
    text,
    x: across.middle(column),
    y: down.middle(row) + HALF_CAP_HEIGHT * size,
    anchor: 'middle',
    size,
    color: inks[scale.codeOf(value)]!,
    ...face,
  }));
}

/** `notes` is told of what there is no room for. */
export function bodyMarks(
  heatmap: Heatmap,
  across: Lane,
  down: Lane,
  theme: Theme,
  isPrint: boolean,
  notes: string[],
): Mark[] {
  const { view } = heatmap;
  const [side, count] = [
    Math.min(across.cell, down.cell),
    [across, down].reduce((product, { visible }) => product * (visible[1] - visible[0]), 1),
  ];
  const marks: Mark[] = [];
  const isShaped = view.shape !== 'rectangle' && side >= LEAST_SHAPE && count <= MOST_VECTORS;
  if (view.shape !== 'rectangle' && !isShaped)
    notes.push('The cells are too small or too many for their shape.');
  if (isShaped) marks.push(...shapeMarks(heatmap, across, down));
  else if (isPrint && (count > MOST_VECTORS || side < 3))
    marks.push(cellImage(heatmap, across, down, theme.background));
  else marks.push(stripedCells(heatmap, across.stripes(), down.stripes()));
  if (view.border && side >= LEAST_SHAPE) marks.push(borderMark(across, down, view.border));
  else if (view.border) notes.push('The cells are too small for borders.');
  const values = view.values === 'none' ? [] : valueMarks(heatmap, across, down, theme);
  if (!values) notes.push('The cells are too small for their values.');
  return marks.concat(values ?? []);
}
