import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';

/** A flag that is one of some words. Left out, it means the first, or what the file says. */
export function choiceFlag(
  group: string,
  label: string,
  help: string,
  values: readonly string[],
): OptionDescription {
  return {
    type: 'choice',
    group,
    label,
    help,
    choices: choicesOf(values),
    whenAbsent: values[0]!,
  };
}

/** An analysis's options as flags with no defaults, which would override those of a saved view. */
export function withoutDefaults(
  group: string,
  options: Record<string, OptionDescription>,
): Record<string, OptionDescription> {
  return Object.fromEntries(
    Object.entries(options).map(([key, { default: usual, ...option }]) => [
      key,
      { ...option, group, ...(usual !== undefined && { whenAbsent: String(usual) }) },
    ]),
  );
}

/** Those that have a value, to lay over a view. */
export function onlyGiven(flags: object): object {
  return Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
}
