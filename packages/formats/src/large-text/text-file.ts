import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint } from '@egps/runtime/internal';
import { collect, discard, startsWith } from '../bytes.ts';
import { openStored } from '../compression/decompress.ts';
import { blobSource, memorySource } from '../source/blob-source.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { countBreaks } from './breaks.ts';
import { codecOf, ENCODINGS } from './codec.ts';
import type { Encoding } from './codec.ts';
import { filePages, storeOn } from './file-pages.ts';
import type { Pages } from './file-pages.ts';
import { breakOf, formatOf, guessEncoding, SNIFFED_BYTES } from './format.ts';
import { gzipPages } from './gzip-pages.ts';
import { LargeText } from './large-text.ts';
import { LIMITS, Workspace } from './workspace.ts';
import type { Limits } from './workspace.ts';

/** A file that is open as text. */
export interface TextFile {
  /** As far as it is known: that of a compressed file grows while it is indexed. */
  text(): LargeText;
  readonly isWhole: boolean;
  readonly isIndexed: boolean;
  readonly isCompressed: boolean;
  /** Whether it is in memory, so that a change to the file does not matter. */
  readonly isHeld: boolean;
  /** How it is damaged. Such a text is for reading only. */
  readonly fault: string | undefined;
  /** Counts the lines, from where it last stopped. One call at a time. */
  index(task: Task): Promise<void>;
}

export interface OpenOptions {
  /** Default: told from the first bytes. */
  encoding?: Encoding | undefined;
  limits?: Limits;
}

/** A source that can be read at any place. One that cannot is fetched whole, into Blobs, which a browser may keep on disk. */
async function seekable(source: ByteSource, held: number, task: Task): Promise<ByteSource> {
  const size = await source.size();
  if (size === 0) return memorySource('', source.name);
  if (size !== undefined && size > held && (await source.read?.(0, 1, task.signal).catch(() => undefined)))
    return source;
  const parts: Blob[] = [];
  const { chunks } = await openStored(source, task);
  if (size !== undefined && size <= held) return memorySource(await collect(chunks), source.name);
  for await (const chunk of chunks) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  return blobSource(new Blob(parts), source.name);
}

/** Reads only the start of a large file. */
export async function openTextFile(
  given: ByteSource,
  { encoding, limits = LIMITS }: OpenOptions = {},
  task: Task = {},
): Promise<TextFile> {
  const source = await seekable(given, limits.held, task);
  const [file, size, workspace] = [source.name, (await source.size())!, new Workspace(limits)];
  const stored = filePages(source, size, workspace);
  const { compression, chunks } = await openStored(memorySource(await stored.store.read(0, 32), file), {});
  await discard(chunks);
  const pages: Pages = compression === 'none' ? stored : await gzipPages(stored.store, workspace);
  const { store } = pages;
  const head = await store.read(0, SNIFFED_BYTES);
  const chosen = encoding ?? guessEncoding(head);
  if (!chosen || (!encoding && startsWith(head, [80, 75, 3, 4])))
    throw new InputError('it is not text', {
      file,
      remedy: 'To see its bytes all the same, choose an encoding',
    });
  if (!encoding && !chosen.startsWith('utf'))
    task.onWarning?.(
      `${file} is not UTF-8 and is shown as ${ENCODINGS[chosen]}. If it looks wrong, choose another encoding.`,
    );
  const format = formatOf(head, chosen);
  const stray = (): number => store.size % codecOf(chosen).unit;
  return {
    text: () =>
      new LargeText(format, workspace, [{ store, start: format.mark.length, end: store.size - stray() }]),
    get isWhole() {
      return pages.isWhole;
    },
    get isIndexed() {
      return pages.isWhole && store.breaks.length === store.starts.length;
    },
    isCompressed: compression !== 'none',
    isHeld: size <= limits.held,
    get fault() {
      if (pages.fault) return `the ${compression} data are ${pages.fault}`;
      return pages.isWhole && stray() ? 'it ends with half a character of UTF-16' : undefined;
    },
    index: (pass) =>
      pages.index(
        breakOf(format),
        (fraction) => pass.onProgress?.({ stage: 'Counting lines', fraction }),
        pass,
      ),
  };
}

/** A text on its way into a file. */
export interface TextCopy {
  size: number;
  /** To be read once. They must not be changed. */
  chunks: AsyncIterable<Uint8Array>;
  /** The same text, read from the file that those went into, with its lines counted already. */
  reopen(source: ByteSource): LargeText;
}

export function copyText(text: LargeText, task: Task = {}): TextCopy {
  const { format, workspace, size, ending } = text;
  const { mark } = format;
  const pages: [length: number, breaks: number][] = [];
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const checkpoint = createCheckpoint(task);
    for (let at = 0; at < size;) {
      await checkpoint();
      if (at === 0 && mark.length > 0) yield mark;
      const bytes = await text.read(at, at + workspace.limits.page);
      pages.push([bytes.length, countBreaks(bytes, ending)]);
      yield bytes;
      at += bytes.length;
      task.onProgress?.({ stage: 'Saving', fraction: at / size });
    }
    if (size === 0) yield mark;
    task.signal?.throwIfAborted();
  }
  return {
    size: mark.length + size,
    chunks: chunks(),
    reopen(source) {
      const store = storeOn(source, workspace);
      if (mark.length > 0) store.addPage(mark.length, 0);
      for (const page of pages) store.addPage(...page);
      return text.withPieces([{ store, start: mark.length, end: store.size }]);
    },
  };
}
