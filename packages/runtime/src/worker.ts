// What a worker's script needs. It stays apart from the pool so that workers bundle small.
import { packError } from './protocol.ts';
import type { JobReply, JobRequest, Jobs } from './protocol.ts';

export { InputError, UsageError } from './errors.ts';
export { Kernel } from './kernel.ts';
export { drawWeighted, Random } from './random.ts';
export { counted, grouped, quoted } from './wording.ts';

interface Port {
  addEventListener(type: 'message', listener: (event: { data: JobRequest }) => void): void;
  postMessage(reply: JobReply, transfer?: ArrayBuffer[]): void;
}

const handedOver = new WeakSet<object>();

/** Marks a job's output, or a field of it, so that its memory is given away and not copied. */
export function handOver<Output extends ArrayBufferView<ArrayBuffer>>(output: Output): Output {
  handedOver.add(output);
  return output;
}

/** Answers the pool's requests, one at a time and in the order in which they came. */
export function serve(jobs: Jobs): void {
  const scope = globalThis as unknown as Port & { egpsPort?: Port };
  const port = scope.egpsPort ?? scope;

  async function answer({ id, name, input }: JobRequest): Promise<void> {
    try {
      const report = (fraction: number): void => port.postMessage({ id, fraction });
      const output: unknown = await jobs[name]!(input as never, report);
      const parts = output?.constructor === Object ? Object.values(output) : [output];
      const given = (parts as ArrayBufferView<ArrayBuffer>[]).filter((part) => handedOver.has(part));
      port.postMessage(
        { id, output },
        given.map(({ buffer }) => buffer),
      );
    } catch (error) {
      port.postMessage({ id, error: packError(error) });
    }
  }

  let queue = Promise.resolve();
  port.addEventListener('message', ({ data }) => {
    queue = queue.then(() => answer(data));
  });
}
