import { coreCount, startThread } from '#threads';
import { UsageError } from './errors.ts';
import { unpackError } from './protocol.ts';
import type { JobReply, Jobs, Thread } from './protocol.ts';
import type { Task } from './task.ts';

export { coreCount };

interface JobOptions {
  transfer?: ArrayBuffer[];
  onProgress?: (fraction: number) => void;
}

interface Member {
  thread: Thread;
  load: number;
}

interface Pending extends JobOptions {
  member: Member;
  resolve(output: unknown): void;
  reject(reason: unknown): void;
}

/** Those asked for, short of so many that they would only fill the memory. */
export function threadCount({ threads = coreCount() }: Task): number {
  if (!Number.isInteger(threads) || threads < 1) {
    throw new UsageError(`The number of threads must be a whole number of 1 or more, not ${threads}.`);
  }
  return Math.min(threads, Math.max(16, coreCount()));
}

/** Workers that all run one script. They start when there is work for them, and share no memory. */
export class WorkerPool<J extends Jobs> {
  /** The most workers that will be started. */
  readonly size: number;
  readonly #script: string;
  readonly #signal: AbortSignal | undefined;
  readonly #members: Member[] = [];
  readonly #pending = new Map<number, Pending>();
  #preparation: { name: string; input: unknown } | undefined;
  #ended: { reason: unknown } | undefined;
  #nextId = 0;

  constructor(script: string, task: Task) {
    const { signal } = task;
    this.size = threadCount(task);
    signal?.throwIfAborted();
    this.#script = script;
    this.#signal = signal;
    signal?.addEventListener('abort', this.#abort);
  }

  /** Has every worker, also one that starts later, do this job before any that is given from now on. */
  prepare<Name extends keyof J & string>(name: Name, input: Parameters<J[Name]>[0]): void {
    this.#preparation = { name, input };
    for (const member of this.#members) this.#prepare(member);
  }

  /** Gives a job to the least busy worker. Callers bound the jobs in flight, as `inOrder` does. */
  async run<Name extends keyof J & string>(
    name: Name,
    input: Parameters<J[Name]>[0],
    options: JobOptions = {},
  ): Promise<Awaited<ReturnType<J[Name]>>> {
    if (this.#ended) throw this.#ended.reason;
    return (await this.#send(this.#leastBusy(), name, input, options)) as Awaited<ReturnType<J[Name]>>;
  }

  /** Ends the workers at once. Unfinished jobs reject with `reason`. */
  close(reason: unknown = new Error('The worker pool is closed.')): void {
    if (this.#ended) return;
    this.#ended = { reason };
    this.#signal?.removeEventListener('abort', this.#abort);
    for (const member of this.#members.splice(0)) member.thread.stop();
    for (const job of this.#pending.values()) job.reject(reason);
    this.#pending.clear();
  }

  readonly #abort = (): void => this.close(this.#signal?.reason);

  #leastBusy(): Member {
    const member = this.#members.toSorted((a, b) => a.load - b.load)[0];
    if (member && (member.load === 0 || this.#members.length === this.size)) return member;
    const thread = startThread(this.#script, {
      onReply: (reply) => this.#receive(reply),
      onFailure: (error) => this.close(error),
    });
    const started = { thread, load: 0 };
    this.#members.push(started);
    this.#prepare(started);
    return started;
  }

  #prepare(member: Member): void {
    if (!this.#preparation) return;
    const { name, input } = this.#preparation;
    this.#send(member, name, input, {}).catch((error: unknown) => this.close(error));
  }

  #send(member: Member, name: string, input: unknown, options: JobOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      member.thread.send({ id, name, input }, options.transfer ?? []);
      member.load++;
      this.#pending.set(id, { ...options, member, resolve, reject });
    });
  }

  #receive(reply: JobReply): void {
    const job = this.#pending.get(reply.id);
    if (!job) return;
    if ('fraction' in reply) {
      job.onProgress?.(reply.fraction);
      return;
    }
    this.#pending.delete(reply.id);
    job.member.load--;
    if ('error' in reply) job.reject(unpackError(reply.error));
    else job.resolve(reply.output);
  }
}

/** Lends `use` a pool, and ends its workers however `use` ends. */
export async function withPool<J extends Jobs, Result>(
  script: string,
  task: Task,
  use: (pool: WorkerPool<J>) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool<J>(script, task);
  try {
    return await use(pool);
  } finally {
    pool.close();
  }
}
