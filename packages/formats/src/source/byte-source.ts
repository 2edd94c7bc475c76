import { handOver, SPARE_BYTES } from '../release.ts';

export interface StreamOptions {
  signal?: AbortSignal | undefined;
  /** Only the start is wanted and the source will be streamed again, so a pipe must keep what it gives. */
  preview?: boolean | undefined;
}

/** Where bytes come from. Every reader takes one. */
export interface ByteSource {
  /** What messages call it. */
  readonly name: string;
  /** In bytes; undefined for a pipe, or when a server does not say. */
  size(): Promise<number | undefined>;
  /** The bytes from the start. Readers do not change the chunks, but may free those of a built-in source: copy one to keep it. */
  stream(options?: StreamOptions): AsyncIterable<Uint8Array>;
  /** Up to `length` bytes from `offset`. Absent where there is no random access. */
  read?(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array>;
  /** Its `.tbi` or `.csi`, if one goes with it. This is asked only when a region is wanted. */
  index?(signal?: AbortSignal): Promise<ByteSource | undefined>;
  /** The file of this name in the same folder, if there is one. */
  beside?(name: string): Promise<ByteSource | undefined>;
}

export const INDEX_SUFFIXES: readonly string[] = ['.tbi', '.csi'];

/** The same source, with an index that is given and not looked for. */
export function withIndex(source: ByteSource, index: ByteSource): ByteSource {
  return {
    name: source.name,
    size: source.size.bind(source),
    stream: source.stream.bind(source),
    ...(source.read && { read: source.read.bind(source) }),
    index: () => Promise.resolve(index),
  };
}

/** A small first chunk keeps a look at a file's header cheap. */
const FIRST_CHUNK_BYTES = 1 << 16;
export const CHUNK_BYTES: number = SPARE_BYTES;

/** Streams by reading one range after another, until `read` gives nothing. It must give a new array each time. */
export async function* streamByRanges(
  read: (offset: number, length: number) => Promise<Uint8Array>,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  for (let offset = 0; ;) {
    signal?.throwIfAborted();
    const chunk = await read(offset, offset === 0 ? FIRST_CHUNK_BYTES : CHUNK_BYTES);
    if (chunk.length === 0) return;
    offset += chunk.length;
    yield handOver(chunk);
  }
}

/** Its name without its folder. */
export function baseName({ name }: { name: string }): string {
  return name.replace(/^.*[/\\]/s, '');
}

/** Its partners may then be named so too. */
export function hasUpperCaseSuffix(name: string): boolean {
  return /\.[A-Z]+$/.test(name);
}
