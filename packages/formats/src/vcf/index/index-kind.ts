import type { Task } from '@egps/runtime';
import { discard, peek } from '../../bytes.ts';
import { openDecompressed } from '../../compression/decompress.ts';
import type { ByteSource } from '../../source/byte-source.ts';

/** By its first bytes; undefined if it is no index. */
export async function indexKind(source: ByteSource, { signal }: Task): Promise<'TBI' | 'CSI' | undefined> {
  const { head, chunks } = await peek((await openDecompressed(source, { signal, preview: true })).chunks, 4);
  await discard(chunks);
  return (['TBI', 'CSI'] as const).find((kind) => String.fromCharCode(...head) === `${kind}\u0001`);
}
