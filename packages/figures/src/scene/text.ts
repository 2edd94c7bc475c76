import type { TextMark } from './scene.ts';

/** All of these have the same widths, so text can be measured with no browser. */
export const FONT_FAMILY = "Arial, Helvetica, Arimo, 'Liberation Sans', sans-serif";

/** From the baseline to the middle of a capital, in ems. */
export const HALF_CAP_HEIGHT = 0.35;

/** Advance widths in thousandths of an em. */
const ADVANCES = new Map(
  Object.entries({
    191: "'",
    222: 'ijl',
    260: '|',
    278: ' !,./:;I[\\]ft',
    333: '()-`r{}',
    355: '"',
    389: '*',
    469: '^',
    500: 'Jcksvxyz',
    556: '#$0123456789?L_abdeghnopqu–θ',
    584: '+<=>~−≤≥',
    611: 'FTZ',
    667: '&ABEKPSVXY',
    722: 'CDHNRUw',
    778: 'GOQ',
    833: 'Mm',
    889: '%',
    944: 'W',
    1015: '@',
  }).flatMap(([advance, letters]) => Array.from(letters, (letter) => [letter, Number(advance)] as const)),
);

function advanceOf(letter: string): number {
  const known = ADVANCES.get(letter) ?? ADVANCES.get(letter.normalize('NFD')[0]!);
  // Other lower-case letters are at most about this wide; capitals and East Asian signs, one em.
  return known ?? (/\p{Ll}/u.test(letter) ? 700 : 1000);
}

export function textWidth(text: string, size: number): number {
  let total = 0;
  for (const letter of text) total += advanceOf(letter);
  return (total * size) / 1000;
}

/** A user's text on one line, shortened with an ellipsis if it is wider than `width`. */
export function fitText(given: string, size: number, width: number): string {
  const text = given.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
  if (textWidth(text, size) <= width + 1e-6) return text;
  let kept = '';
  let room = width - textWidth('…', size);
  for (const letter of text) {
    room -= textWidth(letter, size);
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
