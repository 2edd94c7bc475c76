// The messages between a pool and its workers.
import { InputError, UsageError } from './errors.ts';
import type { FaultContext } from './errors.ts';
import { messageOf } from './wording.ts';

/** The jobs that a worker can do, by name. Inputs and outputs must be cloneable. */
export type Jobs = Record<string, (input: never, report: (fraction: number) => void) => unknown>;

export interface JobRequest {
  id: number;
  name: string;
  input: unknown;
}

type PackedError = { message: string; isUsage: boolean } | ({ problem: string } & FaultContext);

export type JobReply =
  | { id: number; output: unknown }
  | { id: number; fraction: number }
  | { id: number; error: PackedError };

export interface Thread {
  send(request: JobRequest, transfer: ArrayBuffer[]): void;
  stop(): void;
}

export interface ThreadListener {
  onReply: (reply: JobReply) => void;
  onFailure: (error: Error) => void;
}

export function packError(error: unknown): PackedError {
  if (!(error instanceof InputError))
    return { message: messageOf(error), isUsage: error instanceof UsageError };
  return { problem: error.problem, file: error.file, line: error.line, remedy: error.remedy };
}

export function unpackError(packed: PackedError): Error {
  if ('problem' in packed) return new InputError(packed.problem, packed);
  return new (packed.isUsage ? UsageError : Error)(packed.message);
}
