import type { CellRange } from '@egps/figures';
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
