import { decodeBase64 } from './base64.ts';
import { InputError } from './errors.ts';

const PAGE_BYTES = 65536;
/** The first page is left to the module's own static data. */
const HEAP_START = PAGE_BYTES;
/** Blocks start on a cache line and end in slack, so a kernel may read a few vectors past its data. */
const ALIGNMENT = 64;
const SLACK_BYTES = 256;

const compiled = new Map<string, WebAssembly.Module>();

function compile(base64: string): WebAssembly.Module {
  let module = compiled.get(base64);
  if (!module) {
    module = new WebAssembly.Module(decodeBase64(base64));
    compiled.set(base64, module);
  }
  return module;
}

/** An instance of a WebAssembly kernel with memory of its own, which the caller lays out. */
export class Kernel<Exports> {
  readonly exports: Exports;
  readonly #memory: WebAssembly.Memory;
  #top = HEAP_START;

  constructor(base64: string) {
    const { exports } = new WebAssembly.Instance(compile(base64));
    this.exports = exports as Exports;
    this.#memory = exports['memory'] as WebAssembly.Memory;
  }

  /** The whole memory. `reserve` detaches it, and with it every view made earlier. */
  get buffer(): ArrayBuffer {
    return this.#memory.buffer;
  }

  /** The address of a new block of zeroes. Blocks last until `clear`. */
  reserve(bytes: number): number {
    const address = this.#top;
    const top = address + Math.ceil(bytes / ALIGNMENT) * ALIGNMENT + SLACK_BYTES;
    try {
      this.#memory.grow(Math.max(0, Math.ceil((top - this.buffer.byteLength) / PAGE_BYTES)));
    } catch {
      throw new InputError(
        `this job needs ${Math.ceil(top / 1e6)} MB of memory, more than a worker can have`,
        {
          remedy: 'Run it on part of the data',
        },
      );
    }
    this.#top = top;
    return address;
  }

  /** Frees every block, so that one instance can do job after job. */
  clear(): void {
    new Uint8Array(this.buffer).fill(0, HEAP_START, this.#top);
    this.#top = HEAP_START;
  }

  /** The address of a new block that holds a copy of `values`. */
  copyIn(values: ArrayBufferView): number {
    const address = this.reserve(values.byteLength);
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    new Uint8Array(this.buffer, address, bytes.length).set(bytes);
    return address;
  }
}
