import type { ByteSource } from '@egps/formats';
import { openSource } from '@egps/formats/node';
import { UsageError } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import type { Command } from 'commander';
import { valueOf } from './flags.ts';

/** The byte sources that a parsed command line names, as the analysis takes them, and the names as typed. */
export function openInputs(command: Command, analysis: Analysis): { inputs: object; paths: string[] } {
  const paths: string[] = [];

  function open(path: string): ByteSource {
    if (path === '-' && paths.includes('-')) throw new UsageError('Only one input can be standard input.');
    paths.push(path);
    return openSource(path);
  }

  function openNamed(text: string, flag: string): { name: string; source: ByteSource } {
    const [, name, path] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (name && path) return { name, source: open(path) };
    throw new UsageError(
      `--${flag} cannot be ${quoted(text)}. Give a name and a file, as in --${flag} CEU=ceu.txt.`,
    );
  }

  const inputs: Record<string, unknown> = {};
  for (const [key, { type, flag }] of Object.entries(analysis.inputs)) {
    const given = (flag ? valueOf(command, `--${flag}`) : command.processedArgs[0]) as
      | string
      | string[]
      | undefined;
    if (typeof given === 'string') inputs[key] = open(given);
    else inputs[key] = given?.map((text) => (type === 'files' ? open(text) : openNamed(text, flag!)));
  }
  return { inputs, paths };
}
