import { ADVANCES } from './advances.ts';
import type { Face, Font, TextMark } from './scene.ts';

/** Those of one list have the same widths, so text can be measured with no browser. */
export const FONT_FAMILIES: Record<Font, string> = {
  sans: "Arial, Helvetica, Arimo, 'Liberation Sans', sans-serif",
  serif: "'Times New Roman', Times, Tinos, 'Liberation Serif', serif",
  mono: "'Courier New', Cousine, 'Liberation Mono', monospace",
};

/** From the baseline to the middle of a capital, in ems. */
export const HALF_CAP_HEIGHT = 0.35;

/** Signs beyond ASCII that figures use, each with one of its width. */
const ALIKE: Record<string, string> = { '–': '0', θ: '0', '−': '+', '≤': '+', '≥': '+' };

/** 0 is regular; bold adds 1, and italic 2. */
export function variantOf({ bold, italic }: Face): number {
  return (bold ? 1 : 0) + (italic ? 2 : 0);
}

export function faceName(face: Face): string {
  return `${face.font ?? 'sans'}${variantOf(face)}`;
}

export function textWidth(text: string, size: number, face: Face = {}): number {
  const advances = ADVANCES[face.font ?? 'sans'][variantOf(face)]!;
  let total = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 32 && code < 127) total += advances[code - 32]!;
    else {
      const letter = text[at]!;
      // Other lower-case letters are at most about this wide; capitals and East Asian signs, one em.
      total +=
        advances[(ALIKE[letter] ?? letter.normalize('NFD')).charCodeAt(0) - 32] ??
        (/\p{Ll}/u.test(letter) ? 700 : 1000);
    }
  }
  return (total * size) / 1000;
}

export function oneLine(text: string): string {
  return text.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
}

/** A user's text on one line, shortened with an ellipsis if it is wider than `width`. */
export function fitText(given: string, size: number, width: number, face: Face = {}): string {
  const text = oneLine(given);
  if (textWidth(text, size, face) <= width + 1e-6) return text;
  let kept = '';
  let room = width - textWidth('…', size, face);
  for (const letter of text) {
    room -= textWidth(letter, size, face);
    if (room < 0) break;
    kept += letter;
  }
  return kept && `${kept}…`;
}

/** A title that reads upward, centred on `y`. In `title`, `_{…}` is a subscript. */
export function uprightTitle(title: string, at: Pick<TextMark, 'x' | 'y' | 'size' | 'color'>): TextMark[] {
  const runs = title
    .split(/_\{(.*?)\}/)
    .map((text, index) => ({ text, size: index % 2 ? 0.75 * at.size : at.size, drop: index % 2 ? 3 : 0 }))
    .filter(({ text }) => text !== '');
  let y = at.y + runs.reduce((sum, { text, size }) => sum + textWidth(text, size), 0) / 2;
  return runs.map(({ text, size, drop }) => {
    const mark: TextMark = { type: 'text', text, size, color: at.color, x: at.x + drop, y, angle: -90 };
    y -= textWidth(text, size);
    return mark;
  });
}

export function shortNumber(value: number, digits: number = 4): string {
  return Number.isNaN(value) ? 'NA' : String(Number(value.toPrecision(digits))).replace(/^-/, '−');
}

/** Level text with the middle of its capitals at `middle`. */
export function label(
  text: string,
  x: number,
  middle: number,
  size: number,
  color: string,
  anchor: TextMark['anchor'] = 'start',
): TextMark {
  return { type: 'text', text, x, y: middle + HALF_CAP_HEIGHT * size, size, color, anchor };
}

/** Lines that break at spaces. A word that is wider than `width` has a line to itself. */
export function wrapText(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
