// Reading a file from the middle, which plain text and BGZF allow and gzip does not.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { collect } from '../bytes.ts';
import { BGZF_HEADER_BYTES, blockRuns, blocksOf, isBgzf } from '../compression/bgzf.ts';
import type { BlockRun } from '../compression/bgzf.ts';
import type { ByteSource } from '../source/byte-source.ts';

/** In BGZF, a block's offset and a byte of its text. In plain text, a byte's offset and 0. */
export interface Place {
  block: number;
  within: number;
}

/** Whole lines. Without `to`, the rest of the file. */
export interface Range {
  from: Place;
  to?: Place | undefined;
}

export const START: Place = { block: 0, within: 0 };
export const MOST_BLOCK_BYTES: number = 1 << 16;

const FIRST_READ_BYTES = 1 << 17;
const READ_BYTES = 1 << 20;

export function comparePlaces(first: Place, second: Place): number {
  return first.block - second.block || first.within - second.within;
}

/** Its size, if parts of it can be read. A pipe's cannot, nor can those on some servers. */
export async function seekableSize(source: ByteSource, { signal }: Task): Promise<number | undefined> {
  if (!source.read || (await source.size()) === undefined) return undefined;
  try {
    await source.read(0, 1, signal);
    return await source.size();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export async function* storedBetween(
  source: ByteSource,
  from: number,
  to: number,
  { signal }: Task,
): AsyncGenerator<Uint8Array> {
  for (let offset = from; offset < to;) {
    signal?.throwIfAborted();
    const chunk = await source.read!(
      offset,
      Math.min(to - offset, offset === from ? FIRST_READ_BYTES : READ_BYTES),
      signal,
    );
    if (chunk.length === 0) return;
    offset += chunk.length;
    yield chunk;
  }
}

/** The blocks that hold a range, in runs of about `textBytes`. */
export function runsIn(
  source: ByteSource,
  { from, to }: Range,
  textBytes: number,
  task: Task,
): AsyncGenerator<BlockRun> {
  const lastBlock = to ? to.block - Number(to.within === 0) : Infinity;
  const stored = storedBetween(source, from.block, lastBlock + MOST_BLOCK_BYTES, task);
  return blockRuns(stored, source.name, textBytes, { firstBlock: from.block, lastBlock });
}

/** The place in a BGZF file's text that answers to a byte of the file. */
export async function placeAtByte(source: ByteSource, offset: number, task: Task): Promise<Place> {
  const start = Math.max(0, offset - MOST_BLOCK_BYTES + 1);
  const bytes = await collect(
    storedBetween(source, start, offset + MOST_BLOCK_BYTES + BGZF_HEADER_BYTES, task),
  );
  // Compressed data can look like a header by chance, but not like a chain of them.
  for (let at = 0; at <= offset - start; at++) {
    if (bytes[at] !== 31 || !isBgzf(bytes, at)) continue;
    try {
      const blocks = [...blocksOf({ bytes: bytes.subarray(at), offset: start + at }, source.name)];
      const block = blocks.find((each) => each.offset + each.bytes.length > offset);
      if (block)
        return {
          block: block.offset,
          within: Math.floor((block.textBytes * (offset - block.offset)) / block.bytes.length),
        };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  throw new InputError(`it is corrupt or truncated: there is no compressed block at byte ${offset}`, {
    file: source.name,
    remedy: 'Download or copy it again',
  });
}
