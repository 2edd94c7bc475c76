import { memorySource } from '@egps/formats';
import { ALIGN_OPTIONS, alignAnalysisWith } from '@egps/phylo/internal/align';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { findProgram, PROGRAM_NAMES, runProgram } from './align-programs.ts';

/** Those of `mafft` and `clustalw` that are on the PATH. */
export async function installedEngines(): Promise<string[]> {
  const paths = await Promise.all(PROGRAM_NAMES.map(findProgram));
  return PROGRAM_NAMES.filter((_, at) => paths[at]);
}

/** Aligned FASTA, with the names and in the order of the input. The options are `engine` and that engine's own. */
export async function alignWithEngine(
  fasta: string,
  options: Record<string, string>,
  task: Task,
): Promise<string> {
  const unknown = Object.keys(options).find((key) => !Object.hasOwn(ALIGN_OPTIONS, key));
  if (unknown !== undefined) throw new UsageError(`There is no option ${quoted(unknown)}.`);
  if (!PROGRAM_NAMES.includes(options['engine'] ?? ''))
    throw new UsageError(`The engine must be ${PROGRAM_NAMES.join(' or ')}.`);
  const report = await alignAnalysisWith(runProgram).run({ input: memorySource(fasta) }, options, task);
  return [...report.text()].join('');
}
