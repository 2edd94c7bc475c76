import { InputError } from '@egps/runtime';
import { streamByRanges } from './byte-source.ts';
import type { ByteSource } from './byte-source.ts';

/** A `File` or `Blob`, read in pieces. */
export function blobSource(blob: Blob, name: string = (blob as Partial<File>).name ?? 'data'): ByteSource {
  async function read(offset: number, length: number): Promise<Uint8Array> {
    try {
      return new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
    } catch {
      throw new InputError(
        'it cannot be read: it is a folder, or it was moved or changed after it was chosen',
        {
          file: name,
          remedy: 'Choose the file again',
        },
      );
    }
  }
  return {
    name,
    size: () => Promise.resolve(blob.size),
    stream: (options) => streamByRanges(read, options?.signal),
    read,
  };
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
