import { counted } from '@egps/runtime/internal';
import type { Mark, Scene } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';

export interface TextColumn {
  title: string;
  cells: readonly string[];
  isNumber?: boolean;
  /** Default: what its text needs, within reason. */
  width?: number | undefined;
}

const [TEXT_SIZE, ROW_HEIGHT, PADDING, MARGIN, WIDEST_COLUMN] = [12, 20, 8, 12, 260];
/** A PDF page can be no wider. */
const WIDEST_TABLE = 19_000;

function widthOf({ title, cells, width }: TextColumn): number {
  return (
    width ??
    Math.min(
      WIDEST_COLUMN,
      2 * PADDING +
        cells.reduce(
          (widest, cell) => Math.max(widest, textWidth(cell, TEXT_SIZE)),
          textWidth(title, TEXT_SIZE),
        ),
    )
  );
}

/** A table of text. `total` is the number of columns, of which only those that fit are asked for. */
export function drawTable(
  description: string,
  total: number,
  columnAt: (index: number) => TextColumn,
): Scene {
  const marks: Mark[] = [];
  const write = (text: string, x: number, row: number, anchor: 'start' | 'end'): number =>
    marks.push({
      type: 'text',
      text,
      x,
      y: MARGIN + (row + 0.5) * ROW_HEIGHT + HALF_CAP_HEIGHT * TEXT_SIZE,
      size: TEXT_SIZE,
      color: PAPER.ink,
      anchor,
    });
  let [right, rows, drawn] = [MARGIN, 1, 0];
  for (; drawn < total && right < WIDEST_TABLE - WIDEST_COLUMN; drawn++) {
    const column = columnAt(drawn);
    const width = widthOf(column);
    for (const [row, cell] of [column.title, ...column.cells].entries()) {
      write(
        fitText(cell, TEXT_SIZE, width - 2 * PADDING),
        column.isNumber ? right + width - PADDING : right + PADDING,
        row,
        column.isNumber ? 'end' : 'start',
      );
    }
    right += width;
    rows = 1 + column.cells.length;
  }
  const rule = (row: number): number[] => [
    MARGIN,
    MARGIN + row * ROW_HEIGHT,
    right,
    MARGIN + row * ROW_HEIGHT,
  ];
  marks.push({ type: 'lines', paths: [0, 1, rows].map(rule), color: PAPER.ink, width: 0.75 });
  if (drawn < total)
    write(
      `Not shown, for lack of room: ${counted(total - drawn, 'column')}`,
      MARGIN + PADDING,
      rows++,
      'start',
    );
  return {
    description,
    background: PAPER.background,
    width: right + MARGIN,
    height: 2 * MARGIN + rows * ROW_HEIGHT,
    layers: [{ marks }],
  };
}
