import { InputError, UsageError } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { Command, CommanderError } from 'commander';
import { addAnalysis } from './command.ts';
import { withMsWordsGathered } from './ms-words.ts';
import { printable } from './reporter.ts';
import { takesSingleDash, withOneDash, withTwoDashes } from './single-dash.ts';
import { VERSION } from './version.ts';

/** `analyses/` picks from each library: an import of a whole one would load the figures' code with it. */
const COMMANDS = new Map<string, () => Promise<Analysis>>([
  ['info', async () => (await import('./info.ts')).infoAnalysis],
  ['convert', async () => (await import('./analyses/formats.ts')).convertAnalysis],
  ['index', async () => (await import('./analyses/formats.ts')).indexAnalysis],
  ['view', async () => (await import('./analyses/popgen.ts')).viewAnalysis],
  ['filter', async () => (await import('./analyses/popgen.ts')).filterAnalysis],
  ['scan', async () => (await import('./analyses/popgen.ts')).scanAnalysis],
  ['merge', async () => (await import('./analyses/popgen.ts')).mergeAnalysis],
  ['fst', async () => (await import('./desktop-scans.ts')).fstAnalysis],
  ['hka', async () => (await import('./desktop-scans.ts')).hkaAnalysis],
  ['align', async () => (await import('./align-batch.ts')).alignCommand],
  ['distance', async () => (await import('./analyses/phylo.ts')).distanceAnalysis],
  ['tree', async () => (await import('./analyses/phylo.ts')).treeAnalysis],
  ['gene', async () => (await import('./analyses/genomes.ts')).geneAnalysis],
  ['cluster', async () => (await import('./analyses/omics.ts')).clusterAnalysis],
  ['deg', async () => (await import('./analyses/omics.ts')).degAnalysis],
  ['map', async () => (await import('./analyses/omics.ts')).mapAnalysis],
  ['sets', async () => (await import('./analyses/omics.ts')).setsAnalysis],
  ['circ', async () => (await import('./analyses/omics.ts')).circAnalysis],
  ['simulate', async () => (await import('./analyses/coalescent.ts')).simulateAnalysis],
  ['ms', async () => (await import('./analyses/coalescent.ts')).msAnalysis],
  ['draw', async () => (await import('./draw/draw.ts')).drawAnalysis],
  ['open', async () => (await import('./open/open.ts')).openAnalysis],
]);

const BAD_INPUT = 1;
const WRONG_CALL = 2;

const FOOTER = `
Files may be plain, gzip or bgzip; "-" is standard input, and a URL works where a path does.

Example:
  egps scan chr21.vcf.gz --pops populations.tsv --stats pi,fst --window 50kb`;

/** Only the command that runs is loaded. */
function commandsFor(first: string | undefined): (() => Promise<Analysis>)[] {
  const load = COMMANDS.get(first ?? '');
  return load ? [load] : [...COMMANDS.values()];
}

const OUT_OF_MEMORY =
  /allocation failed|reaching memory limit|could not allocate|cannot be cloned, out of memory/i;

function unexpected(error: unknown): string {
  return OUT_OF_MEMORY.test(messageOf(error))
    ? 'there is not enough memory for this job. Run it on part of the data, or with fewer --threads.'
    : `it failed unexpectedly: ${messageOf(error)}`;
}

function exitStatus(error: unknown, respell: (text: string) => string): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  const expected = error instanceof InputError || error instanceof UsageError;
  const message = expected ? error.message : unexpected(error);
  process.stderr.write(`egps: ${printable(respell(message))}\n`);
  return error instanceof UsageError ? WRONG_CALL : BAD_INPUT;
}

/** Runs a command line and returns its exit status. */
export async function run(words: string[]): Promise<number> {
  const isSingleDashed = takesSingleDash(words[words[0] === 'help' ? 1 : 0]);
  const respell = isSingleDashed ? withOneDash : String;
  const program = new Command('egps')
    .description('Evolutionary and multi-omic analysis from the shell')
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(respell(text).replace(/^error:/, 'egps:')) })
    .configureHelp({ optionTerm: ({ flags }) => respell(flags) })
    .addHelpText('after', FOOTER);
  try {
    for (const load of commandsFor(words[0])) addAnalysis(program, await load());
    await program.parseAsync(
      isSingleDashed ? withTwoDashes(words) : words[0] === 'ms' ? withMsWordsGathered(words) : words,
      { from: 'user' },
    );
    return 0;
  } catch (error) {
    return exitStatus(error, respell);
  }
}
