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
