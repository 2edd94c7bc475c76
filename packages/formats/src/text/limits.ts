// How much text is held at once. docs/formats.md states these.
import { InputError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';

/** A little under the longest string that JavaScript engines make. */
export const MAX_TEXT_BYTES = 500e6;
export const MAX_TEXT_LINES = 10e6;
const MAX_LINE_BYTES = 256e6;

export function checkLineLength(bytes: number, file: string, most: number = MAX_LINE_BYTES): void {
  if (bytes > most) throw new InputError(`it has a line of more than ${grouped(most / 1e6)} MB`, { file });
}

export function tooMuchText(amount: string, file: string): InputError {
  return new InputError(`it holds more than ${amount} of text, too much for its format`, { file });
}
