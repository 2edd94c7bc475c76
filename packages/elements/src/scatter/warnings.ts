import type { JobTask } from '../core/job.ts';

/** Runs work, and gives its warnings too, so that they can be kept with what it made. */
export async function withWarnings<Result>(
  task: JobTask,
  work: (task: JobTask) => Promise<Result>,
): Promise<[result: Result, warnings: string[]]> {
  const warnings = new Set<string>();
  const onWarning = (warning: string): void => {
    warnings.add(warning);
    task.onWarning?.(warning);
  };
  const result = await work({ ...task, onWarning });
  task.signal.throwIfAborted();
  return [result, [...warnings]];
}
