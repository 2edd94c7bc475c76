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

const unshared = new WeakSet<Uint8Array>();

/** Marks a chunk that its source does not keep, so that its last reader may free it. */
export function handOver(chunk: Uint8Array): Uint8Array {
  unshared.add(chunk);
  return chunk;
}

export function releaseIfHandedOver(chunk: Uint8Array): void {
  if (unshared.has(chunk)) release(chunk);
}
