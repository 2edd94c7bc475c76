let nowhere: InstanceType<typeof MessageChannel>['port1'] | undefined;

/**
 * Frees an array's memory now; it and all views of it become empty. The garbage collector would first let
 * tens of megabytes pile up in each thread. Node 20 has no `transfer`, so there it is sent to a closed port.
 */
export function release({ buffer }: Uint8Array): void {
  const { transfer } = buffer as { transfer?: (length: number) => unknown };
  if (transfer) return void transfer.call(buffer, 0);
  if (!nowhere) {
    nowhere = new MessageChannel().port1;
    nowhere.close();
  }
  nowhere.postMessage(undefined, [buffer as ArrayBuffer]);
}

export const SPARE_BYTES: number = 1 << 20;
const MOST_SPARES = 12;
const spares: ArrayBuffer[] = [];

/** Memory that may have been used before. New memory costs a page fault for each page, which is slower than copying. */
export function spareBuffer(): ArrayBuffer {
  return spares.pop() ?? new ArrayBuffer(SPARE_BYTES);
}

/** As `release`, but a buffer of the spares' size is kept for use again. */
export function recycle(bytes: Uint8Array): void {
  const buffer = bytes.buffer as ArrayBuffer;
  if (buffer.byteLength === SPARE_BYTES && spares.length < MOST_SPARES)
    spares.push(structuredClone(buffer, { transfer: [buffer] }));
  else release(bytes);
}

const unshared = new WeakSet<Uint8Array>();

/** Marks a chunk that its source does not keep, so that its last reader may free it. */
export function handOver(chunk: Uint8Array): Uint8Array {
  unshared.add(chunk);
  return chunk;
}

export function releaseIfHandedOver(chunk: Uint8Array): void {
  if (unshared.has(chunk)) recycle(chunk);
}

/** Bytes that may be transferred or freed: the chunk itself if its source does not keep it, and else a copy. */
export function owned(chunk: Uint8Array): Uint8Array<ArrayBuffer> {
  return unshared.has(chunk) ? (chunk as Uint8Array<ArrayBuffer>) : new Uint8Array(chunk);
}
