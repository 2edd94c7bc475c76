import { UsageError } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';
import { flagOf, inLargePieces, resolveOptions } from '@egps/runtime/internal';
import type { Command } from 'commander';
import { addFlags, valueOf } from './flags.ts';
import type { CommonFlags } from './flags.ts';
import { jsonText } from './json.ts';
import { checkDestination, isFileName, writeOutput } from './output.ts';
import { Reporter } from './reporter.ts';
import { VERSION } from './version.ts';

function optionsOf(command: Command, analysis: Analysis): object {
  const { output } = command.opts<CommonFlags>();
  const flag = (key: string): string => flagOf(key, analysis.options[key]!);
  const given = Object.entries(analysis.options).map(([key, option]): [string, unknown] => [
    key,
    option.type === 'text' && option.positional ? command.processedArgs[0] : valueOf(command, flag(key)),
  ]);
  const implied = isFileName(output) ? analysis.file?.optionsFor?.(output) : undefined;
  return Object.assign({}, implied, resolveOptions(analysis.options, Object.fromEntries(given), flag));
}

async function execute(command: Command, analysis: Analysis): Promise<void> {
  const { output, json, threads, quiet = false } = command.opts<CommonFlags>();
  const { file } = analysis;
  const options = optionsOf(command, analysis);
  const { openInputs } = await import('./inputs.ts');
  const { inputs, paths } = openInputs(command, analysis);
  checkDestination(output, paths);
  if (file?.suffix && output === undefined && /^(-$|https?:\/\/)/i.test(paths[0]!)) {
    throw new UsageError('The result goes beside the input, which is no file here. Name one with -o.');
  }

  const reporter = new Reporter(quiet);
  const task = {
    threads,
    onProgress: reporter.showProgress.bind(reporter),
    onWarning: reporter.warn.bind(reporter),
  };
  try {
    const result = await analysis.run(inputs as never, options as never, task);
    let whole = true;
    if (file) {
      const destination = output ?? (file.suffix && paths[0]! + file.suffix(result));
      if (json && !isFileName(destination)) for await (const _ of file.bytes(result));
      else whole = await writeOutput(destination, file.bytes(result));
    }
    reporter.clearProgress();
    const notes = analysis.notes(result);
    if (json) {
      const about = {
        version: VERSION,
        command: analysis.name,
        options,
        notes,
        warnings: [...reporter.warnings],
      };
      whole = await writeOutput(
        file ? undefined : output,
        inLargePieces(jsonText({ ...analysis.toJson(result), ...about })),
      );
    } else if (analysis.toText) whole = await writeOutput(output, inLargePieces(analysis.toText(result)));
    if (whole) for (const note of notes) reporter.note(note);
  } finally {
    reporter.clearProgress();
  }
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
