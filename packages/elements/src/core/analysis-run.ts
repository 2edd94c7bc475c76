import type { ByteSource } from '@egps/formats';
import { commandLine } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';

/** An analysis that an element has finished. */
export interface AnalysisRun {
  /** The subcommand of `egps`. */
  name: string;
  title: string;
  options: object;
  inputs: ByteSource[];
  /** The line that gives the same result, with the seed. Undefined for data that came from no file. */
  command: string | undefined;
}

type Input = Partial<ByteSource> & { source?: ByteSource };

export function analysisRun(analysis: Analysis, inputs: object, options: object): AnalysisRun {
  const given = (Object.values(inputs) as (Input | Input[] | undefined)[]).flat();
  return {
    name: analysis.name,
    title: analysis.title,
    options,
    inputs: given.flatMap((input) => input?.source ?? (input?.stream ? (input as ByteSource) : [])),
    command: commandLine(analysis, inputs, options),
  };
}
