// For the other @egps packages only. These names may change in any release.
export { inOrder } from './in-order.ts';
export { Kernel } from './kernel.ts';
export { formatOption, readOption, resolveOptions } from './options.ts';
export type { OptionValue } from './options.ts';
export { withPool, WorkerPool } from './pool.ts';
export type { Jobs } from './protocol.ts';
export { formatSize } from './size.ts';
export { createCheckpoint } from './task.ts';
export { counted, grouped, listed, messageOf, quoted } from './wording.ts';
