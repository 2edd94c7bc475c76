// Writes BGZF with the platform's own deflate.
import { collect, concatenate } from '../bytes.ts';

/** As in htslib: even text that does not compress then fits a block. */
export const BLOCK_TEXT_BYTES = 0xff00;

const GZIP_HEADER_BYTES = 10;
const HEADER = [31, 139, 8, 4, 0, 0, 0, 0, 0, 255, 6, 0, 66, 67, 2, 0];

/** The empty block that ends a file. */
export const BGZF_END: Uint8Array = Uint8Array.from([...HEADER, 27, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0]);

async function* gzip(text: Uint8Array): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new CompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const written = Promise.all([writer.write(text as Uint8Array<ArrayBuffer>), writer.close()]);
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  await written;
}

async function compressBlock(text: Uint8Array): Promise<Uint8Array> {
  const body = (await collect(gzip(text))).subarray(GZIP_HEADER_BYTES);
  const lastByte = HEADER.length + 1 + body.length;
  return concatenate([Uint8Array.from([...HEADER, lastByte & 255, lastByte >> 8]), body]);
}

/** Whole blocks, without the end marker. */
export async function compressBlocks(text: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const blocks: Uint8Array[] = [];
  for (let at = 0; at < text.length; at += BLOCK_TEXT_BYTES)
    blocks.push(await compressBlock(text.subarray(at, at + BLOCK_TEXT_BYTES)));
  return concatenate(blocks);
}
