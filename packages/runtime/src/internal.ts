// For the other @egps packages only. These names may change in any release.
export { warmThreads } from '#threads';
export { decodeBase64 } from './base64.ts';
export { withFile } from './errors.ts';
export { inOrder } from './in-order.ts';
export { jsonIn } from './json.ts';
export { Kernel } from './kernel.ts';
export { choicesOf, flagOf, formatOption, readOption, resolveOptions } from './options.ts';
export type { OptionValue } from './options.ts';
export { inLargePieces } from './pieces.ts';
export { coreCount, threadCount, withPool, WorkerPool } from './pool.ts';
export { drawWeighted } from './random.ts';
export { parseSize } from './size.ts';
export { createCheckpoint } from './task.ts';
export { counted, grouped, listed, messageOf, quoted } from './wording.ts';
