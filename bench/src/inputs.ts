import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BLOCK_TEXT_BYTES, bgzipBlock } from '@egps/tooling/bgzip';

const generator = readFileSync(join(import.meta.dirname, 'simulated/sequences.ts'));

/** Inputs are kept between runs, until the generator changes. Every command runs here. */
export const FOLDER: string = join(
  import.meta.dirname,
  '../.cache',
  createHash('sha256').update(generator).digest('hex').slice(0, 8),
);

function* inBlocks(pieces: Iterable<Buffer>): Generator<Buffer> {
  const block = Buffer.alloc(BLOCK_TEXT_BYTES);
  let filled = 0;
  for (const piece of pieces) {
    for (let at = 0; at < piece.length;) {
      const copied = piece.copy(block, filled, at);
      at += copied;
      filled = (filled + copied) % block.length;
      if (filled === 0) yield bgzipBlock(block);
    }
  }
  yield bgzipBlock(block.subarray(0, filled));
  yield bgzipBlock(new Uint8Array());
}

/** Writes an input, bgzipped if its name ends in `.gz`, unless it is there already. */
export async function provide(name: string, pieces: Iterable<Buffer>): Promise<void> {
  const path = join(FOLDER, name);
  if (existsSync(path)) return;
  console.error(`Making ${name}`);
  mkdirSync(FOLDER, { recursive: true });
  await writeFile(`${path}.part`, name.endsWith('.gz') ? inBlocks(pieces) : pieces);
  await rename(`${path}.part`, path);
}

export function readOutput(name: string): string {
  return readFileSync(join(FOLDER, name), 'utf8');
}
