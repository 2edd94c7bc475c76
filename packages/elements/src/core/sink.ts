import { download } from './files.ts';

/** Takes a file's bytes as they are made. */
export type Sink = (bytes: AsyncIterable<Uint8Array>) => Promise<void>;

interface SavePicker {
  showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
}

/** From an input of this size, the output goes straight to the disk where the browser allows. */
const LARGE_BYTES = 20e6;

/** Each piece becomes a Blob at once, which the browser may keep on disk and not in the page's memory. */
export async function toBlob(bytes: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const piece of bytes) parts.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
  return new Blob(parts);
}

/** The browser has emptied the file on its being picked. It is filled only when the stream closes, so never in part. */
async function writeTo(handle: FileSystemFileHandle, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  const stream = await handle.createWritable();
  try {
    for await (const piece of bytes) await stream.write(piece as Uint8Array<ArrayBuffer>);
  } catch (error) {
    await stream.abort().catch(() => undefined);
    throw error;
  }
  await stream.close();
}

/** Where to save a file; undefined if the user cancels. Call it straight from a click. */
export async function chooseSink(name: string, inputBytes: number): Promise<Sink | undefined> {
  try {
    const handle =
      inputBytes >= LARGE_BYTES
        ? await (window as SavePicker).showSaveFilePicker?.({ suggestedName: name })
        : undefined;
    if (handle) return (bytes) => writeTo(handle, bytes);
  } catch (error) {
    // Any other failure means that this page may not ask, as in a frame from another origin.
    if ((error as Error).name === 'AbortError') return undefined;
  }
  return async (bytes) => download(await toBlob(bytes), name);
}

/** The sink of work that is run only for what it counts. */
export async function discard(bytes: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const _ of bytes);
}
