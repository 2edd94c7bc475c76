import type { TextFile } from '@egps/formats/internal';
import type { Progress } from '@egps/runtime';
import type { JobTask } from '../core/job.ts';

const REPORT_MS = 150;

/** Counts a file's lines in the background. It can be stopped, and then goes on from there. */
export class Indexer {
  fraction = 0;
  /** Whether it is meant to run, also while its element is off the page. */
  isWanted = true;
  #file: TextFile | undefined;
  #pass: AbortController | undefined;
  #failure: Error | undefined;
  readonly #waiting = new Set<() => void>();
  readonly #host: { stepped(progress: Progress): void; failed(error: unknown): void };

  constructor(file: TextFile, host: { stepped(progress: Progress): void; failed(error: unknown): void }) {
    [this.#file, this.#host] = [file, host];
  }

  get isDone(): boolean {
    return this.#file?.isIndexed ?? true;
  }

  start(): void {
    this.isWanted = true;
    if (this.#pass || this.isDone) return;
    const { signal } = (this.#pass = new AbortController());
    let reported = performance.now();
    const onProgress = ({ fraction = 0 }: Progress): void => {
      this.fraction = fraction;
      if (performance.now() - reported < REPORT_MS && !this.isDone) return;
      reported = performance.now();
      this.#report();
    };
    this.#failure = undefined;
    this.#file!.index({ signal, onProgress }).then(
      () => this.#report(),
      (error: unknown) => {
        if (signal.aborted) return;
        this.#failure = error as Error;
        this.stop();
        this.#host.failed(error);
      },
    );
  }

  pause(): void {
    this.#pass?.abort();
    this.#pass = undefined;
  }

  stop(): void {
    this.pause();
    this.isWanted = false;
    this.#report();
  }

  /** The file is no longer read. */
  end(): void {
    this.pause();
    this.#file = undefined;
  }

  /** Counts on until `look` finds something, or the end. */
  async until<Found>(
    look: () => Promise<Found | undefined> | Found | undefined,
    { signal, onProgress }: JobTask,
  ): Promise<Found | undefined> {
    for (this.start(); ;) {
      const wasDone = this.isDone;
      const found = await look();
      signal.throwIfAborted();
      if (found !== undefined || wasDone) return found;
      if (this.isDone) continue;
      if (!this.isWanted) throw this.#failure ?? new Error('The count of lines was stopped.');
      onProgress?.({ stage: 'Counting lines', fraction: this.fraction });
      await new Promise<void>((resolve) => {
        this.#waiting.add(resolve);
        signal.addEventListener('abort', () => resolve());
      });
    }
  }

  #report(): void {
    if (this.#file) this.#host.stepped({ stage: 'Counting lines', fraction: this.fraction });
    for (const wake of this.#waiting) wake();
    this.#waiting.clear();
  }
}
