import { createGunzip, gunzipSync } from 'node:zlib';
import type { Chunks } from '../bytes.ts';

/** Bounds the text held at once: deflate expands about a thousandfold at most. */
const PIECE_BYTES = 1 << 16;

/** Readers count on `slice` making a copy, which a Buffer's does not. */
function plain(buffer: Buffer): Uint8Array {
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

export function gunzipMember(bytes: Uint8Array): Uint8Array {
  return plain(gunzipSync(bytes, { chunkSize: 1 << 16 }));
}

/** Feeds zlib by hand: a pipeline would read ahead, and take from a pipe what a preview never gives back. */
export async function* gunzipStream(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const gunzip = createGunzip({ chunkSize: 1 << 20 });
  const inflated: Uint8Array[] = [];
  let step: { resolve(): void; reject(error: Error): void } | undefined;
  gunzip.on('data', (buffer: Buffer) => inflated.push(plain(buffer)));
  gunzip.on('error', (error) => step?.reject(error));
  gunzip.on('end', () => step?.resolve());

  /** With no piece, the input is at its end. */
  function feed(piece?: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      step = { resolve, reject };
      if (gunzip.errored) reject(gunzip.errored);
      else if (gunzip.readableEnded) resolve();
      else if (piece) gunzip.write(piece, (error) => (error ? reject(error) : resolve()));
      else gunzip.end();
    });
  }

  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
        await feed(chunk.subarray(at, at + PIECE_BYTES));
        yield* inflated.splice(0);
      }
    }
    await feed();
    yield* inflated;
  } finally {
    gunzip.destroy();
  }
}
