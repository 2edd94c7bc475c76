// One block of an alignment: a ruler, names and cells, and the consensus below them.
import type { Alignment } from '@egps/formats';
import { grouped } from '@egps/runtime/internal';
import { tickStep } from 'd3-array';
import { cellsMark } from '../scene/cells.ts';
import type { GridAxis, Stripe } from '../scene/grid-axis.ts';
import type { Box, Layer, Mark } from '../scene/scene.ts';
import { fitText, label, textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Theme } from '../scene/theme.ts';
import type { Consensus } from './consensus.ts';
import type { AlignmentView } from './view.ts';

export interface Panel {
  across: GridAxis;
  down: GridAxis;
  /** The alignment's column and row at the axes' 0. */
  column: number;
  row: number;
}

export interface PanelSetting {
  alignment: Alignment;
  consensus: Consensus;
  view: AlignmentView;
  colors: readonly (string | undefined)[];
  theme: Theme;
  /** Nothing is drawn outside it. */
  area: Box;
}

export const RULER_HEIGHT = 20;
export const NAME_SIZE = 12;
export const NAME_MARGIN = 8;
const [CONSENSUS_HEIGHT, HISTOGRAM_HEIGHT, SPACING] = [16, 26, 5];
const [LEAST_LETTER, RULER_SIZE, GAP, DOT] = [6.5, 10, 45, 46];

export function footerHeight({ consensus }: AlignmentView): number {
  return consensus ? CONSENSUS_HEIGHT + HISTOGRAM_HEIGHT + 2 * SPACING : 0;
}

/** `letterAt` gives a dot for a letter that is not to be shown. */
function cellMarks(
  across: Stripe[],
  down: Stripe[],
  letterAt: (row: number, column: number) => number,
  size: number,
  { colors, theme }: PanelSetting,
): Mark[] {
  const marks: Mark[] = [cellsMark(across, down, colors, letterAt)];
  if (size < LEAST_LETTER) return marks;
  for (const row of down) {
    for (const { index, at, size: width } of across) {
      const code = letterAt(row.index, index);
      const color = colors[code] ? PAPER.ink : code === GAP || code === DOT ? theme.muted : theme.ink;
      marks.push(
        label(
          code === DOT ? '·' : String.fromCharCode(code),
          at + width / 2,
          row.at + row.size / 2,
          size,
          color,
          'middle',
        ),
      );
    }
  }
  return marks;
}

function ruler({ across, down, column }: Panel, { theme }: PanelSetting): Mark[] {
  const room = textWidth(grouped(column + across.count), RULER_SIZE) + 30;
  const step = Math.max(5, tickStep(0, (1.5 * room) / across.size, 1));
  const marks: Mark[] = [];
  const paths: number[][] = [];
  for (
    let number = step * Math.ceil((column + across.first + 0.5) / step);
    across.at(number - column - 0.5) < across.end;
    number += step
  ) {
    const x = across.at(number - column - 0.5);
    const half = textWidth(grouped(number), RULER_SIZE) / 2;
    paths.push([x, down.start - 4, x, down.start - 1]);
    if (x + half <= across.start + across.length + NAME_MARGIN)
      marks.push(label(grouped(number), x, down.start - 11, RULER_SIZE, theme.muted, 'middle'));
  }
  return [...marks, { type: 'lines', paths, color: theme.muted, width: 1 }];
}

function selectionMarks(
  { across, down, column, row }: Panel,
  { view: { selection }, theme }: PanelSetting,
): Mark[] {
  if (!selection) return [];
  const edges = (axis: GridAxis, [first, last]: readonly [number, number], offset: number): number[] =>
    [first - offset, last + 1 - offset].map((index) =>
      Math.max(axis.start - 4, Math.min(axis.end + 4, axis.at(index))),
    );
  const [[left = 0, right = 0], [top = 0, bottom = 0]] = [
    edges(across, selection.columns, column),
    edges(down, selection.rows, row),
  ];
  return [
    { type: 'boxes', boxes: [left, top, right - left, bottom - top], color: theme.accent, opacity: 0.2 },
    {
      type: 'lines',
      paths: [[left, top, right, top, right, bottom, left, bottom, left, top]],
      color: theme.ink,
      width: 2,
    },
  ];
}

export function panelLayers(panel: Panel, setting: PanelSetting): Layer[] {
  const { across, down, column, row } = panel;
  const { alignment, consensus, view, theme, area } = setting;
  const clipped = (x: number, right: number, y: number, bottom: number): Box => {
    const top = Math.max(y, area.y);
    return { x, y: top, width: right - x, height: Math.max(0, Math.min(bottom, area.y + area.height) - top) };
  };
  const [columns, rows] = [
    across.stripes(),
    down.stripes(Math.max(area.y, down.start), area.y + area.height),
  ];
  const letterAt = (ownRow: number, ownColumn: number): number => {
    const letter = alignment.sequences[row + ownRow]![column + ownColumn]!;
    return view.differences && letter !== GAP && letter === consensus.letterAt(column + ownColumn)
      ? DOT
      : letter;
  };
  const letterSize = (height: number): number => Math.min(across.size * 0.95, height * 0.8);
  const nameSize = Math.min(NAME_SIZE, down.size * 0.9);
  const nameAt = (text: string, middle: number, size: number, color: string): Mark =>
    label(fitText(text, size, across.start - 2 * NAME_MARGIN), NAME_MARGIN, middle, size, color);
  const names =
    nameSize < LEAST_LETTER
      ? []
      : rows.map(({ index, at, size }) =>
          nameAt(alignment.names[row + index]!, at + size / 2, nameSize, theme.ink),
        );
  const strideOf = ([first, second]: Stripe[]): number => (second ? second.index - first!.index : 1);
  const stride = strideOf(columns) * strideOf(rows);
  const sampling =
    stride > 1 ? [nameAt(`1 cell in ${grouped(stride)}`, down.start - 11, RULER_SIZE, theme.muted)] : [];
  const layers: Layer[] = [
    { clip: area, marks: [...ruler(panel, setting), ...sampling] },
    { clip: clipped(0, across.start, down.start, down.end), marks: names },
    {
      clip: clipped(across.start, across.end, down.start, down.end),
      marks: [
        ...cellMarks(columns, rows, letterAt, letterSize(down.size), setting),
        ...selectionMarks(panel, setting),
      ],
    },
  ];
  if (!view.consensus) return layers;

  const top = Math.round(down.end) + SPACING;
  const floor = top + CONSENSUS_HEIGHT + SPACING + HISTOGRAM_HEIGHT;
  const bars = columns.flatMap(({ index, at, size }) => {
    const height = HISTOGRAM_HEIGHT * consensus.shareAt(column + index);
    return [at, floor - height, size - Number(size > 5), height];
  });
  const letters = cellMarks(
    columns,
    [{ index: 0, at: top, size: CONSENSUS_HEIGHT }],
    (_, own) => consensus.letterAt(column + own),
    letterSize(CONSENSUS_HEIGHT),
    setting,
  );
  return [
    ...layers,
    {
      clip: area,
      marks: [
        nameAt('Consensus', top + CONSENSUS_HEIGHT / 2, 11, theme.muted),
        nameAt('Share, 0–100%', floor - HISTOGRAM_HEIGHT / 2, 11, theme.muted),
      ],
    },
    {
      clip: clipped(across.start, across.end, top, floor),
      marks: [...letters, { type: 'boxes', boxes: bars, color: theme.muted, opacity: 0.7 }],
    },
  ];
}
