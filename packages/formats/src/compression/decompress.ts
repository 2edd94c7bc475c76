import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { grouped, messageOf } from '@egps/runtime/internal';
import { discard, peek, startsWith } from '../bytes.ts';
import type { Chunks } from '../bytes.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { BGZF_HEADER_BYTES, blockRuns, blocksOf, damagedBlock, isBgzf } from './bgzf.ts';
import type { Block, BlockRun } from './bgzf.ts';

export type Compression = 'none' | 'gzip' | 'bgzip';

export interface ReadTask extends Task {
  /** Only the start will be read, and no progress is reported. */
  preview?: boolean;
  /** What progress calls this pass. Default: "Reading" and the source's name. */
  stage?: string;
}

const GZIP = [31, 139];
const UNREAD_ARCHIVES: [name: string, magic: number[]][] = [
  ['a bzip2 file', [66, 90, 104, 57, 49]],
  ['an xz file', [253, 55, 122, 88, 90]],
  ['a Zstandard file', [40, 181, 47, 253]],
  ['a 7-Zip archive', [55, 122, 188, 175]],
];

async function* withProgress(source: ByteSource, task: ReadTask): AsyncGenerator<Uint8Array> {
  const stage = task.stage ?? `Reading ${source.name}`;
  let size: number | undefined;
  let done = 0;
  for await (const chunk of source.stream({ signal: task.signal, preview: task.preview })) {
    if (task.onProgress && !task.preview) {
      if (done === 0) size = await source.size();
      task.onProgress({ stage, fraction: size ? Math.min(1, done / size) : undefined });
      done += chunk.length;
    }
    yield chunk;
  }
}

/** The bytes as they are stored, and how they are compressed. */
export async function openStored(
  source: ByteSource,
  task: ReadTask,
): Promise<{ compression: Compression; chunks: Chunks }> {
  const { head, chunks } = await peek(withProgress(source, task), BGZF_HEADER_BYTES);
  const archive = UNREAD_ARCHIVES.find(([, magic]) => startsWith(head, magic));
  if (archive) {
    await discard(chunks);
    throw new InputError(`it is ${archive[0]}, which cannot be read`, {
      file: source.name,
      remedy: 'Unpack it or save it as text; gzip and bgzip are read as they are',
    });
  }
  return { compression: isBgzf(head) ? 'bgzip' : startsWith(head, GZIP) ? 'gzip' : 'none', chunks };
}

export async function* inflatedBlocks(
  runs: AsyncIterable<BlockRun>,
  file: string,
): AsyncGenerator<{ block: Block; text: Uint8Array }> {
  const { gunzipMember } = await import('#gunzip');
  for await (const run of runs) {
    for (const block of blocksOf(run, file)) {
      let text: Uint8Array;
      try {
        text = gunzipMember(block.bytes);
      } catch (error) {
        throw damagedBlock(file, block.offset, messageOf(error));
      }
      yield { block, text };
    }
  }
}

async function* inflateBlocks(chunks: Chunks, file: string): AsyncGenerator<Uint8Array> {
  for await (const { text } of inflatedBlocks(blockRuns(chunks, file, 1), file)) yield text;
}

async function* inflateGzip(chunks: Chunks, file: string, { signal }: Task): AsyncGenerator<Uint8Array> {
  const { gunzipStream } = await import('#gunzip');
  let done = 0;
  try {
    for await (const text of gunzipStream(chunks)) {
      done += text.length;
      yield text;
    }
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    const fault = messageOf(error).includes('end of file') ? 'truncated' : `corrupt (${messageOf(error)})`;
    throw new InputError(`the gzip data are ${fault}, after ${grouped(done)} bytes of text`, {
      file,
      remedy: 'Download or copy it again',
    });
  }
}

/** Only what is asked for is read ahead, so that a preview leaves a pipe in a known state. */
export async function openDecompressed(
  source: ByteSource,
  task: ReadTask,
): Promise<{ compression: Compression; chunks: Chunks }> {
  const { compression, chunks } = await openStored(source, task);
  if (compression === 'bgzip') return { compression, chunks: inflateBlocks(chunks, source.name) };
  return { compression, chunks: compression === 'gzip' ? inflateGzip(chunks, source.name, task) : chunks };
}
