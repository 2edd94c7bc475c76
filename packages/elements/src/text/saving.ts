// Nothing here uses showSaveFilePicker: it empties the file that is picked, which may be the one that is being read.
import type { TextCopy } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import { toBlob } from '../core/sink.ts';

interface OpenPicker {
  showOpenFilePicker?(): Promise<
    [FileSystemFileHandle & { requestPermission?(options: { mode: string }): Promise<string> }]
  >;
}

const IN_MEMORY_BYTES = 1 << 25;
const SCRATCH = 'egps-text-';
/** A page cannot tell when a download has ended, so a copy is kept this long after its last use. */
const DOWNLOAD_MS = 30 * 60_000;

const unused = new FinalizationRegistry<() => void>((remove) => setTimeout(remove, DOWNLOAD_MS));

export function canSaveOver(): boolean {
  return 'showOpenFilePicker' in window;
}

/** A file to replace; undefined if the user cancels. Call it straight from a click. */
export async function pickTarget(): Promise<FileSystemFileHandle | undefined> {
  try {
    const [handle] = await (window as OpenPicker).showOpenFilePicker!();
    if (/\.b?gz$/i.test(handle.name))
      throw new InputError('text is saved uncompressed, and so not under this name', {
        file: handle.name,
        remedy: 'Download the text',
      });
    if ((await handle.requestPermission?.({ mode: 'readwrite' })) === 'denied')
      throw new InputError('permission to change it was denied', { file: handle.name });
    return handle;
  } catch (error) {
    if ((error as Error).name === 'AbortError') return undefined;
    throw error;
  }
}

/** The browser writes beside the file, and swaps the two only when the stream closes. */
export async function writeOver(handle: FileSystemFileHandle, { chunks }: TextCopy): Promise<File> {
  let stream: FileSystemWritableFileStream | undefined;
  try {
    stream = await handle.createWritable();
    for await (const chunk of chunks) await stream.write(chunk as Uint8Array<ArrayBuffer>);
    await stream.close();
  } catch (error) {
    await stream?.abort().catch(() => undefined);
    if (!(error instanceof DOMException) || error.name === 'AbortError') throw error;
    const isFull = error.name === 'QuotaExceededError';
    throw new InputError(
      `The text was not saved: ${isFull ? 'there is no room for it' : error.message.replace(/\.$/, '')}`,
      {
        remedy: `No file has changed${isFull ? '. Free some of the disk, or leave private browsing' : ''}`,
      },
    );
  }
  return handle.getFile();
}

async function scratchFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return 'createWritable' in FileSystemFileHandle.prototype
      ? await navigator.storage.getDirectory()
      : undefined;
  } catch {
    return undefined;
  }
}

/** Removes the copies of pages that have been closed: a page holds a lock for each of its own. */
export async function sweepScratch(): Promise<void> {
  const folder = (await scratchFolder()) as
    | (FileSystemDirectoryHandle & { keys(): AsyncIterable<string> })
    | undefined;
  for await (const name of folder?.keys() ?? []) {
    if (name.startsWith(SCRATCH) && !name.includes('.'))
      await navigator.locks.request(
        name,
        { ifAvailable: true },
        async (lock) => lock && folder!.removeEntry(name).catch(() => undefined),
      );
  }
}

/** A whole copy that does not depend on the original: in memory if it is small, and else in the browser's own storage on disk. */
export async function stage(copy: TextCopy, name: string): Promise<File> {
  const folder = copy.size > IN_MEMORY_BYTES ? await scratchFolder() : undefined;
  if (!folder) return new File([await toBlob(copy.chunks)], name);
  const entry = SCRATCH + crypto.randomUUID();
  const unlock = await new Promise<() => void>(
    (held) => void navigator.locks.request(entry, () => new Promise<void>((release) => held(release))),
  );
  const remove = removal(folder, entry, unlock);
  try {
    const file = new File([await writeOver(await folder.getFileHandle(entry, { create: true }), copy)], name);
    unused.register(file, () => void remove());
    return file;
  } catch (error) {
    await remove();
    throw error;
  }
}

function removal(folder: FileSystemDirectoryHandle, entry: string, unlock: () => void): () => Promise<void> {
  return () => folder.removeEntry(entry).then(unlock, unlock);
}
