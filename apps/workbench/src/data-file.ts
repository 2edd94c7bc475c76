import { blobSource, describeSource } from '@egps/formats';
import type { ByteSource, Description } from '@egps/formats';
import { messageOf } from '@egps/runtime/internal';

/** A file in the data panel. It finds out what it is, and tells of each step. */
export class DataFile {
  readonly source: ByteSource;
  /** Settles, and never rejects, once the file is described or has failed. */
  readonly ready: Promise<void>;
  description: Description | undefined;
  fraction: number | undefined;
  /** Whether it is among the VCFs that are used as one. */
  isTicked = false;
  fault: string | undefined;
  readonly warnings = new Set<string>();
  readonly #reading = new AbortController();

  constructor(file: File, onChange: () => void) {
    this.source = blobSource(file);
    this.ready = this.#describe(onChange);
  }

  cancel(): void {
    this.#reading.abort();
  }

  async #describe(onChange: () => void): Promise<void> {
    try {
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
