import type { Progress, Task } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { emit } from './events.ts';

export type Host = ReactiveControllerHost & HTMLElement;

/** Work must call `signal.throwIfAborted()` between its last `await` and any change to its element. */
export type JobTask = Task & { signal: AbortSignal };
export type Work = (task: JobTask) => Promise<void>;

/** Runs an element's long work. Newer work aborts older; removal from the page aborts it until the return. */
export class Job implements ReactiveController {
  state: 'idle' | 'running' | 'cancelled' | 'failed' = 'idle';
  progress: Progress | undefined;
  message = '';
  warnings: string[] = [];
  /** For quick work outside `run`, such as saving, whose warnings are shown too. */
  readonly sideTask: Task = {
    onWarning: (message) => {
      if (!this.warnings.includes(message)) this.warnings.push(message);
      this.#host.requestUpdate();
    },
  };
  readonly #host: Host;
  #wasBusy = false;
  #work: Work | undefined;
  #controller: AbortController | undefined;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  run(work: Work): void {
    this.reset();
    this.#work = work;
    this.state = 'running';
    this.warnings = [];
    if (this.#host.isConnected) void this.#start(work);
  }

  retry(): void {
    if (this.#work) this.run(this.#work);
  }

  cancel(): void {
    this.reset();
    this.state = 'cancelled';
  }

  reset(): void {
    this.#abort();
    this.state = 'idle';
    this.progress = undefined;
    this.#host.requestUpdate();
  }

  /** Shows a failure, also one from outside `run`. */
  fail(error: unknown): void {
    this.reset();
    this.state = 'failed';
    this.message = messageOf(error);
    emit(this.#host, 'egps-error', { message: this.message, error });
  }

  hostConnected(): void {
    if (this.state === 'running' && !this.#controller) this.retry();
  }

  hostUpdated(): void {
    const busy = this.state === 'running';
    if (busy !== this.#wasBusy) emit(this.#host, 'egps-busy', { busy: (this.#wasBusy = busy) });
  }

  hostDisconnected(): void {
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (!this.#host.isConnected) this.#abort();
    });
  }

  #abort(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }

  async #start(work: Work): Promise<void> {
    const { signal } = (this.#controller = new AbortController());
    const task: JobTask = {
      signal,
      onProgress: (progress) => {
        if (signal.aborted) return;
        this.progress = progress;
        this.#host.requestUpdate();
        emit(this.#host, 'egps-progress', progress);
      },
      onWarning: (message) => {
        if (!signal.aborted && !this.warnings.includes(message)) this.warnings.push(message);
      },
    };
    try {
      await work(task);
      if (!signal.aborted) this.reset();
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }
}
