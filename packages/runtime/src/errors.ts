/** Where a fault lies and what to do about it. Lines count from 1. */
export interface FaultContext {
  file?: string | undefined;
  line?: number | undefined;
  remedy?: string | undefined;
}

function describe(problem: string, { file, line, remedy }: FaultContext): string {
  const place = [file, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(', ');
  return `${place ? `${place}: ` : ''}${problem}.${remedy ? ` ${remedy}.` : ''}`;
}

/** The data are at fault. The message is for the user: place, problem and remedy. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problem: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly remedy: string | undefined;

  constructor(problem: string, context: FaultContext = {}) {
    super(describe(problem, context));
    this.problem = problem;
    this.file = context.file;
    this.line = context.line;
    this.remedy = context.remedy;
  }
}

/** The call is at fault: an option is missing, unknown or out of range. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** For a fault that was found in data after they were read: the same, with their file's name. Any other error is as it was. */
export function withFile(error: unknown, file: string): unknown {
  return error instanceof InputError && error.file === undefined
    ? new InputError(error.problem, { file, remedy: error.remedy })
    : error;
}
