// What the writers of alignments share.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, quoted } from '@egps/runtime/internal';
import { repeatedNames } from '../text/names.ts';

const ascii = new TextDecoder();

export function lettersOf(sequence: Uint8Array, from: number = 0, count: number = sequence.length): string {
  return ascii.decode(sequence.subarray(from, from + count));
}

export function inTens(letters: string): string {
  return letters.replace(/.{10}(?=.)/g, '$& ');
}

/** Each with spaces after it, to one width. */
export function padded(names: readonly string[], gap: number, least: number = 0): string[] {
  const width = names.reduce((widest, name) => Math.max(widest, name.length + gap), least);
  return names.map((name) => name.padEnd(width));
}

export function requireDistinct(names: readonly string[], format: string): void {
  const [repeated] = repeatedNames(names);
  if (repeated !== undefined)
    throw new InputError(`${format} needs names that differ, but two would be ${quoted(repeated)}`, {
      remedy: 'Rename one',
    });
}

export function warnOfRenaming(
  names: readonly string[],
  written: readonly string[],
  why: string,
  task: Task,
  shown: number = 3,
): void {
  const changes = names.flatMap((name, at) =>
    name === written[at] ? [] : `${JSON.stringify(name)} to ${JSON.stringify(written[at])}`,
  );
  if (changes.length === 0) return;
  task.onWarning?.(
    `${why}, so ${counted(changes.length, 'name')} changed: ${changes.slice(0, shown).join(', ')}${changes.length > shown ? ', …' : '.'}`,
  );
}

/** Names as single words that differ. What a format forbids becomes `_`, with a warning. */
export function wordNames(
  names: readonly string[],
  format: string,
  task: Task,
  forbidden: RegExp = /\s/g,
): string[] {
  const written = names.map((name) => name.replace(forbidden, '_') || '_');
  requireDistinct(written, format);
  warnOfRenaming(names, written, `${format} cannot hold every character in a name`, task);
  return written;
}

/** The rows in blocks of so many columns, with a blank line before each block. */
export function* inBlocks(
  columns: number,
  width: number,
  rows: number,
  lineAt: (row: number, from: number) => string,
): Generator<string> {
  for (let from = 0; from < columns; from += width)
    yield `\n${Array.from({ length: rows }, (_, row) => `${lineAt(row, from)}\n`).join('')}`;
}
