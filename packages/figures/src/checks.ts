// Tests of values that come from a file or a page.

export type Test = (value: unknown) => boolean;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

export function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean';
}

export function isWithin(value: unknown, least: number, most: number): boolean {
  return typeof value === 'number' && value >= least && value <= most;
}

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
