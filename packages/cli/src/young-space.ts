/** The newest Node that is known to have the flag. One without it would print an error. */
const NEWEST_CHECKED = 24;

/**
 * V8 keeps doubling the main thread's space for new objects, so that a long run takes some 25 MB more than
 * a short one. Only a flag stops that, and each new worker resets it.
 */
export function holdYoungSpace(): void {
  if (Number.parseInt(process.versions.node, 10) > NEWEST_CHECKED) return;
  const hold = (): void =>
    void import('node:v8').then((v8) => v8.setFlagsFromString('--semi-space-growth-factor=1'));
  process.on('worker', (worker) => worker.once('online', hold));
}
