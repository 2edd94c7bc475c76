// How a heat map shares its room out.
import type { Axis } from '@egps/omics';
import type { Size } from '../scene/scene.ts';
import { textWidth } from '../scene/text.ts';
import type { Span } from '../span.ts';
import { cellNumber } from './cells.ts';
import { gapsOf, Lane, totalOf } from './lane.ts';
import { legendOf } from './legend.ts';
import type { Legend } from './legend.ts';
import { NAME_GAP, planNames, widestName } from './names.ts';
import type { NamePlan } from './names.ts';
import type { Heatmap } from './prepared.ts';
import type { Side } from './side.ts';
import type { HeatmapView } from './view.ts';

/** What lies on either side of the cells. Depths run across the lane: rightward for the rows, and downward for the columns. */
export interface Flank {
  side: Side;
  lane: Lane;
  /** The depths of the root and of the leaves. */
  dendrogram: [number, number];
  /** The depth at which each strip begins. */
  strips: number[];
  stripSize: number;
  names: NamePlan;
  /** The depths from the end of the cells to that of the names. */
  nameZone: [number, number];
}

export interface Geometry extends Size, Record<Axis, Flank> {
  legend: Legend;
  legendAt: [number, number];
}

export const LARGEST_CELL = 64;
const [MARGIN, STRIP_GAP, LEGEND_GAP] = [10, 2, 18];
/** In print, up to this many get cells large enough for their names. */
const MOST_NAMED = 400;

export function stripTitleSize({ stripStyle }: HeatmapView, stripSize: number): number {
  const size = Math.min(stripStyle.size ?? 11, stripSize + STRIP_GAP - 1);
  return size < Math.min(6, stripStyle.size ?? 6) ? 0 : size;
}

const spanOf = (view: HeatmapView, axis: Axis): Span => (axis === 'rows' ? view.down : view.across);

function leadOf(
  { dendrogram, strips }: Side,
  view: HeatmapView,
  axis: Axis,
  room: number,
): { tree: number; stripSize: number; depth: number } {
  const stripSize = Math.max(
    1,
    Math.min(view[axis].stripSize, Math.floor((0.3 * room) / strips.length) - STRIP_GAP),
  );
  const stripsDepth = strips.length * (stripSize + STRIP_GAP) + STRIP_GAP;
  const tree = dendrogram
    ? Math.round(Math.max(0, Math.min(view[axis].dendrogram, 0.5 * room - stripsDepth)))
    : 0;
  return { tree, stripSize, depth: MARGIN + tree + stripsDepth + (strips.length > 0 ? 2 : 0) };
}

/** A whole number of pixels, if that is enough to see, with room for a name and a value. */
function printedCell(heatmap: Heatmap, axis: Axis, shown: number): number {
  const { view, spread } = heatmap;
  const isRows = axis === 'rows';
  if (shown > MOST_NAMED) return (isRows ? 900 : 1000) / shown;
  const { angle, nameStyle, names } = view[axis];
  const turn = ((angle ?? (isRows ? 0 : 90)) * Math.PI) / 180;
  const away = Math.abs(isRows ? Math.cos(turn) : Math.sin(turn));
  const forNames = names
    ? (nameStyle.size ?? 8) * Math.min(1.05 / away, widestName(heatmap[axis], view[axis]) + 1.5)
    : 0;
  const { size = 10 } = view.valueStyle;
  const extremes = view.values === 'original' ? heatmap.originalRange() : [spread.least, spread.most];
  const forValues =
    view.values === 'none'
      ? 0
      : isRows
        ? size + 4
        : 5 +
          Math.max(
            ...extremes.map((value) => textWidth(cellNumber(value, heatmap.decimals), size, view.valueStyle)),
          );
  return Math.ceil(Math.max(forNames, forValues, Math.min(isRows ? 20 : 32, (isRows ? 600 : 500) / shown)));
}

/** In print a direction that has no size takes what it needs. On screen the names keep their room, so that a zoom moves nothing else. */
export function geometryOf(heatmap: Heatmap, frame: Partial<Size>, isPrint: boolean): Geometry {
  const { view } = heatmap;
  const rooms = {
    rows: { along: frame.height, across: frame.width ?? Infinity },
    columns: { along: frame.width, across: frame.height ?? Infinity },
  };
  const leads = {
    rows: leadOf(heatmap.rows, view, 'rows', rooms.rows.across),
    columns: leadOf(heatmap.columns, view, 'columns', rooms.columns.across),
  };
  const other = (axis: Axis): Axis => (axis === 'rows' ? 'columns' : 'rows');
  const namesFor = (axis: Axis, cell: number): NamePlan =>
    planNames(heatmap[axis], view[axis], cell, 0.25 * rooms[axis].across);
  /** The other direction's strips have their titles in line with these names. */
  function tailOf(axis: Axis, { depth }: NamePlan): number {
    const size = stripTitleSize(view, leads[other(axis)].stripSize);
    const titles = heatmap[other(axis)].strips.map(
      ({ name }) => NAME_GAP + textWidth(name, size, { bold: true, ...view.stripStyle }),
    );
    const level = depth && NAME_GAP + (view[axis].nameStyle.size ?? 12);
    return Math.ceil(
      Math.max(depth, level, Math.min(160, 0.15 * rooms[axis].across, Math.max(0, ...titles))),
    );
  }
  function laneOf(axis: Axis, start: number, taken: number): Lane {
    const [{ order, breaks }, span, room] = [heatmap[axis], spanOf(view, axis), rooms[axis].along];
    const gaps = gapsOf(order.length, view[axis].gaps, breaks);
    const share = span[1] - span[0];
    const natural = (): number =>
      share * (printedCell(heatmap, axis, share * order.length) * order.length + totalOf(gaps));
    const largest = isPrint
      ? Infinity
      : (axis === 'rows' ? 0.6 : 1.5) * LARGEST_CELL * order.length + totalOf(gaps);
    return new Lane(
      order.length,
      start,
      Math.max(10, Math.round(room === undefined ? natural() : Math.min(largest, room - start - taken))),
      span,
      gaps,
    );
  }

  // On screen a hint may lie along the bottom.
  const foot = isPrint ? MARGIN : 2 * MARGIN;

  // The names depend on the cells, and these on what the names leave. The second round only finds smaller names.
  let plans = {
    rows: namesFor('rows', Infinity),
    columns: namesFor('columns', view.columns.angle === null ? 14 : Infinity),
  };
  let geometry: Geometry | undefined;
  for (let round = 0; round < 2; round++) {
    const tails = { rows: tailOf('rows', plans.rows), columns: tailOf('columns', plans.columns) };
    const top = Math.ceil(Math.max(leads.columns.depth, MARGIN + plans.rows.overhang[0]));
    const left = Math.ceil(Math.max(leads.rows.depth, MARGIN + plans.columns.overhang[0]));
    const below = MARGIN + Math.max(tails.columns, plans.rows.overhang[1]);
    const down = laneOf('rows', top, below);
    const legendTop = frame.height === undefined ? top : MARGIN;
    const legendRoom =
      frame.height === undefined
        ? Math.max(420, view.legendSize[1] + 60, down.length)
        : frame.height - MARGIN - foot;
    const legend = legendOf(heatmap, { width: 0.33 * (frame.width ?? 3000), height: legendRoom });
    const beside = Math.ceil(Math.max(tails.rows, plans.columns.overhang[1])) + (legend.width && LEGEND_GAP);
    const across = laneOf('columns', left, beside + legend.width + MARGIN);
    const fitted = (axis: Axis, { cell }: Lane): NamePlan =>
      planNames(heatmap[axis], view[axis], cell, round === 0 ? 0.25 * rooms[axis].across : tails[axis]);
    const names = { rows: fitted('rows', down), columns: fitted('columns', across) };
    const flank = (axis: Axis, lane: Lane, body: Lane): Flank => {
      const { tree, stripSize, depth } = leads[axis];
      const root = body.start - depth + MARGIN;
      const strips = heatmap[axis].strips.map(
        (_, at) => root + tree + STRIP_GAP + at * (stripSize + STRIP_GAP),
      );
      return {
        side: heatmap[axis],
        lane,
        dendrogram: [root, root + tree],
        strips,
        stripSize,
        names: names[axis],
        nameZone: [body.end, body.end + tails[axis]],
      };
    };
    geometry = {
      width: frame.width ?? across.end + beside + legend.width + MARGIN,
      height: frame.height ?? Math.ceil(Math.max(down.end + below, legendTop + legend.height + MARGIN)),
      rows: flank('rows', down, across),
      columns: flank('columns', across, down),
      legend,
      legendAt: [
        across.end + beside,
        Math.max(legendTop, Math.min(top, (frame.height ?? Infinity) - foot - legend.height)),
      ],
    };
    plans = isPrint
      ? names
      : {
          rows: plans.rows,
          columns:
            names.columns.angle === 0 && names.columns.size > 0 && view.across[1] - view.across[0] === 1
              ? names.columns
              : plans.columns,
        };
  }
  return geometry!;
}
