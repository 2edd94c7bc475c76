import { describeSource } from '@egps/formats';
import type { ByteSource, Description } from '@egps/formats';
import { messageOf } from '@egps/runtime/internal';

/** A file in the data panel. It finds out what it is, and tells of each step. */
export class DataFile {
  readonly source: ByteSource;
  /** Settles, and never rejects, once the file is described or has failed. */
  readonly ready: Promise<void>;
  description: Description | undefined;
  bytes: number | undefined;
  fraction: number | undefined;
  fault: string | undefined;
  readonly warnings = new Set<string>();
  readonly #reading = new AbortController();

  /** It is read once its `turn` has come. */
  constructor(source: ByteSource, turn: Promise<void> | undefined, onChange: () => void) {
    this.source = source;
    this.ready = this.#describe(turn, onChange);
  }

  cancel(): void {
    this.#reading.abort();
  }

  async #describe(turn: Promise<void> | undefined, onChange: () => void): Promise<void> {
    try {
      await turn;
      this.#reading.signal.throwIfAborted();
      this.bytes = await this.source.size();
      this.description = await describeSource(
        this.source,
        { countRecords: false },
        {
          signal: this.#reading.signal,
          onWarning: (message) => this.warnings.add(message),
          onProgress: ({ fraction }) => {
            this.fraction = fraction;
            onChange();
          },
        },
      );
    } catch (error) {
      this.fault = messageOf(error);
    }
    onChange();
  }
}
