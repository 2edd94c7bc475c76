import { grouped } from '@egps/runtime/internal';
import type { Box, Mark, TextMark } from './scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from './text.ts';

/** A legend of classes, or of a scale that runs through `ramp`. */
export type LegendBlock = { title: string } & (
  | { entries: readonly { label: string; color: string }[]; round?: boolean }
  | { ramp: readonly string[]; ends: [low: string, high: string]; width?: number }
);

const SIZE = 11;
const ROW = 15;
const GAP = 10;
const KEY = 16;
const RAMP_WIDTH = 96;
const MOST_ENTRIES = 40;
const TITLE = { bold: true };

function blockWidth(block: LegendBlock): number {
  if ('ramp' in block) return Math.max(RAMP_WIDTH, textWidth(block.ends.join('  '), SIZE));
  const labels = block.entries.slice(0, MOST_ENTRIES).map(({ label }) => label);
  if (block.entries.length > 8) labels.push('and 1,000 more');
  return KEY + Math.max(0, ...labels.map((label) => textWidth(label, SIZE)));
}

export function sideLegendWidth(blocks: readonly LegendBlock[]): number {
  return Math.max(
    0,
    ...blocks.map((block) => Math.max(blockWidth(block), textWidth(block.title, SIZE, TITLE))),
  );
}

function rowsOf(block: LegendBlock, most: number): number {
  return 1 + ('ramp' in block ? 2 : Math.min(most, block.entries.length));
}

/** With up to `most` entries in each. */
export function sideLegendHeight(blocks: readonly LegendBlock[], most: number): number {
  return blocks.reduce((sum, block) => sum + rowsOf(block, most) * ROW + GAP, -GAP);
}

/** One below the other. Long lists are cut short until all fit, and say how many entries they leave out. */
export function sideLegendMarks(blocks: readonly LegendBlock[], box: Box, color: string): Mark[] {
  let most = MOST_ENTRIES;
  while (most > 3 && sideLegendHeight(blocks, most) > box.height) most--;
  const marks: Mark[] = [];
  let top = box.y;
  const line = (given: string, row: number, indent: number = 0, look: Partial<TextMark> = {}): void => {
    const text = fitText(given, SIZE, look.anchor ? indent : box.width - indent, look);
    marks.push({
      type: 'text',
      text,
      x: box.x + indent,
      y: top + (row + 0.5) * ROW + HALF_CAP_HEIGHT * SIZE,
      size: SIZE,
      color,
      ...look,
    });
  };
  for (const block of blocks) {
    if (top + rowsOf(block, most) * ROW > box.y + box.height) break;
    line(block.title, 0, 0, TITLE);
    if ('ramp' in block) {
      const width = Math.min(box.width, block.width ?? blockWidth(block));
      const step = width / block.ramp.length;
      // Each step runs on under the next, so that no seam shows.
      for (const [at, shade] of block.ramp.entries())
        marks.push({
          type: 'boxes',
          boxes: [box.x + at * step, top + ROW + 2, Math.min(2 * step, width - at * step), 10],
          color: shade,
        });
      if (textWidth(block.ends.join('  '), SIZE) > width + 1e-6) line(block.ends.join(' to '), 2);
      else {
        line(block.ends[0], 2);
        line(block.ends[1], 2, width, { anchor: 'end' });
      }
    } else {
      const shown = block.entries.length > most ? most - 1 : block.entries.length;
      for (const [at, entry] of block.entries.slice(0, shown).entries()) {
        const middle = top + (at + 1.5) * ROW;
        marks.push(
          block.round
            ? { type: 'dots', centres: [box.x + 5, middle], radius: 4, color: entry.color }
            : { type: 'boxes', boxes: [box.x, middle - 5.5, 11, 11], color: entry.color },
        );
        line(entry.label, at + 1, KEY);
      }
      if (shown < block.entries.length) line(`and ${grouped(block.entries.length - shown)} more`, shown + 1);
    }
    top += rowsOf(block, most) * ROW + GAP;
  }
  return marks;
}
