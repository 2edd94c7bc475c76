import type { HeatmapView, Span } from '@egps/figures';
import { LARGEST_HEATMAP_CELL, moveSpan } from '@egps/figures/internal';
import type { HeatmapDrawing } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import type { Move } from '../figure/gestures.ts';

export type ZoomAxis = Axis | 'both';

/** A cell of this size has its name. */
const LEGIBLE = 16;

function spanFor({ length, count }: HeatmapDrawing[Axis]['lane'], cell: number): number {
  return Math.min(1, length / (count * cell));
}

/** Zooming in both ways, a direction that is legible waits until the other is too. */
export function moved(
  { factor, x, y, dx, dy, sideways }: Move,
  drawing: HeatmapDrawing,
  view: HeatmapView,
  chosen: ZoomAxis,
): Partial<HeatmapView> {
  const zooms = sideways ? (chosen === 'columns' ? 'rows' : 'columns') : chosen;
  const along = (axis: Axis, other: Axis, span: Span, at: number, drag: number): Span => {
    const { lane } = drawing[axis];
    const waits = zooms === 'both' && drawing[other].lane.cell < LEGIBLE;
    const narrowest = Math.min(
      span[1] - span[0],
      spanFor(lane, waits ? 1.1 * LEGIBLE : LARGEST_HEATMAP_CELL),
    );
    const anchor = Math.max(0, Math.min(1, (at - lane.start) / lane.length));
    return moveSpan(
      span,
      { factor: zooms === other ? 1 : factor, anchor, shift: drag / lane.length },
      narrowest,
    );
  };
  return {
    across: along('columns', 'rows', view.across, x, dx),
    down: along('rows', 'columns', view.down, y, dy),
  };
}

/** All of these rising places, as large as their names need if there is room. */
export function revealing(
  drawing: HeatmapDrawing,
  axis: Axis,
  places: readonly number[],
): Partial<HeatmapView> {
  const { lane } = drawing[axis];
  const whole = lane.at(lane.count) - lane.at(0);
  const [from, to] = [lane.at(places[0]!), lane.at(places.at(-1)!) + lane.cell].map(
    (pixel) => (pixel - lane.at(0)) / whole,
  ) as [number, number];
  const width = Math.min(1, Math.max(1.1 * (to - from), spanFor(lane, LEGIBLE)));
  const start = Math.max(0, Math.min(1 - width, (from + to - width) / 2));
  return { [axis === 'rows' ? 'down' : 'across']: [start, Math.min(1, start + width)] };
}
