import { build } from 'rolldown';

/** Bundles a worker to one classic script, which runs from a Blob URL or under `worker_threads`. */
export async function bundleWorker(file: string): Promise<string> {
  const { output } = await build({
    input: file,
    platform: 'browser',
    transform: { target: 'es2023' },
    write: false,
    output: { format: 'iife', minify: true },
  });
  return output[0].code;
}
