import type { JobReply, Thread, ThreadListener } from './protocol.ts';

const REFUSED =
  "A worker could not start. The page's policy must allow worker-src blob: and 'wasm-unsafe-eval'.";

export function coreCount(): number {
  return navigator.hardwareConcurrency || 2;
}

/** A page's workers start quickly enough. */
export function warmThreads(_count: number): void {}

/** A Blob URL, unlike a script's address, also works when the library comes from another origin. */
export function startThread(script: string, listener: ThreadListener): Thread {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.addEventListener('message', (event: MessageEvent<JobReply>) => listener.onReply(event.data));
  worker.addEventListener('error', (event) => listener.onFailure(new Error(event.message || REFUSED)));
  return {
    send: (request, transfer) => worker.postMessage(request, transfer),
    stop() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}
