import { writeAlignment } from '@egps/formats';
import type { Alignment, AlignmentFormat, ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';
import { choicesOf, counted, resolveOptions, withFile } from '@egps/runtime/internal';
import { alignSequences } from './align-sequences.ts';
import { alignExternally } from './external.ts';
import type { ExternalAligner } from './external.ts';
import { ALIGN_OPTIONS, ENGINE_LABELS, resolveEngineOptions } from './options.ts';
import type { AlignEngine, AlignMethod, EngineOptions } from './options.ts';
import { readSequences } from './sequences.ts';

export type AlignAnalysisOptions = EngineOptions & { to?: AlignmentFormat | undefined };

export interface AlignReport extends Alignment {
  engine: AlignEngine;
  /** Of the built-in engine. */
  method?: AlignMethod;
  /** In the format that was asked for. */
  text(): Iterable<string>;
}

export type AlignAnalysis = Analysis<{ input: ByteSource }, AlignAnalysisOptions, AlignReport>;

/** The suffix of each format's files. */
export const ALIGNMENT_SUFFIXES: Record<AlignmentFormat, string> = {
  fasta: 'fasta',
  clustal: 'aln',
  msf: 'msf',
  mega: 'meg',
  paml: 'pml',
  phylip: 'phy',
  nexus: 'nex',
};

/** The analysis, with a way to run the engines that are not built in. */
export function alignAnalysisWith(external: ExternalAligner | undefined): AlignAnalysis {
  const options: Analysis['options'] = {
    ...ALIGN_OPTIONS,
    to: {
      type: 'choice',
      label: 'Format',
      help: 'What to write.',
      choices: choicesOf(Object.keys(ALIGNMENT_SUFFIXES)),
      whenAbsent: 'fasta',
    },
  };
  return {
    name: 'align',
    title: 'Align',
    summary: 'A multiple alignment of DNA, RNA or protein sequences, in the order of the input',
    example: 'egps align cytb.fasta -o cytb.aligned.fasta',
    accepts: ['sequences', 'alignment'],
    inputs: {
      input: {
        type: 'file',
        label: 'Sequences',
        placeholder: 'FASTA',
        help: 'FASTA, or an alignment in any format to align again.',
      },
    },
    options,
    async run({ input }, given, task = {}) {
      const { to = 'fasta' } = resolveOptions(options, given) as AlignAnalysisOptions;
      const chosen = resolveEngineOptions(given);
      const { engine } = chosen;
      if (engine !== 'builtin' && !external)
        throw new UsageError(
          `${ENGINE_LABELS[engine]} runs only from the egps command, or in a workbench that egps open serves.`,
        );
      try {
        const data = await readSequences(input, task);
        const alignment = await (engine === 'builtin'
          ? alignSequences(data, chosen, task)
          : alignExternally(data, chosen, external!, task));
        return { ...alignment, engine, text: () => writeAlignment(alignment, to, {}, task) };
      } catch (error) {
        throw withFile(error, input.name);
      }
    },
    toText: (result) => result.text(),
    toJson({ engine, method, alphabet, columns, names, sequences }) {
      const decoder = new TextDecoder();
      return {
        engine,
        method,
        alphabet,
        columns,
        names,
        sequences: sequences.map((row) => decoder.decode(row)),
      };
    },
    notes({ engine, method, alphabet, columns, names }) {
      const by = method ? `the built-in ${method} method` : ENGINE_LABELS[engine];
      return [
        `Aligned ${counted(names.length, `${alphabet} sequence`)} in ${counted(columns, 'column')}, with ${by}.`,
      ];
    },
  };
}

export const alignAnalysis: AlignAnalysis = /* @__PURE__ */ alignAnalysisWith(undefined);
