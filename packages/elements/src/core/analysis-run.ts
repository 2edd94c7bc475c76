import type { ByteSource } from '@egps/formats';
import { commandLine } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';

/** An analysis that an element has finished. */
export interface AnalysisRun {
  /** The subcommand of `egps`. */
  name: string;
  title: string;
  options: object;
  /** The main ones first. */
  inputs: ByteSource[];
  /** The line that gives the same result, with the seed. Undefined for data that came from no file. */
  command: string | undefined;
}

type Input = Partial<ByteSource> & { source?: ByteSource };

export function analysisRun(analysis: Analysis, inputs: object, options: object): AnalysisRun {
  const isMain = (key: string): number => Number(!analysis.inputs[key]!.flag);
  const keys = Object.keys(analysis.inputs).sort((a, b) => isMain(b) - isMain(a));
  const given = keys.flatMap((key) => (inputs as Record<string, Input | Input[] | undefined>)[key]);
  return {
    name: analysis.name,
    title: analysis.title,
    options,
    inputs: given.flatMap((input) => input?.source ?? (input?.stream ? (input as ByteSource) : [])),
    command: commandLine(analysis, inputs, options),
  };
}
