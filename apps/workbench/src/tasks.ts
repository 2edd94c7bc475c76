import type { Progress, Task } from '@egps/runtime';

export interface Running {
  title: string;
  progress?: Progress;
  cancel(): void;
}

/** The work that is running, in elements or in the workbench. */
export class Tasks {
  /** By its owner. */
  readonly running = new Map<object, Running>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** With no task, the owner's has ended. */
  set(owner: object, task?: Running): void {
    if (task) this.running.set(owner, task);
    else this.running.delete(owner);
    this.#onChange();
  }

  report(owner: object, progress: Progress): void {
    const task = this.running.get(owner);
    if (task) this.set(owner, { ...task, progress });
  }

  async run<Result>(
    title: string,
    work: (task: Task & { signal: AbortSignal }) => Promise<Result>,
    ...signals: AbortSignal[]
  ): Promise<Result> {
    const own = new AbortController();
    const signal = AbortSignal.any([own.signal, ...signals]);
    signal.throwIfAborted();
    // Work that takes no notice of its signal leaves the status bar all the same.
    signal.addEventListener('abort', () => this.set(own));
    this.set(own, { title, cancel: () => own.abort() });
    try {
      return await work({ signal, onProgress: (progress) => this.report(own, progress) });
    } finally {
      this.set(own);
    }
  }
}
