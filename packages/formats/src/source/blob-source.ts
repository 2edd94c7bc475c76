import { InputError } from '@egps/runtime';
import { handOver, spareBuffer } from '../release.ts';
import { CHUNK_BYTES, streamByRanges } from './byte-source.ts';
import type { ByteSource, StreamOptions } from './byte-source.ts';
import { whileHeld } from './pending-read.ts';

interface Filling {
  done: boolean;
  value?: Uint8Array | undefined;
}

interface FillingReader {
  read(into: Uint8Array): Promise<Filling>;
  cancel(): Promise<void>;
}

/** A reader into our own buffer, which is several times faster than slices. Not every browser has one. */
function fillingReader(blob: Blob): FillingReader | undefined {
  try {
    return blob.stream().getReader({ mode: 'byob' }) as FillingReader;
  } catch {
    return undefined;
  }
}

/** A `File` or `Blob`, read in pieces. */
export function blobSource(blob: Blob, name: string = (blob as Partial<File>).name ?? 'data'): ByteSource {
  function fail(): never {
    throw new InputError(
      'it cannot be read: it is a folder, or it was moved or changed after it was chosen',
      { file: name, remedy: 'Choose the file again' },
    );
  }

  async function fill(reader: FillingReader, length: number): Promise<Uint8Array> {
    let buffer: ArrayBufferLike = spareBuffer();
    for (let filled = 0; filled < length;) {
      const { done, value }: Filling = await whileHeld(
        reader,
        reader.read(new Uint8Array(buffer, filled, length - filled)),
      ).catch(fail);
      if (done || !value) fail();
      buffer = value.buffer;
      filled += value.length;
    }
    return handOver(new Uint8Array(buffer, 0, length));
  }

  async function read(offset: number, length: number): Promise<Uint8Array> {
    const part = blob.slice(offset, offset + length);
    // Chromium is slow to free what arrayBuffer() gives, so that many large reads would pile up.
    const reader = part.size === CHUNK_BYTES ? fillingReader(part) : undefined;
    return reader
      ? fill(reader, CHUNK_BYTES).finally(() => reader.cancel().catch(() => undefined))
      : new Uint8Array(await part.arrayBuffer().catch(fail));
  }

  async function* stream({ signal, preview }: StreamOptions = {}): AsyncGenerator<Uint8Array> {
    const reader = preview || blob.size <= CHUNK_BYTES ? undefined : fillingReader(blob);
    if (!reader) return yield* streamByRanges(read, signal);
    try {
      for (let offset = 0; offset < blob.size; offset += CHUNK_BYTES) {
        signal?.throwIfAborted();
        yield await fill(reader, Math.min(CHUNK_BYTES, blob.size - offset));
      }
    } finally {
      await reader.cancel().catch(() => undefined);
    }
  }

  return { name, size: () => Promise.resolve(blob.size), stream, read };
}

/** Text or bytes that are already in memory. */
export function memorySource(content: string | Uint8Array, name: string = 'data'): ByteSource {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const read = (offset: number, length: number): Promise<Uint8Array> =>
    Promise.resolve(new Uint8Array(bytes.subarray(offset, offset + length)));
  return {
    name,
    size: () => Promise.resolve(bytes.length),
    stream: (options) => streamByRanges(read, options?.signal),
    read,
  };
}
