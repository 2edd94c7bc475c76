import type { Choice, OptionDescription } from './analysis.ts';
import { UsageError } from './errors.ts';
import { formatSize, parseSize } from './size.ts';
import { quoted } from './wording.ts';

interface SampleSet {
  name: string;
  samples: readonly string[];
}

export type OptionValue = number | string | boolean | readonly string[] | readonly SampleSet[];

/** Splits at commas; `\,` is a comma inside a name. */
function splitList(text: string): string[] {
  const items = text.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ',').trim());
  return items.filter(Boolean);
}

function joinList(items: readonly string[]): string {
  return items.map((item) => item.replaceAll(',', '\\,')).join(',');
}

function choose(name: string, text: string, allowed: readonly { value: string }[], pattern?: RegExp): string {
  const value = text.trim().toLowerCase();
  if (allowed.some((choice) => choice.value === value) || pattern?.test(value)) return value;
  const values = allowed.map((choice) => choice.value).join(', ');
  throw new UsageError(`${name} cannot be ${quoted(text)}. Choose from ${values}.`);
}

function readNumber(name: string, text: string, option: OptionDescription & { type: 'number' }): number {
  const { min = -Infinity, max = Infinity, whole } = option;
  // Commas group the thousands of a whole number; in any other they might be a decimal mark.
  const digits = whole && /^\s*[1-9]\d{0,2}(,\d{3})+\s*$/.test(text) ? text.replaceAll(',', '') : text;
  const value = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(digits) ? Number(digits) : NaN;
  if (value >= min && value <= max && (whole ? Number.isSafeInteger(value) : Number.isFinite(value)))
    return value;
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of ${min} or more` : '';
  const mark = !whole && text.includes(',') ? ', with a point as its decimal mark' : '';
  throw new UsageError(
    `${name} cannot be ${quoted(text)}. Give a ${whole ? 'whole ' : ''}number${range}${mark}.`,
  );
}

function readNames(name: string, given: unknown): readonly string[] {
  if (Array.isArray(given) && given.every((item) => typeof item === 'string')) return given;
  throw new UsageError(`${name} must be a list of names.`);
}

function readSampleSet(name: string, given: unknown): SampleSet {
  if (typeof given !== 'string') {
    const set = (given ?? {}) as Partial<SampleSet>;
    if (typeof set.name !== 'string') throw new UsageError(`Each of ${name} needs a name and samples.`);
    return { name: set.name, samples: readNames(`The samples of ${quoted(set.name)}`, set.samples) };
  }
  const [, setName, list] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
  if (setName && list) return { name: setName, samples: splitList(list) };
  throw new UsageError(`${name} cannot be ${quoted(given)}. Give a name and samples, as in North=s1,s2,s3.`);
}

/** Checks a value, typed by a user or passed by a program. `name` is what errors call the option. */
export function readOption(name: string, option: OptionDescription, given: OptionValue): OptionValue {
  const text = typeof given === 'object' ? JSON.stringify(given) : String(given);
  switch (option.type) {
    case 'size': {
      const bases = option.zero && text.trim() === '0' ? 0 : parseSize(text);
      if (bases !== undefined) return bases;
      throw new UsageError(
        `${name} cannot be ${quoted(text)}. Give a whole number of bases, such as 500, 10kb or 1.5Mb.`,
      );
    }
    case 'number':
      return readNumber(name, text, option);
    case 'switch':
      if (typeof given === 'boolean') return given;
      throw new UsageError(`${name} must be true or false.`);
    case 'text':
      return text.trim();
    case 'choice':
      return choose(name, text, option.choices, option.pattern);
    case 'sample-sets':
      return (typeof given === 'object' ? [given].flat() : [text]).map((set) => readSampleSet(name, set));
    case 'choices':
    case 'names': {
      const items = typeof given === 'object' ? readNames(name, given) : splitList(text);
      if (items.length === 0) throw new UsageError(`${name} needs at least one value.`);
      return [
        ...new Set(option.type === 'names' ? items : items.map((item) => choose(name, item, option.choices))),
      ];
    }
  }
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
    if (value !== undefined && value !== false) resolved[key] = readOption(nameOf(key), option, value);
  }
  return resolved;
}

export function flagOf(key: string, option: OptionDescription): string {
  return `--${option.flag ?? key}`;
}

/** A value as a user would type it. */
export function formatOption(option: OptionDescription, value: OptionValue): string {
  if (typeof value === 'object') return joinList(value as string[]);
  return option.type === 'size' && typeof value === 'number' ? formatSize(value) : String(value);
}

/** The words that give a checked value on a command line. */
export function optionWords(key: string, option: OptionDescription, value: OptionValue): string[] {
  if (option.type === 'text' && option.positional) return [value as string];
  const flag = flagOf(key, option);
  if (option.type === 'switch') return [flag];
  if (option.type !== 'sample-sets') return [flag, formatOption(option, value)];
  return (value as SampleSet[]).flatMap(({ name, samples }) => [flag, `${name}=${joinList(samples)}`]);
}

/** From the label of each value, or from values that are their own labels. */
export function choicesOf(labels: Readonly<Record<string, string>> | readonly string[]): Choice[] {
  return Object.entries(labels).map(([key, label]) => ({
    value: Array.isArray(labels) ? label : key,
    label,
  }));
}
