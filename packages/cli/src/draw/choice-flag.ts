import type { OptionDescription } from '@egps/runtime';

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
    choices: values.map((value) => ({ value, label: value })),
    whenAbsent: values[0]!,
  };
}
