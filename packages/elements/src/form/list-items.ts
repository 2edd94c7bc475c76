import { readOption } from '@egps/runtime/internal';
import type { OptionValue } from '@egps/runtime/internal';

/** The items of an option that is a list, or its text with commas. A form is drawn from it, so it never throws. */
export function itemsOf(given: OptionValue | undefined): readonly string[] | undefined {
  if (given === undefined) return undefined;
  try {
    return readOption('', { type: 'names', label: '', help: '' }, given) as string[];
  } catch {
    // Running says what is wrong.
    return [];
  }
}
