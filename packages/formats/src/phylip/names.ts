import { firstWord } from '../alignment/rows.ts';

/** Splits a line into a name and the rest. */
export type Naming = (text: string) => [name: string, rest: string];

export const STRICT_NAME_LENGTH = 10;

/** The first word; PAML's, up to two spaces or a tab; and PHYLIP's own, of ten characters. */
export const NAMINGS: readonly Naming[] = [
  firstWord,
  (text) => {
    const [matched, name] = /^\s*(.*?)(?: {2}|\t|$)/.exec(text)!;
    return [name!.trim(), text.slice(matched.length)];
  },
  (text) => [text.slice(0, STRICT_NAME_LENGTH).trim(), text.slice(STRICT_NAME_LENGTH)],
];
