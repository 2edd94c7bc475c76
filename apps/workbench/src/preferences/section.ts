import type { OptionDescription } from '@egps/runtime';

export interface Section {
  /** Stored preferences are named `id.key`. Those of `scan` become the `options` of `<egps-scan>`, and so on. */
  id: string;
  title: string;
  options: Readonly<Record<string, OptionDescription>>;
}

export function some(options: Section['options'], ...keys: string[]): Section['options'] {
  return Object.fromEntries(keys.map((key) => [key, options[key]!]));
}
