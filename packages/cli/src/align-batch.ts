import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ByteSource } from '@egps/formats';
import { baseName } from '@egps/formats/internal';
import type { AlignAnalysisOptions, AlignReport } from '@egps/phylo';
import { alignAnalysisWith, ALIGNMENT_SUFFIXES, resolveEngineOptions } from '@egps/phylo/internal/align';
import { InputError, UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { counted, inLargePieces, listed, messageOf } from '@egps/runtime/internal';
import { requireProgram, runProgram } from './align-programs.ts';
import { checkDestination, writeOutput } from './output.ts';

type Options = AlignAnalysisOptions & { outDir?: string };

interface Written {
  output: string;
  note: string;
}

const single = alignAnalysisWith(runProgram);

function outputsOf(inputs: readonly ByteSource[], folder: string, { to = 'fasta' }: Options): string[] {
  const outputs = inputs.map((input) => {
    const stem = baseName(input).replace(/(?<=.)\.[a-z]\w{0,7}(\.b?gz)?$/i, '');
    return join(folder, `${stem}.aligned.${ALIGNMENT_SUFFIXES[to]}`);
  });
  // Some disks do not tell upper case from lower.
  const firsts = new Map<string, string>();
  for (const [at, output] of outputs.entries()) {
    const [other, { name }] = [firsts.get(output.toLowerCase()), inputs[at]!];
    if (other !== undefined)
      throw new UsageError(
        `${other} and ${name} would both be written to ${output}. Rename one, or align them in two runs.`,
      );
    firsts.set(output.toLowerCase(), name);
  }
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`the folder cannot be made: ${messageOf(error)}`, { file: folder });
  }
  const names = inputs.map(({ name }) => name);
  for (const output of outputs) checkDestination(output, names);
  return outputs;
}

/** A file that cannot be aligned does not stop the others. */
async function alignEach(
  inputs: readonly ByteSource[],
  folder: string,
  options: Options,
  task: Task,
): Promise<Written[]> {
  const outputs = outputsOf(inputs, folder, options);
  const [written, failed]: [Written[], string[]] = [[], []];
  for (const [at, input] of inputs.entries()) {
    const own: Task = {
      ...task,
      onProgress: ({ stage, fraction }) =>
        task.onProgress?.({ stage: `File ${at + 1} of ${inputs.length}: ${stage}`, fraction }),
    };
    try {
      const report = await single.run({ input }, options, own);
      await writeOutput(outputs[at], inLargePieces(report.text()));
      written.push({ output: outputs[at]!, note: `${input.name}: ${single.notes(report).join(' ')}` });
    } catch (error) {
      if (!(error instanceof InputError) || inputs.length === 1) throw error;
      task.onWarning?.(error.message);
      failed.push(input.name);
    }
  }
  if (failed.length === 0) return written;
  throw new InputError(
    `${failed.length} of ${counted(inputs.length, 'file')} could not be aligned: ${listed(failed)}`,
    { remedy: written.length > 0 ? `The others are in ${folder}` : undefined },
  );
}

/** `egps align`: the analysis with the installed engines, on one file or on a batch. */
export const alignCommand: Analysis<{ input: ByteSource[] }, Options, AlignReport | Written[]> = {
  ...single,
  example: `${single.example}\n  egps align genes/*.fasta --engine mafft --strategy l-ins-i --out-dir aligned`,
  inputs: { input: { ...single.inputs['input']!, type: 'files' } },
  options: {
    ...single.options,
    outDir: {
      type: 'text',
      flag: 'out-dir',
      placeholder: 'FOLDER',
      label: 'Folder',
      help: 'Align each file by itself, to NAME.aligned.fasta in this folder, and list those files. Several files need it.',
    },
  },
  async run({ input }, options, task = {}) {
    const { engine } = resolveEngineOptions(options);
    if (!options.outDir && input.length > 1)
      throw new UsageError(
        'Several files are aligned one by one. Name a folder for the results with --out-dir.',
      );
    if (engine !== 'builtin') await requireProgram(engine);
    return options.outDir
      ? alignEach(input, options.outDir, options, task)
      : single.run({ input: input[0]! }, options, task);
  },
  toText: (result) => (Array.isArray(result) ? result.map(({ output }) => `${output}\n`) : result.text()),
  toJson: (result) =>
    Array.isArray(result) ? { files: result.map(({ output }) => output) } : single.toJson(result),
  notes: (result) => (Array.isArray(result) ? result.map(({ note }) => note) : single.notes(result)),
};
