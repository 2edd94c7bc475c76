import { UsageError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import { among, isBoolean, isColor, isRecord, isWithin } from './checks.ts';
import type { Test } from './checks.ts';
import { isSpan, WHOLE } from './span.ts';
import type { Span } from './span.ts';

/** A setting's default, its test, and what the test wants, in words. */
type Rule<Value> = [fallback: Value, isValid: Test, wanted: string];

export type ViewRules<View> = {
  [Key in keyof View]-?: Rule<View[Key]>;
};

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

/** The rule of a setting that is one of some words, by default the first. */
export function choiceRule<Choice extends string>(choices: readonly Choice[]): Rule<Choice> {
  return [choices[0]!, among(choices), `one of ${choices.join(', ')}`];
}

export function switchRule(fallback: boolean): Rule<boolean> {
  return [fallback, isBoolean, 'true or false'];
}

const rangeText = (least: number, most: number): string =>
  most === Infinity ? `of ${least} or more` : `from ${least} to ${most >= 1000 ? grouped(most) : most}`;

export function numberRule<Fallback extends number | null>(
  fallback: Fallback,
  least: number,
  most: number = Infinity,
): Rule<Fallback> {
  return [
    fallback,
    (value) => Number.isFinite(value) && isWithin(value, least, most),
    `a number ${rangeText(least, most)}`,
  ];
}

export function wholeRule<Fallback extends number | null>(
  fallback: Fallback,
  least: number = 0,
  most: number = Infinity,
): Rule<Fallback> {
  return [
    fallback,
    (value) => Number.isInteger(value) && isWithin(value, least, most),
    `a whole number ${rangeText(least, most)}`,
  ];
}

export function colorRule<Fallback extends string | null>(fallback: Fallback): Rule<Fallback> {
  return [fallback, isColor, 'a colour as #rrggbb'];
}

export const SPAN_RULE: Rule<Span> = [WHOLE, isSpan, 'two rising numbers from 0 to 1'];
