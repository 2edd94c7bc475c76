// Chrome's DecompressionStream stops after the first gzip member, so pako does the work.
import { Inflate, ungzip } from 'pako';
import type { Chunks } from '../bytes.ts';

/** Small enough that inflating one piece does not hold up a page. */
const PIECE_BYTES = 1 << 14;

export function gunzipMember(bytes: Uint8Array): Uint8Array {
  return ungzip(bytes);
}

export async function* gunzipStream(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const inflated: Uint8Array[] = [];
  let inflater: Inflate | undefined;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      const piece = chunk.subarray(at, at + PIECE_BYTES);
      if (inflater?.ended && piece[0] === 0) return; // Padding, as from tape archives.
      if (!inflater || inflater.ended) {
        inflater = new Inflate({ windowBits: 31 });
        inflater.onData = (text) => inflated.push(text);
      }
      if (!inflater.push(piece)) throw new Error(inflater.msg);
      yield* inflated.splice(0);
    }
  }
  if (!inflater?.ended) throw new Error('unexpected end of file');
}
