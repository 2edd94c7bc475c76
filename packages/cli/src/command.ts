import type { Analysis } from '@egps/runtime';
import { flagOf, resolveOptions } from '@egps/runtime/internal';
import type { Command } from 'commander';
import { addFlags, valueOf } from './flags.ts';
import type { CommonFlags } from './flags.ts';
import { jsonText } from './json.ts';
import { checkDestination, writeOutput } from './output.ts';
import { Reporter } from './reporter.ts';
import { VERSION } from './version.ts';

async function execute(command: Command, analysis: Analysis): Promise<void> {
  const { output, json, threads, quiet = false } = command.opts<CommonFlags>();
  const flag = (key: string): string => flagOf(key, analysis.options[key]!);
  const given = Object.keys(analysis.options).map((key) => [key, valueOf(command, flag(key))] as const);
  const options = resolveOptions(analysis.options, Object.fromEntries(given), flag);
  const { openInputs } = await import('./inputs.ts');
  const { inputs, paths } = openInputs(command, analysis);
  checkDestination(output, paths);

  const reporter = new Reporter(quiet);
  const result = await analysis
    .run(inputs as never, options as never, {
      threads,
      onProgress: (progress) => reporter.showProgress(progress),
      onWarning: (message) => reporter.warn(message),
    })
    .finally(() => reporter.clearProgress());

  const notes = analysis.notes(result);
  const about = {
    version: VERSION,
    command: analysis.name,
    options,
    notes,
    warnings: [...reporter.warnings],
  };
  const whole = await writeOutput(
    output,
    json ? jsonText({ ...analysis.toJson(result), ...about }) : analysis.toText(result),
  );
  if (whole) for (const note of notes) reporter.note(note);
}

/** Makes a subcommand of an analysis, from its description alone. */
export function addAnalysis(program: Command, analysis: Analysis): void {
  const command = program
    .command(analysis.name)
    .description(analysis.summary)
    .addHelpText('after', `\nExample:\n  ${analysis.example}`)
    .action(() => execute(command, analysis));
  addFlags(command, analysis);
}
