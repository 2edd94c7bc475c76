import type { Task } from '@egps/runtime';
import { withPool, WorkerPool } from '@egps/runtime/internal';
import largeTextWorker from '../generated/large-text-worker.ts';
import type { LargeTextJobs } from './large-text.worker.ts';

export type Pool = WorkerPool<LargeTextJobs>;

/** In bytes, and multiples of 4. */
export interface Limits {
  page: number;
  /** How far past a page a match may run, and how far before it a pattern may look. */
  reach: number;
  /** A line that is longer than about this is shown in segments. */
  fold: number;
  /** A file of up to this size is held in memory, and so outlives a change on the disk. */
  held: number;
}

export const LIMITS: Limits = { page: 1 << 20, reach: 1 << 17, fold: 1 << 14, held: 1 << 24 };

const CACHED_PAGES = 24;
const IDLE_MS = 500;

/** A worker of its own, so that cancelling ends even a pattern that would never finish. */
export function withWorker<Result>({ signal }: Task, use: (pool: Pool) => Promise<Result>): Promise<Result> {
  return withPool(largeTextWorker, { signal, threads: 1 }, use);
}

/** What all the versions of one text share: the pages last used, and a worker that ends when it is idle. */
export class Workspace {
  readonly limits: Limits;
  readonly #pages: { owner: object; page: number; bytes: Promise<Uint8Array> }[] = [];
  #pool: Pool | undefined;
  #users = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  cached(owner: object, page: number, load: (page: number) => Promise<Uint8Array>): Promise<Uint8Array> {
    const pages = this.#pages;
    const at = pages.findIndex((each) => each.owner === owner && each.page === page);
    const entry = at >= 0 ? pages.splice(at, 1)[0]! : { owner, page, bytes: load(page) };
    // What failed is tried again the next time.
    if (at < 0) entry.bytes.catch(() => (entry.page = -1));
    if (pages.unshift(entry) > CACHED_PAGES) pages.pop();
    return entry.bytes;
  }

  async inWorker<Result>(use: (pool: Pool) => Promise<Result>): Promise<Result> {
    clearTimeout(this.#timer);
    this.#users++;
    try {
      return await use((this.#pool ??= new WorkerPool(largeTextWorker, { threads: 1 })));
    } finally {
      if (--this.#users === 0) this.#timer = setTimeout(() => this.#rest(), IDLE_MS);
    }
  }

  #rest(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }
}
