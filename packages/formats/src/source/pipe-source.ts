import { InputError } from '@egps/runtime';
import type { Chunks } from '../bytes.ts';
import type { ByteSource, StreamOptions } from './byte-source.ts';

/** Bytes that come once, such as standard input. What previews read is kept, and given again. */
export function pipeSource(open: () => Chunks, name: string): ByteSource {
  const kept: Uint8Array[] = [];
  let pipe: AsyncIterator<Uint8Array> | undefined;
  let spent = false;

  async function* stream({ signal, preview = false }: StreamOptions = {}): AsyncGenerator<Uint8Array> {
    if (spent)
      throw new InputError('a pipe can be read only once', { file: name, remedy: 'Save it as a file' });
    spent = !preview;
    pipe ??= open()[Symbol.asyncIterator]();
    try {
      yield* preview ? kept.slice() : kept.splice(0);
      for (let next = await pipe.next(); !next.done; next = await pipe.next()) {
        signal?.throwIfAborted();
        if (preview) kept.push(next.value);
        yield next.value;
      }
    } finally {
      if (!preview) await pipe.return?.();
    }
  }

  return { name, size: () => Promise.resolve(undefined), stream };
}
