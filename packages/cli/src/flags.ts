import { UsageError } from '@egps/runtime';
import type { Analysis, OptionDescription } from '@egps/runtime';
import { flagOf, formatOption, quoted } from '@egps/runtime/internal';
import { Option } from 'commander';
import type { Command } from 'commander';

export interface CommonFlags {
  output?: string;
  json?: boolean;
  threads?: number;
  quiet?: boolean;
}

const PLACEHOLDERS: Partial<Record<OptionDescription['type'], string>> = {
  size: 'SIZE',
  choice: 'NAME',
  choices: 'LIST',
  names: 'LIST',
  'sample-sets': 'NAME=LIST',
  number: 'N',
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

function repeated(text: string, previous: string[] | undefined): string[] {
  return [...(previous ?? []), text];
}

function flagFor(flag: string, option: OptionDescription): Option {
  if (option.type === 'switch') return new Option(flag, helpFor(option));
  const placeholder = option.type === 'text' ? option.placeholder : PLACEHOLDERS[option.type];
  const described = new Option(`${flag} <${placeholder}>`, helpFor(option));
  if (option.type === 'sample-sets') return described.argParser(repeated);
  if (option.type !== 'names' && option.type !== 'choices') return described.argParser(once(flag));
  return described.argParser((text, previous?: string) =>
    previous === undefined ? text : `${previous},${text}`,
  );
}

/** What was given for a flag such as `--min-alleles`. */
export function valueOf(command: Command, flag: string): unknown {
  return command.getOptionValue(command.options.find(({ long }) => long === flag)!.attributeName());
}

/** Gives a command the arguments and flags that an analysis describes, and those that all commands have. */
export function addFlags(command: Command, analysis: Analysis): void {
  const flags: [flag: Option, group: string | undefined][] = [];
  for (const { type, flag, placeholder, help, group, optional } of Object.values(analysis.inputs)) {
    if (!flag) {
      const name = type === 'file' ? placeholder : `${placeholder}...`;
      command.argument(optional ? `[${name}]` : `<${name}>`, help);
      continue;
    }
    const option = new Option(`--${flag} <${placeholder}>`, help);
    flags.push([type === 'file' ? option.argParser(once(`--${flag}`)) : option.argParser(repeated), group]);
  }
  for (const [key, option] of Object.entries(analysis.options)) {
    if (option.type === 'text' && option.positional) command.argument(`<${option.placeholder}>`, option.help);
    else flags.push([flagFor(flagOf(key, option), option), option.group]);
  }
  for (const [option, group] of flags) if (!group) command.addOption(option);
  addCommonFlags(command, analysis);
  for (const [option, group] of flags) if (group) command.addOption(option.helpGroup(`${group}:`));
}

function addCommonFlags(command: Command, { file, options }: Analysis): void {
  const destination = file?.suffix ? 'beside the input' : 'standard output';
  const json = file
    ? 'Print a report as JSON. The result itself is then written only to a file.'
    : 'Give the result as JSON, with its options, version and warnings.';
  command
    .option('-o, --output <FILE>', `Write to this file, whole or not at all. Default: ${destination}.`)
    .option('--json', json)
    .option('--threads <N>', 'The most cores to use. Default: all.', wholeNumber('--threads', 1))
    .option('--quiet', 'Print no notes, warnings or progress.')
    .helpOption('-h, --help', 'Show this help.');
  if (!options['seed'])
    command.option(
      '--seed <N>',
      'The seed, for a command that draws random numbers.',
      wholeNumber('--seed', 0),
    );
}
