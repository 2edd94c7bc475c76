// The words around a figure of sets: its title, its values, and the caption that says what they count.
import { countedIn } from '@egps/omics/internal';
import { counted, grouped } from '@egps/runtime/internal';
import type { Mark, TextMark } from '../scene/scene.ts';
import { fitText, textWidth, wrapText } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import type { Comparison } from './comparison.ts';
import type { Screen, Target } from './drawing.ts';

export const MARGIN = 12;
const CAPTION_SIZE = 11;
export const CAPTION_LINE = 14;

const TITLE_SIZE = 16;
const TITLE_HEIGHT = 28;

function shortCount(count: number): string {
  const rounded = Number(count.toPrecision(count < 1e4 ? 4 : 2));
  const power = rounded < 1e4 ? 0 : Math.min(3, Math.floor(Math.log10(rounded) / 3));
  return `${rounded / 1000 ** power}${['', 'k', 'M', 'G'][power]}`;
}

export function percentOf(count: number, whole: number): string {
  const percent = count === 0 ? 0 : (100 * count) / whole;
  if (count === 0 || count === whole) return `${percent}%`;
  return percent < 0.05 ? '<0.1%' : percent >= 99.95 ? '>99.9%' : `${percent.toFixed(1)}%`;
}

export function valueText({ view, overlaps }: Comparison, count: number, isShort: boolean = false): string {
  if (view.values === 'none') return '';
  return view.values === 'percent'
    ? percentOf(count, overlaps.union)
    : (isShort ? shortCount : grouped)(count);
}

export function intersectionName({ names }: Comparison, sets: readonly number[]): string {
  return sets.map((set) => names[set]).join(' & ');
}

/** How to read the figure, and which sets it lacks. */
export function captionOf({ view, overlaps, names, shown }: Comparison): string[] {
  const hidden = names.filter((_, set) => !shown.includes(set));
  const some = hidden.slice(0, 4).map((name) => fitText(name, CAPTION_SIZE, 140));
  return [
    `${view.values === 'percent' ? 'Shares of the union' : 'Counts'} are exclusive: in these sets and in no other${hidden.length > 0 ? ' that is shown' : ''}.`,
    `The union has ${countedIn(overlaps, overlaps.union)}.`,
    ...(hidden.length > 0
      ? [
          `${counted(hidden.length, 'set is', 'sets are')} left out: ${some.join(', ')}${hidden.length > 4 ? ', …' : '.'}`,
        ]
      : []),
  ];
}

export function wrapCaption(sentences: readonly string[], width: number): string[] {
  return wrapText(sentences.join(' '), CAPTION_SIZE, width - 2 * MARGIN);
}

export function captionMarks(
  lines: readonly string[],
  width: number,
  top: number,
  color: string,
): TextMark[] {
  return lines.map((line, at) => ({
    type: 'text',
    text: fitText(line, CAPTION_SIZE, width - 2 * MARGIN),
    x: width / 2,
    y: top + CAPTION_SIZE + at * CAPTION_LINE,
    size: CAPTION_SIZE,
    color,
    anchor: 'middle',
  }));
}

export function titleOf(
  title: string,
  width: number,
  theme: Theme,
  screen: Screen | undefined,
): { marks: Mark[]; targets: Target[]; bottom: number } {
  const look = title
    ? { size: TITLE_SIZE, bold: true, color: theme.ink }
    : { size: CAPTION_SIZE, italic: true, color: theme.muted };
  const text = fitText(title || (screen?.placeholder ?? ''), look.size, width - 2 * MARGIN, look);
  if (!text) return { marks: [], targets: [], bottom: MARGIN };
  const across = textWidth(text, look.size, look);
  const box = { x: (width - across) / 2, y: MARGIN - 4, width: across, height: TITLE_HEIGHT - 4 };
  return {
    marks: [{ type: 'text', text, x: width / 2, y: MARGIN + 13, anchor: 'middle', ...look }],
    targets: [{ box, text: box }],
    bottom: MARGIN + TITLE_HEIGHT,
  };
}

/** For those who cannot see the figure. */
export function descriptionOf(comparison: Comparison): string {
  const { diagram, shown, overlaps } = comparison;
  const kind = { venn: 'Venn diagram', proportional: 'Area-proportional Venn diagram', upset: 'UpSet plot' }[
    diagram
  ];
  const largest = overlaps.intersections.toSorted((a, b) => b.count - a.count).slice(0, 7);
  const counts = largest.map(({ sets, count }) => `${intersectionName(comparison, sets)}: ${grouped(count)}`);
  return `${kind} of ${counted(shown.length, 'set')} with ${countedIn(overlaps, overlaps.union)}. The largest exclusive counts are ${counts.join('; ') || 'all 0'}.`;
}
