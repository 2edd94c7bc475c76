import { UsageError } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { isBoolean, isIndex, isText, listOf, recordOf } from '../checks.ts';
import type { Scene, TextMark } from '../scene/scene.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame } from '../scene/theme.ts';
import { columnAt, runsIn } from './cells.ts';
import type { TextView } from './view.ts';

/** A text, or some of a large one, and the page of it that was on show. */
export interface TextExcerpt {
  name: string;
  text: string;
  /** Whether `text` is all of it. */
  whole: boolean;
  /** The rows as far as they were seen. Those that start a line have its number, from 1, if it was known. */
  page: readonly { text: string; line?: number | undefined }[];
}

/** Of the monospaced font, in ems. */
const CELL_WIDTH = 0.6;
const ROW_HEIGHT = 1.45;
const MARGIN = 12;

const isExcerpt = recordOf({
  name: isText,
  text: isText,
  whole: isBoolean,
  page: listOf(recordOf({ text: isText }, { line: isIndex })),
});

export function checkTextExcerpt(data: unknown): TextExcerpt {
  if (!isExcerpt(data)) throw new UsageError('A text needs "name", "text", "whole" and a "page" of rows.');
  return data as TextExcerpt;
}

export function drawTextPage(
  { name, page }: TextExcerpt,
  { fontSize: size, tabSize }: TextView,
  { theme = PAPER }: Partial<Frame> = {},
): Scene {
  const numbers = page.map(({ line }) => (line === undefined ? '' : grouped(line)));
  const gutter = numbers.reduce((most, { length }) => Math.max(most, length), 0) + 2;
  const columns = page.reduce((most, { text }) => Math.max(most, columnAt(text, text.length, tabSize)), 1);
  const marks = page.flatMap(({ text }, row) => {
    const mark = (letters: string, column: number, color: string): TextMark => ({
      type: 'text',
      font: 'mono',
      text: letters,
      x: MARGIN + column * CELL_WIDTH * size,
      y: MARGIN + (row * ROW_HEIGHT + 1) * size,
      size,
      color,
    });
    // SVG would close up a run of spaces, so the words between them are placed one by one.
    const words = runsIn(text, 0, Infinity, tabSize).flatMap((run) =>
      Array.from(run.text.matchAll(/[^ ]+(?: [^ ]+)*/g), (word) =>
        mark(word[0], gutter + run.column + word.index, theme.ink),
      ),
    );
    const number = numbers[row]!;
    return number ? [mark(number, gutter - 2 - number.length, theme.muted), ...words] : words;
  });
  return {
    width: Math.ceil(2 * MARGIN + (gutter + columns) * CELL_WIDTH * size),
    height: Math.ceil(2 * MARGIN + page.length * ROW_HEIGHT * size),
    description: `${counted(page.length, 'row')} of ${name}`,
    background: theme.background,
    layers: [{ marks }],
  };
}
