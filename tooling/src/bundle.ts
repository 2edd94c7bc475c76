import { build } from 'rolldown';

/** Bundles a file and all that it imports, lazily too, to one classic script, which runs from a Blob URL or under `worker_threads`. */
export async function bundleWhole(file: string): Promise<string> {
  const { output } = await build({
    input: file,
    platform: 'browser',
    // pdfkit works out, on loading, the address of a file that we never have it read.
    transform: { target: 'es2023', define: { 'import.meta.url': '"file:///"' } },
    write: false,
    output: { format: 'iife', minify: true },
  });
  return output[0].code;
}
