import type { Alignment } from '@egps/formats';
import { counted } from '@egps/runtime/internal';
import { GridAxis, thumbOf } from '../scene/grid-axis.ts';
import { arrangeLegend, legendHeight, legendMarks } from '../scene/legend.ts';
import type { Box, Layer, Mark, Scene } from '../scene/scene.ts';
import { textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import { Consensus } from './consensus.ts';
import { footerHeight, NAME_MARGIN, NAME_SIZE, panelLayers, RULER_HEIGHT } from './panel.ts';
import type { Panel } from './panel.ts';
import { colorsOf, schemeOf, SCHEMES } from './schemes.ts';
import type { AlignmentView, CellRange } from './view.ts';

export interface AlignmentDrawing {
  scene: Scene;
  panels: Panel[];
  /** What scrolls up and down: rows, or blocks when wrapped. */
  scroll: GridAxis;
  /** The strip of all the columns. A figure has none. */
  overview: Box | undefined;
  area: Box;
}

const [MARGIN, RIGHT_MARGIN, OVERVIEW_HEIGHT, BLOCK_GAP, LEAST_NAME_WIDTH] = [6, 16, 18, 12, 100];
const FILLING = { width: 12, height: 16 };
const MOST_FIGURE = { height: 18_000, cells: 200_000 };

export class AlignmentLayout {
  readonly alignment: Alignment;
  readonly consensus: Consensus;
  readonly #nameWidth: number;

  constructor(alignment: Alignment) {
    this.alignment = alignment;
    this.consensus = new Consensus(alignment);
    this.#nameWidth = alignment.names.reduce(
      (widest, name) => Math.max(widest, textWidth(name.slice(0, 80), NAME_SIZE) + 2 * NAME_MARGIN),
      LEAST_NAME_WIDTH,
    );
  }

  get whole(): CellRange {
    return { rows: [0, this.alignment.names.length - 1], columns: [0, this.alignment.columns - 1] };
  }

  /** The selection as far as it lies in the alignment, or else all of it. */
  chosen({ selection }: AlignmentView): CellRange {
    const { whole } = this;
    const within = (key: keyof CellRange): [number, number] =>
      (selection ?? whole)[key].map((at) => Math.min(at, whole[key][1])) as [number, number];
    return { rows: within('rows'), columns: within('columns') };
  }

  /** The selection or all, block by block. What is too large for that is drawn small, as colours only. */
  figure(given: AlignmentView, { width = 900, theme }: Partial<Frame>): Scene {
    const range = this.chosen(given);
    const [rows, columns] = [range.rows, range.columns].map(([first, last]) => last - first + 1) as [
      number,
      number,
    ];
    const view: AlignmentView = {
      ...given,
      layout: 'wrapped',
      left: 0,
      top: 0,
      cellWidth: FILLING.width,
      cellHeight: FILLING.height,
      selection: null,
    };
    const { area, scroll } = this.draw(view, { width, height: 100, theme }, range);
    const height = area.y + scroll.count * scroll.size;
    if (height <= MOST_FIGURE.height && rows * columns <= MOST_FIGURE.cells)
      return this.draw(view, { width, height, theme }, range).scene;
    const small = { ...view, layout: 'continuous', cellWidth: 0, cellHeight: 0 } as const;
    return this.draw(
      small,
      {
        width,
        height: area.y + RULER_HEIGHT + footerHeight(view) + MARGIN + Math.min(800, rows * FILLING.height),
        theme,
      },
      range,
    ).scene;
  }

  /** With a range, it is a figure of just that. */
  draw(view: AlignmentView, { width, height, theme = PAPER }: Frame, range?: CellRange): AlignmentDrawing {
    const { alignment, consensus } = this;
    const scheme = SCHEMES[schemeOf(view.scheme, alignment.alphabet)];
    const left = Math.ceil(Math.min(this.#nameWidth, Math.max(LEAST_NAME_WIDTH, 0.3 * width)));
    const room: [number, number] = [left, width - left - RIGHT_MARGIN];
    const legend = arrangeLegend(
      scheme.classes.map(([letters, color, label = letters]) => ({ label, color, filled: true })),
      room[1],
    );
    const overview = range
      ? undefined
      : { x: left, y: MARGIN + legendHeight(legend) + 2, width: room[1], height: OVERVIEW_HEIGHT };
    const top = MARGIN + legendHeight(legend) + (overview ? OVERVIEW_HEIGHT + MARGIN : 0);
    const area = { x: 0, y: top, width, height: height - top };
    const { panels, scroll } = this.#panels(view, room, area, range ?? this.whole);

    const setting = { alignment, consensus, view, colors: colorsOf(scheme), theme, area };
    const thumb = range ? undefined : thumbOf(scroll);
    const layers: Layer[] = [
      {
        marks: [
          ...legendMarks(legend, left, MARGIN, theme.ink),
          ...(overview ? this.#overviewMarks(overview, panels, theme) : []),
        ],
      },
      ...panels.flatMap((panel) => panelLayers(panel, setting)),
      {
        marks: thumb
          ? [{ type: 'boxes', boxes: [width - 8, thumb[0], 5, thumb[1]], color: theme.muted, opacity: 0.6 }]
          : [],
      },
    ];
    const description = `Alignment of ${counted(alignment.names.length, 'sequence')} and ${counted(alignment.columns, 'column')}`;
    return {
      scene: { width, height, description, background: theme.background, layers },
      panels,
      scroll,
      overview,
      area,
    };
  }

  #panels(
    view: AlignmentView,
    room: [number, number],
    area: Box,
    range: CellRange,
  ): Pick<AlignmentDrawing, 'panels' | 'scroll'> {
    const [[row, lastRow], [column, lastColumn]] = [range.rows, range.columns];
    const [rows, columns] = [lastRow - row + 1, lastColumn - column + 1];
    const across = new GridAxis(
      columns,
      room,
      view.cellWidth,
      view.left,
      view.cellWidth > 0 ? 0 : FILLING.width,
    );
    const frame = RULER_HEIGHT + footerHeight(view);
    const down = new GridAxis(
      rows,
      [area.y + RULER_HEIGHT, area.height - frame - MARGIN],
      view.cellHeight,
      view.top,
      view.cellHeight > 0 ? 0 : FILLING.height,
    );
    if (view.layout === 'continuous') return { panels: [{ across, down, column, row }], scroll: down };

    const fitting = Math.max(1, Math.floor(across.visible + 1e-6));
    const each = fitting >= columns || fitting < 20 ? fitting : fitting - (fitting % 10);
    const scroll = new GridAxis(
      Math.ceil(columns / each),
      [area.y, area.height],
      frame + rows * down.size + BLOCK_GAP,
      view.top,
      0,
    );
    const panels = scroll.stripes().map(({ index, at }) => ({
      across: new GridAxis(Math.min(each, columns - index * each), room, across.size, 0, 0),
      down: new GridAxis(rows, [at + RULER_HEIGHT, rows * down.size], down.size, 0, 0),
      column: column + index * each,
      row,
    }));
    return { panels, scroll };
  }

  #overviewMarks({ x, y, width, height }: Box, panels: readonly Panel[], theme: Theme): Mark[] {
    const all = new GridAxis(this.alignment.columns, [x, width], 0, 0, Infinity);
    const bars = all.stripes().flatMap(({ index, at, size }) => {
      // The mean of a few columns is steadier than one.
      const taken = Array.from({ length: 8 }, (_, part) =>
        this.consensus.shareAt(Math.min(all.count - 1, index + Math.floor((part * size) / all.size / 8))),
      );
      const share = taken.reduce((sum, own) => sum + own) / taken.length;
      return [at, y + height * (1 - share), size, height * share];
    });
    const [first, last] = [panels[0]!, panels.at(-1)!];
    const from = all.at(first.column + first.across.first);
    const to = Math.max(
      from + 2,
      all.at(last.column + Math.min(last.across.count, last.across.first + last.across.visible)),
    );
    return [
      { type: 'text', text: 'Overview', x: NAME_MARGIN, y: y + 13, size: 11, color: theme.muted },
      { type: 'boxes', boxes: [x, y, width, height], color: theme.grid, opacity: 0.5 },
      { type: 'boxes', boxes: bars, color: theme.muted, opacity: 0.45 },
      {
        type: 'lines',
        paths: [[from, y, to, y, to, y + height, from, y + height, from, y]],
        color: theme.accent,
        width: 2,
      },
    ];
  }
}
