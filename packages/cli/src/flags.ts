import { UsageError } from '@egps/runtime';
import type { Analysis, OptionDescription } from '@egps/runtime';
import { formatOption, quoted } from '@egps/runtime/internal';
import type { Command } from 'commander';

export interface CommonFlags {
  output?: string;
  json?: boolean;
  threads?: number;
  seed?: number;
  quiet?: boolean;
}

const PLACEHOLDERS: Record<OptionDescription['type'], string> = {
  size: 'SIZE',
  choice: 'NAME',
  choices: 'LIST',
  names: 'LIST',
};

function helpFor(option: OptionDescription): string {
  const choices = 'choices' in option ? option.choices.map(({ value }) => value).join(', ') : undefined;
  const lead = option.type === 'choices' ? 'Any of, with commas' : 'One of';
  const fallback = option.default === undefined ? option.whenAbsent : formatOption(option, option.default);
  return [option.help, choices && `${lead}: ${choices}.`, fallback && `Default: ${fallback}.`]
    .filter(Boolean)
    .join(' ');
}

function wholeNumber(flag: string, least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new UsageError(`${flag} cannot be ${quoted(text)}. Give a whole number of ${least} or more.`);
  };
}

/** Quietly keeping only the last of two values would answer another question than was asked. */
function once(flag: string): (text: string, previous: string | undefined) => string {
  return (text, previous) => {
    if (previous !== undefined) throw new UsageError(`${flag} is given twice.`);
    return text;
  };
}

/** Gives a command the arguments and flags that an analysis describes, and those that all commands have. */
export function addFlags(command: Command, analysis: Analysis): void {
  for (const { type, flag, placeholder, help } of Object.values(analysis.inputs)) {
    const spelling = `--${flag} <${placeholder}>`;
    if (!flag) command.argument(type === 'file' ? `<${placeholder}>` : `<${placeholder}...>`, help);
    else if (type === 'file') command.option(spelling, help, once(`--${flag}`));
    else command.option(spelling, help, (text, previous?: string[]) => [...(previous ?? []), text]);
  }
  for (const [key, option] of Object.entries(analysis.options)) {
    command.option(`--${key} <${PLACEHOLDERS[option.type]}>`, helpFor(option), once(`--${key}`));
  }
  command
    .option('-o, --output <FILE>', 'Write to this file, whole or not at all. Default: standard output.')
    .option('--json', 'Give the result as JSON, with its options, version and warnings.')
    .option('--threads <N>', 'The most cores to use. Default: all.', wholeNumber('--threads', 1))
    .option('--seed <N>', 'The seed, for a command that draws random numbers.', wholeNumber('--seed', 0))
    .option('--quiet', 'Print no notes, warnings or progress.')
    .helpOption('-h, --help', 'Show this help.');
}
