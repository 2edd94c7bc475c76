import { ticks } from 'd3-array';
import type { Mark } from '../scene/scene.ts';
import { sideLegendHeight, sideLegendMarks, sideLegendWidth } from '../scene/side-legend.ts';
import type { LegendBlock } from '../scene/side-legend.ts';
import { HALF_CAP_HEIGHT, shortNumber, textWidth } from '../scene/text.ts';
import type { Heatmap } from './prepared.ts';
import type { HeatmapView } from './view.ts';

const [SIZE, TITLE_ROOM, GAP, WIDEST_COLUMN, MOST_ENTRIES] = [11, 22, 14, 170, 13];

export interface Legend {
  width: number;
  height: number;
  /** How many annotations there was no room for. */
  omitted: number;
  marks(x: number, y: number, ink: string): Mark[];
}

export function scaleTitle({ log, logShift, transform, by }: HeatmapView): string {
  if (transform !== 'none')
    return `${by === 'rows' ? 'Row' : 'Column'} ${transform === 'box-cox' ? 'Box-Cox' : transform}`;
  if (log === null) return 'Value';
  return `${log === 'e' ? 'ln' : `log${log}`}(value${{ one: ' + 1', none: '', minimum: ' + |min| + 1' }[logShift]})`;
}

/** Round values, and an end where values lie beyond it. */
function ticksOf(
  { scale: { low, high }, spread }: Heatmap,
  height: number,
): [value: number, label: string][] {
  const digits = Math.min(12, 3 + Math.max(0, Math.floor(Math.log10(Math.max(-low, high) / (high - low)))));
  const ends: [number, string][] = [];
  if (spread.least < low) ends.push([low, `≤ ${shortNumber(low, digits)}`]);
  if (spread.most > high) ends.push([high, `≥ ${shortNumber(high, digits)}`]);
  const shown = height > SIZE + 1 ? ends : [];
  for (const value of ticks(low, high, Math.max(2, Math.min(6, height / 30))))
    if (shown.every(([other]) => (Math.abs(other - value) / (high - low)) * height > SIZE + 1))
      shown.push([value, shortNumber(value, 12)]);
  return shown;
}

function barLegend(heatmap: Heatmap, room: number): Omit<Legend, 'omitted'> {
  const { view, scale, spread } = heatmap;
  const below = 6 + (spread.hasMissing ? 20 : 0);
  const [width, height] = [
    view.legendSize[0],
    Math.round(Math.max(2, Math.min(view.legendSize[1], room - TITLE_ROOM - below))),
  ];
  const [title, labels] = [scaleTitle(view), ticksOf(heatmap, height)];
  const texts = [...labels.map(([, label]) => label), spread.hasMissing ? 'Missing' : ''];
  return {
    width: Math.max(
      textWidth(title, SIZE, { bold: true }),
      ...texts.map((text) => width + 6 + textWidth(text, SIZE)),
    ),
    height: TITLE_ROOM + height + below,
    marks(x, y, color) {
      const [top, { low, high }] = [y + TITLE_ROOM, scale];
      const text = (content: string, left: number, middle: number, bold?: boolean): Mark => ({
        type: 'text',
        text: content,
        x: left,
        y: middle + HALF_CAP_HEIGHT * SIZE,
        size: SIZE,
        color,
        bold,
      });
      const levelOf = (value: number): number => top + (height * (high - value)) / (high - low);
      const missing: Mark[] = [
        { type: 'boxes', boxes: [x, top + height + 12, width, 11], color: view.missingColor },
        text('Missing', x + width + 6, top + height + 17.5),
      ];
      return [
        text(title, x, y + 7.5, true),
        // Each step runs on under the next, so that no seam shows.
        ...Array.from({ length: height }, (_, step): Mark => ({
          type: 'boxes',
          boxes: [x, top + step, width, Math.min(2, height - step)],
          color: scale.palette[scale.codeOf(high - ((high - low) * (step + 0.5)) / height)]!,
        })),
        {
          type: 'lines',
          paths: labels.map(([value]) => [x + width, levelOf(value), x + width + 2.5, levelOf(value)]),
          color,
          width: 0.75,
        },
        ...labels.map(([value, label]) => text(label, x + width + 6, levelOf(value))),
        ...(spread.hasMissing ? missing : []),
      ];
    },
  };
}

/** In the middle, since long labels often differ only at their ends. */
function shortened(label: string): string {
  const letters = Array.from(label);
  let text = label;
  for (let kept = Math.min(40, letters.length); textWidth(text, SIZE) > WIDEST_COLUMN - 17; kept--)
    text = `${letters.slice(0, Math.floor(kept / 3)).join('')}…${letters.slice(Math.floor(kept / 3) - kept).join('')}`;
  return text;
}

/** The colour bar, and then the annotations' legends in as many columns as they need and the room allows. */
export function legendOf(heatmap: Heatmap, room: { width: number; height: number }): Legend {
  if (!heatmap.view.legend) return { width: 0, height: 0, omitted: 0, marks: () => [] };
  const bar = barLegend(heatmap, room.height);
  const columns = [
    {
      blocks: [] as LegendBlock[],
      top: bar.height + GAP / 2,
      bottom: bar.height + GAP / 2,
      width: bar.width,
    },
  ];
  const widthOfAll = (): number => columns.reduce((sum, { width }) => sum + width + GAP, -GAP);
  let omitted = 0;
  for (const { legend } of [...heatmap.columns.strips, ...heatmap.rows.strips]) {
    const block =
      'entries' in legend
        ? {
            ...legend,
            entries: legend.entries.map((entry, at) =>
              at < 40 ? { ...entry, label: shortened(entry.label) } : entry,
            ),
          }
        : legend;
    const [height, width] = [
      sideLegendHeight([block], MOST_ENTRIES) + 10,
      Math.min(WIDEST_COLUMN, sideLegendWidth([block])),
    ];
    let column = columns.find(
      ({ bottom, width: own }) =>
        bottom + height <= room.height + 10 && (width <= own || widthOfAll() + width - own <= room.width),
    );
    if (!column && widthOfAll() + GAP + width <= room.width && room.height > 60)
      columns.push((column = { blocks: [], top: 0, bottom: 0, width }));
    if (column)
      Object.assign(column, {
        blocks: [...column.blocks, block],
        bottom: column.bottom + height,
        width: Math.max(column.width, width),
      });
    else omitted++;
  }
  return {
    width: Math.ceil(widthOfAll()),
    height: Math.min(room.height, Math.max(...columns.map(({ bottom }) => bottom))),
    omitted,
    marks(x, y, ink) {
      let left = x - GAP;
      const others = columns.flatMap(({ blocks, top, bottom, width }) => {
        left += width + GAP;
        return sideLegendMarks(
          blocks,
          { x: left - width, y: y + top, width, height: Math.min(room.height, bottom) - top },
          ink,
        );
      });
      return [...bar.marks(x, y, ink), ...others];
    },
  };
}
