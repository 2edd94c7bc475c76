export type { Analysis, Choice, InputDescription, OptionDescription } from './analysis.ts';
export { commandLine } from './command-line.ts';
export { InputError, UsageError } from './errors.ts';
export type { FaultContext } from './errors.ts';
export { Random } from './random.ts';
export type { Progress, Task } from './task.ts';
