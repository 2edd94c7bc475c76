import { join } from 'node:path';
import { build } from 'rolldown';

const SHIMS = join(import.meta.dirname, 'worker-shims.ts');

/** Bundles a worker to one classic script, which runs from a Blob URL or under `worker_threads`. */
export async function bundleWorker(file: string): Promise<string> {
  const { output } = await build({
    input: file,
    platform: 'browser',
    resolve: { alias: { 'pako-esm2': SHIMS } },
    transform: { target: 'es2023', inject: { fetch: [SHIMS, 'readDataUrl'] } },
    write: false,
    output: { format: 'iife', minify: true },
  });
  return output[0].code;
}
