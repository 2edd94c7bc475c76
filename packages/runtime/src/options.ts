import type { OptionDescription } from './analysis.ts';
import { UsageError } from './errors.ts';
import { formatSize, parseSize } from './size.ts';
import { quoted } from './wording.ts';

export type OptionValue = number | string | readonly string[];

/** Splits at commas; `\,` is a comma inside a name. */
function splitList(text: string): string[] {
  const items = text.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ',').trim());
  return items.filter(Boolean);
}

function choose(name: string, text: string, allowed: readonly { value: string }[], pattern?: RegExp): string {
  const value = text.trim().toLowerCase();
  if (allowed.some((choice) => choice.value === value) || pattern?.test(value)) return value;
  const values = allowed.map((choice) => choice.value).join(', ');
  throw new UsageError(`${name} cannot be ${quoted(text)}. Choose from ${values}.`);
}

/** Checks a value, typed by a user or passed by a program. `name` is what errors call the option. */
export function readOption(name: string, option: OptionDescription, given: OptionValue): OptionValue {
  if (option.type === 'size') {
    const bases = parseSize(String(given));
    if (bases !== undefined) return bases;
    throw new UsageError(
      `${name} cannot be ${quoted(String(given))}. Give a whole number of bases, such as 500, 10kb or 1.5Mb.`,
    );
  }
  if (option.type === 'choice') return choose(name, String(given), option.choices, option.pattern);
  const items = typeof given === 'object' ? given : splitList(String(given));
  if (items.length === 0) throw new UsageError(`${name} needs at least one value.`);
  const values = option.type === 'names' ? items : items.map((item) => choose(name, item, option.choices));
  return [...new Set(values)];
}

/** Checks the given options against their descriptions, and fills in the defaults. */
export function resolveOptions(
  descriptions: Readonly<Record<string, OptionDescription>>,
  given: object,
  nameOf: (key: string) => string = (key) => key,
): Record<string, OptionValue> {
  const values = given as Record<string, OptionValue | undefined>;
  const resolved: Record<string, OptionValue> = {};
  for (const [key, option] of Object.entries(descriptions)) {
    const value = values[key] ?? option.default;
    if (value !== undefined) resolved[key] = readOption(nameOf(key), option, value);
  }
  return resolved;
}

/** A value as a user would type it. */
export function formatOption(option: OptionDescription, value: OptionValue): string {
  if (typeof value === 'object') return value.map((item) => item.replaceAll(',', '\\,')).join(',');
  return option.type === 'size' && typeof value === 'number' ? formatSize(value) : String(value);
}
