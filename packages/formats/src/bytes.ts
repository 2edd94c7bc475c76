import { releaseIfHandedOver } from './release.ts';

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;

export type Chunks = AsyncIterable<Uint8Array>;

/** The pieces in one new array, which may be transferred. */
export function concatenate(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

export async function collect(chunks: Chunks): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  return concatenate(pieces);
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[], at: number = 0): boolean {
  return prefix.every((byte, index) => bytes[at + index] === byte);
}

/** Looks at the first `length` bytes of a stream, or all of a shorter one, and gives the stream back whole. */
export async function peek(chunks: Chunks, length: number): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  const seen: Uint8Array[] = [];
  for (let total = 0; total < length;) {
    const next = await iterator.next();
    if (next.done) break;
    seen.push(next.value);
    total += next.value.length;
  }
  const head = concatenate(seen.map((chunk) => chunk.subarray(0, length))).subarray(0, length);
  const whole: AsyncIterator<Uint8Array> = {
    next: () => (seen.length > 0 ? Promise.resolve({ value: seen.shift()! }) : iterator.next()),
    return: () => iterator.return?.() ?? Promise.resolve({ done: true, value: undefined }),
  };
  return { head, chunks: { [Symbol.asyncIterator]: () => whole } };
}

/** Lets go of a stream that will not be read. */
export async function discard(chunks: Chunks): Promise<void> {
  await chunks[Symbol.asyncIterator]().return?.();
}

/** The same bytes in new arrays of at least `length` bytes each, but for the last. */
export async function* coalesce(chunks: Chunks, length: number): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const held: Uint8Array[] = [];
  let total = 0;
  function take(): Uint8Array<ArrayBuffer> {
    const joined = concatenate(held);
    for (const chunk of held.splice(0)) releaseIfHandedOver(chunk);
    return joined;
  }
  for await (const chunk of chunks) {
    held.push(chunk);
    total += chunk.length;
    if (total < length) continue;
    yield take();
    total = 0;
  }
  if (total > 0) yield take();
}
