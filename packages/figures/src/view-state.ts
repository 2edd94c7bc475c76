import { UsageError } from '@egps/runtime';

/** For each setting: its default, its test, and what the test wants, in words. */
export type ViewRules<View> = {
  [Key in keyof View]-?: [fallback: View[Key], isValid: (value: unknown) => boolean, wanted: string];
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

/** A whole view from part of one. */
export function completeView<View>(rules: ViewRules<View>, given: unknown): View {
  if (!isRecord(given)) throw new UsageError('A view must be an object.');
  const entries = Object.entries<ViewRules<View>[keyof View]>(rules).map(
    ([key, [fallback, isValid, wanted]]) => {
      const value = given[key];
      if (value === undefined || value === null) return [key, fallback];
      if (!isValid(value)) throw new UsageError(`The view's "${key}" must be ${wanted}.`);
      return [key, structuredClone(value)];
    },
  );
  return Object.fromEntries(entries) as View;
}

export function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean';
}

export function isWithin(value: unknown, least: number, most: number): boolean {
  return typeof value === 'number' && value >= least && value <= most;
}

export type Test = (value: unknown) => boolean;

export function isColor(value: unknown): boolean {
  return typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);
}

export function isText(value: unknown): boolean {
  return typeof value === 'string';
}

export function isIndex(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}

export function within(least: number, most: number): Test {
  return (value) => isWithin(value, least, most);
}

export function among(choices: readonly unknown[]): Test {
  return (value) => choices.includes(value);
}

export function listOf(isItem: Test, length?: number): Test {
  return (value) => Array.isArray(value) && value.length === (length ?? value.length) && value.every(isItem);
}

/** An object with all the `required` fields, any of the `optional`, and no other. */
export function recordOf(required: Record<string, Test>, optional: Record<string, Test> = {}): Test {
  return (value) =>
    isRecord(value) &&
    Object.entries(required).every(([key, test]) => test(value[key])) &&
    Object.entries(value).every(
      ([key, own]) =>
        Object.hasOwn(required, key) ||
        own === undefined ||
        (Object.hasOwn(optional, key) && optional[key]!(own)),
    );
}

/** The rule of a setting that is one of some words, by default the first. */
export function choiceRule<Choice extends string>(choices: readonly Choice[]): [Choice, Test, string] {
  return [choices[0]!, among(choices), `one of ${choices.join(', ')}`];
}

export function switchRule(fallback: boolean): [boolean, Test, string] {
  return [fallback, isBoolean, 'true or false'];
}
