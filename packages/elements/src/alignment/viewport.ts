// Which part of an alignment is in view.
import type { AlignmentView } from '@egps/figures';
import { LARGEST_CELL } from '@egps/figures/internal';
import type { AlignmentDrawing } from '@egps/figures/internal';
import type { Point } from '../figure/figure-element.ts';
import type { Move } from '../figure/gestures.ts';

/** Zooming takes both axes; sideways, only the columns. */
export function moved(
  { factor, x, y, dx, dy, sideways }: Move,
  { panels, scroll }: AlignmentDrawing,
  view: AlignmentView,
): Partial<AlignmentView> {
  const { across, down } = panels[0]!;
  const upright = sideways ? 1 : factor;
  if (view.layout === 'wrapped') {
    const scaled = (size: number, by: number): number =>
      Math.max(Math.min(1, size), Math.min(LARGEST_CELL, size * by));
    const cellWidth = scaled(across.size, factor);
    const top = (scroll.moved(1, y, dy, Infinity)[1] * cellWidth) / across.size;
    return factor === 1 ? { top } : { top, cellWidth, cellHeight: scaled(down.size, upright) };
  }
  const [[cellWidth, left], [cellHeight, top]] = [
    across.moved(factor, x, dx, LARGEST_CELL),
    down.moved(upright, y, dy, LARGEST_CELL),
  ];
  return factor === 1 ? { left, top } : { left, top, cellWidth, cellHeight };
}

/** The view while the overview or the scroll bar, pressed at `grip`, is held at a point. */
export function jumped(
  { x, y }: Point,
  grip: Point,
  drawing: AlignmentDrawing,
  view: AlignmentView,
  columns: number,
): Partial<AlignmentView> | undefined {
  const { overview, scroll, scene } = drawing;
  const share = (at: number, start: number, length: number): number =>
    Math.max(0, Math.min(1 - 1e-9, (at - start) / length));
  if (grip.x >= overview!.x && grip.y >= overview!.y && grip.y <= overview!.y + overview!.height) {
    return centredOn(
      Math.floor(columns * share(x, overview!.x, overview!.width)),
      undefined,
      view,
      drawing,
      columns,
    );
  }
  return grip.x > scene.width - 12
    ? { top: share(y, scroll.start, scroll.length) * Math.max(0, scroll.count - scroll.visible) }
    : undefined;
}

/** The view that has a column, and maybe a row, in its middle. */
export function centredOn(
  column: number,
  row: number | undefined,
  { layout, top }: AlignmentView,
  { panels: [panel], scroll }: AlignmentDrawing,
  columns: number,
): Partial<AlignmentView> {
  const { across, down } = panel!;
  if (layout === 'continuous')
    return {
      left: Math.max(0, column - across.visible / 2),
      top: row === undefined ? top : Math.max(0, row - down.visible / 2),
    };
  // Only the last block is short.
  const each =
    panel!.column + across.count < columns || panel!.column === 0
      ? across.count
      : panel!.column / (scroll.count - 1);
  const within = row === undefined ? 0 : Math.max(0, (row * down.size) / scroll.size - scroll.visible / 2);
  return { top: Math.floor(column / each) + within };
}
