import type { ByteSource } from '@egps/formats';

const PIECES = 3;
const PAUSE_MS = 120;

/** One of the workbench's simulated examples. */
export async function exampleFile(name: string): Promise<File> {
  const response = await fetch(`examples/${name}`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for the example ${name}.`);
  return new File([await response.blob()], name);
}

function untilAborted(signal: AbortSignal | undefined): Promise<never> {
  return new Promise((_, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
  });
}

/** A file of which only the first share ever arrives, piece by piece. */
export async function stalling(file: File, share: number): Promise<ByteSource> {
  const arrived = new Uint8Array(await file.slice(0, Math.ceil(share * file.size)).arrayBuffer());
  return {
    name: file.name,
    size: () => Promise.resolve(file.size),
    async *stream({ signal } = {}) {
      const step = Math.ceil(arrived.length / PIECES);
      for (let at = 0; at < arrived.length; at += step) {
        yield arrived.slice(at, at + step);
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      }
      await untilAborted(signal);
    },
    read: async (offset, length, signal) =>
      offset + length <= arrived.length ? arrived.slice(offset, offset + length) : untilAborted(signal),
  };
}
