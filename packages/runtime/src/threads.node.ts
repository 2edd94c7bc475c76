import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Thread, ThreadListener } from './protocol.ts';

const PRELUDE = "globalThis.egpsPort = require('node:worker_threads').parentPort;";
/** Left alone, V8 keeps enlarging the space for new objects, and a long run would take more memory than a short one. */
const resourceLimits = { maxYoungGenerationSizeMb: 3 };

export function coreCount(): number {
  return availableParallelism();
}

export function startThread(script: string, listener: ThreadListener): Thread {
  // The host's own flags, such as --input-type=module, would change how the script is read.
  const worker = new Worker(PRELUDE + script, { eval: true, execArgv: [], resourceLimits });
  worker.on('message', listener.onReply);
  worker.on('error', listener.onFailure);
  return {
    send: (request, transfer) => worker.postMessage(request, transfer),
    stop: () => void worker.terminate(),
  };
}
