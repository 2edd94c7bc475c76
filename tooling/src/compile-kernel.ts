import { main as assemblyScript } from 'assemblyscript/asc';

// No relaxed SIMD: Node 20 refuses it.
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];

/** Compiles an AssemblyScript file to a WebAssembly module that imports nothing. */
export async function compileKernel(file: string): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const { error } = await assemblyScript([file, ...FLAGS, '--outFile', 'kernel.wasm'], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error(`${file} did not compile`, { cause: error });
  return binary;
}
