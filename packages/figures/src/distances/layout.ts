import { distanceBetween } from '@egps/formats';
import { counted } from '@egps/runtime/internal';
import { ticks } from 'd3-array';
import { interpolateViridis } from 'd3-scale-chromatic';
import { cellsMark } from '../scene/cells.ts';
import { GridAxis, thumbOf } from '../scene/grid-axis.ts';
import type { Stripe } from '../scene/grid-axis.ts';
import type { Mark, Scene } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, label, shortNumber, textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import type { DistanceData } from './data.ts';
import type { DistancesView } from './view.ts';

export interface DistancesDrawing {
  scene: Scene;
  across: GridAxis;
  down: GridAxis;
}

const [SIZE, LEAST_SIZE, ROW_HEIGHT, MARGIN, THUMB_ROOM, KEY_WIDTH, FILLING] = [12, 7, 20, 8, 14, 70, 40];
const SHADES = Array.from({ length: 48 }, (_, at) => interpolateViridis((at + 0.5) / 48));
const UNDEFINED_COLOR = '#bbbbbb';
const MOST_IN_TABLE = 150;

export class DistancesLayout {
  readonly data: DistanceData;
  readonly #largest: number;
  readonly #nameWidth: number;

  constructor(data: DistanceData) {
    this.data = data;
    let largest = 0;
    for (let at = 0; at < data.values.length; at++)
      if (data.values[at]! > largest) largest = data.values[at]!;
    this.#largest = largest || 1;
    this.#nameWidth = data.names.reduce(
      (widest, name) => Math.max(widest, textWidth(name.slice(0, 80), SIZE)),
      0,
    );
  }

  /** All of it. A table of more than 150 taxa would fit no page, and becomes a heat map. */
  figure(given: DistancesView, { width = 900, theme }: Partial<Frame>): Scene {
    const count = this.data.names.length;
    const view = {
      ...given,
      left: 0,
      top: 0,
      cell: 0,
      mode: count > MOST_IN_TABLE ? 'heatmap' : given.mode,
    } as const;
    const room =
      view.mode === 'table'
        ? { width: 1e5, height: 1e5 }
        : { width: Math.max(width, Math.min(2400, 12 * count + 400)), height: 1e5 };
    const { scene, across, down } = this.draw(view, { ...room, theme });
    return {
      ...scene,
      width: across.end + MARGIN + (view.mode === 'table' ? 0 : KEY_WIDTH),
      height: down.end + MARGIN,
    };
  }

  draw(view: DistancesView, { width, height, theme = PAPER }: Frame): DistancesDrawing {
    const { names, errors } = this.data;
    const isTable = view.mode === 'table';
    const numberWidth = isTable ? textWidth(String(names.length), SIZE) + MARGIN : 0;
    const [across, down] = this.#axes(view, width, height, numberWidth);
    const size = Math.min(SIZE, 0.9 * down.size);
    const [columns, rows] = [across.stripes(undefined, undefined, 3), down.stripes(undefined, undefined, 3)];
    const isNamed = size >= LEAST_SIZE;
    const rowNames = (isNamed ? rows : []).flatMap(({ index, at, size: own }) => [
      ...(isTable ? [label(String(index + 1), numberWidth, at + own / 2, size, theme.muted, 'end')] : []),
      label(
        fitText(names[index]!, size, across.start - numberWidth - 2 * MARGIN),
        isTable ? numberWidth + MARGIN : across.start - MARGIN,
        at + own / 2,
        size,
        theme.ink,
        isTable ? 'start' : 'end',
      ),
    ]);
    // A number that is cut off would read as another.
    const whole = columns.filter(
      ({ at, size: own }) => at + MARGIN >= across.start && at + own - MARGIN <= across.end,
    );
    const columnNames = (isTable ? whole : isNamed ? columns : []).map(({ index, at, size: own }): Mark => {
      if (isTable)
        return label(
          String(index + 1),
          at + own - MARGIN,
          down.start - ROW_HEIGHT / 2,
          SIZE,
          theme.muted,
          'end',
        );
      return {
        type: 'text',
        text: fitText(names[index]!, size, down.start - 2 * MARGIN),
        x: at + own / 2 + HALF_CAP_HEIGHT * size,
        y: down.start - MARGIN,
        size,
        color: theme.ink,
        angle: -90,
      };
    });
    const [wide, high] = [across.end - across.start, down.end - down.start];
    const [x, y] = [thumbOf(across), thumbOf(down)];
    const thumbs = [...(x ? [x[0], height - 8, x[1], 5] : []), ...(y ? [width - 8, y[0], 5, y[1]] : [])];
    const caption = errors
      ? [
          label('Distances', MARGIN, MARGIN + 4, 11, theme.ink),
          label('Standard errors', MARGIN + 58, MARGIN + 4, 11, theme.accent),
        ]
      : [];
    const layers = [
      {
        clip: { x: 0, y: down.start, width: across.start, height: high },
        marks: rowNames,
      },
      {
        clip: { x: across.start, y: 0, width: wide, height: down.start },
        marks: columnNames,
      },
      {
        clip: { x: across.start, y: down.start, width: wide, height: high },
        marks: isTable ? this.#numbers(whole, rows, across.end, view, theme) : this.#shades(columns, rows),
      },
      {
        marks: [
          ...(isTable ? caption : this.#key(across.end + 12, down, theme)),
          { type: 'boxes', boxes: thumbs, color: theme.muted, opacity: 0.6 } as const,
        ],
      },
    ];
    return {
      scene: {
        width,
        height,
        description: `Distances between ${counted(names.length, 'taxon', 'taxa')}`,
        background: theme.background,
        layers,
      },
      across,
      down,
    };
  }

  #axes(
    { mode, decimals, cell, left, top }: DistancesView,
    width: number,
    height: number,
    numberWidth: number,
  ): [GridAxis, GridAxis] {
    const count = this.data.names.length;
    const names = Math.ceil(Math.min(this.#nameWidth, 260, 0.28 * width) + 2 * MARGIN);
    if (mode === 'table') {
      const [start, header] = [names + numberWidth, MARGIN + ROW_HEIGHT + (this.data.errors ? 12 : 0)];
      const each = Math.ceil(
        Math.max(textWidth(this.#largest.toFixed(decimals), SIZE), numberWidth, 18) + 2 * MARGIN,
      );
      return [
        new GridAxis(count, [start, width - start - THUMB_ROOM], each, left, 0),
        new GridAxis(count, [header, height - header - THUMB_ROOM], ROW_HEIGHT, top, 0),
      ];
    }
    const header = Math.min(names, Math.ceil(0.25 * height));
    const rooms = [width - names - KEY_WIDTH - THUMB_ROOM, height - header - THUMB_ROOM] as const;
    const side = Math.max(cell, Math.min(FILLING, Math.max(1, Math.min(...rooms)) / count));
    return [
      new GridAxis(count, [names, rooms[0]], side, left, 0),
      new GridAxis(count, [header, rooms[1]], side, top, 0),
    ];
  }

  #numbers(
    columns: Stripe[],
    rows: Stripe[],
    right: number,
    { triangle, decimals }: DistancesView,
    theme: Theme,
  ): Mark[] {
    const { names, errors } = this.data;
    const lines = rows.map(({ at }) => [0, at + 0.5, right, at + 0.5]);
    const marks: Mark[] = [{ type: 'lines', paths: lines, color: theme.grid, width: 1 }];
    for (const row of rows) {
      for (const { index, at, size } of columns) {
        const isDistance = index < row.index === (triangle === 'lower');
        if (index === row.index || (!isDistance && !errors)) continue;
        const value = distanceBetween(isDistance ? this.data : { names, values: errors! }, row.index, index);
        marks.push(
          label(
            Number.isNaN(value) ? 'NA' : value.toFixed(decimals),
            at + size - MARGIN,
            row.at + row.size / 2,
            SIZE,
            isDistance ? theme.ink : theme.accent,
            'end',
          ),
        );
      }
    }
    return marks;
  }

  #shades(columns: Stripe[], rows: Stripe[]): Mark[] {
    const shadeAt = (row: number, column: number): number => {
      const share = Math.max(0, distanceBetween(this.data, row, column)) / this.#largest;
      return Number.isNaN(share)
        ? SHADES.length
        : Math.min(SHADES.length - 1, Math.floor(share * SHADES.length));
    };
    return [cellsMark(columns, rows, [...SHADES, UNDEFINED_COLOR], shadeAt)];
  }

  #key(x: number, down: GridAxis, { ink }: Theme): Mark[] {
    const [top, height] = [down.start + 18, Math.max(40, Math.min(144, down.end - down.start - 24))];
    const step = height / SHADES.length;
    return [
      label('Distance', x, down.start + 6, 11, ink),
      ...SHADES.map((color, at): Mark => ({
        type: 'boxes',
        boxes: [x, top + height - (at + 1) * step, 12, step + 0.5],
        color,
      })),
      ...ticks(0, this.#largest, height < 100 ? 2 : 4).map((value) =>
        label(shortNumber(value), x + 16, top + height * (1 - value / this.#largest), 10, ink),
      ),
    ];
  }
}
