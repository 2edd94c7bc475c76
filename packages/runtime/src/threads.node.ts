import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Thread, ThreadListener } from './protocol.ts';

/** A worker's first message is its script, so that it can be started before that is known. */
const PRELUDE = `const port = globalThis.egpsPort = require('node:worker_threads').parentPort;
port.once('message', (script) => new Function(script)());`;
/** Left alone, V8 keeps enlarging the space for new objects, and a long run would take more memory than a short one. */
const resourceLimits = { maxYoungGenerationSizeMb: 3 };

const spares: Worker[] = [];

export function coreCount(): number {
  return availableParallelism();
}

function blankWorker(): Worker {
  // The host's own flags, such as --input-type=module, would change how the script is read.
  return new Worker(PRELUDE, { eval: true, execArgv: [], resourceLimits });
}

/** Starts workers for the next pools, while the caller gets ready. Those that are not taken keep no process alive. */
export function warmThreads(count: number): void {
  while (spares.length < count) {
    const worker = blankWorker();
    worker.on('error', () => spares.includes(worker) && spares.splice(spares.indexOf(worker), 1)).unref();
    spares.push(worker);
  }
}

export function startThread(script: string, listener: ThreadListener): Thread {
  const worker = spares.shift() ?? blankWorker();
  worker.on('message', listener.onReply).on('error', listener.onFailure).ref();
  worker.postMessage(script);
  return {
    send: (request, transfer) => worker.postMessage(request, transfer),
    stop: () => void worker.terminate(),
  };
}
