import type { Mark } from './scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from './text.ts';

export interface LegendEntry {
  label: string;
  color: string;
  dash?: number[];
  /** Whether it stands for filled cells, not for a line. */
  filled?: boolean;
}

/** An entry with its place in the legend. The last may be a count of those left out, with no colour. */
export interface LegendItem extends Partial<LegendEntry> {
  label: string;
  x: number;
  row: number;
}

export const LEGEND_ROW_HEIGHT = 16;

const SIZE = 11;
const KEY_WIDTH = 22;
const GAP = 14;
const MOST_ROWS = 4;

/** Fills rows from the left. */
export function arrangeLegend(entries: readonly LegendEntry[], width: number): LegendItem[] {
  const items: LegendItem[] = [];
  let [x, row] = [0, 0];
  for (const [index, entry] of entries.entries()) {
    const label = fitText(entry.label, SIZE, width - KEY_WIDTH);
    const needed = KEY_WIDTH + textWidth(label, SIZE);
    if (x > 0 && x + needed > width) [x, row] = [0, row + 1];
    const more = `and ${entries.length - index} more`;
    const reserved = index === entries.length - 1 ? 0 : GAP + textWidth(more, SIZE);
    if (row === MOST_ROWS - 1 && x + needed + reserved > width) return [...items, { label: more, x, row }];
    items.push({ ...entry, label, x, row });
    x += needed + GAP;
  }
  return items;
}

export function legendHeight(items: readonly LegendItem[]): number {
  return ((items.at(-1)?.row ?? -1) + 1) * LEGEND_ROW_HEIGHT;
}

export function legendMarks(items: readonly LegendItem[], left: number, top: number, ink: string): Mark[] {
  return items.flatMap(({ label, color, dash, filled, x, row }): Mark[] => {
    const middle = top + (row + 0.5) * LEGEND_ROW_HEIGHT;
    const text = {
      type: 'text',
      text: label,
      y: middle + HALF_CAP_HEIGHT * SIZE,
      size: SIZE,
      color: ink,
    } as const;
    if (!color) return [{ ...text, x: left + x }];
    if (filled)
      return [
        { type: 'boxes', boxes: [left + x + 4, middle - 6, 12, 12], color },
        { ...text, x: left + x + KEY_WIDTH },
      ];
    const key = [left + x + 1, middle, left + x + KEY_WIDTH - 6, middle];
    return [
      { type: 'lines', paths: [key], color, ...(dash ? { dash, width: 1 } : { width: 2.5 }) },
      { ...text, x: left + x + KEY_WIDTH },
    ];
  });
}
