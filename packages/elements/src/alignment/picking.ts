import type { AlignmentView, CellRange } from '@egps/figures';
import type { AlignmentDrawing } from '@egps/figures/internal';
import type { Point } from '../figure/figure-element.ts';

/** On a name there is no column; on the ruler or the consensus, no row. */
export interface Hit {
  row: number | undefined;
  column: number | undefined;
}

const RULER_REACH = 20;

export function hitAt({ x, y }: Point, { panels, area }: AlignmentDrawing): Hit | undefined {
  const panel = y < area.y ? undefined : panels.findLast(({ down }) => y >= down.start - RULER_REACH);
  if (!panel) return undefined;
  const [row, column] = [panel.down.indexAt(y), panel.across.indexAt(x)];
  if (column === undefined && (row === undefined || x > panel.across.start)) return undefined;
  return { row, column: column === undefined ? undefined : panel.column + column };
}

export function spanning(first: CellRange, second: CellRange): CellRange {
  const both = (key: keyof CellRange): [number, number] => [
    Math.min(first[key][0], second[key][0]),
    Math.max(first[key][1], second[key][1]),
  ];
  return { rows: both('rows'), columns: both('columns') };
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
