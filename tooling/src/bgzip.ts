// Makes BGZF for tests, examples and benchmarks (SAM specification, section 4.1).
import { gzipSync } from 'node:zlib';

const GZIP_HEADER_BYTES = 10;
const BGZF_HEADER = [31, 139, 8, 4, 0, 0, 0, 0, 0, 255, 6, 0, 66, 67, 2, 0, 0, 0];

/** As many bytes as bgzip puts in one block. */
export const BLOCK_TEXT_BYTES = 0xff00;

/** One block. With no bytes it is the end marker. */
export function bgzipBlock(bytes: Uint8Array): Buffer {
  const block = Buffer.concat([Buffer.from(BGZF_HEADER), gzipSync(bytes).subarray(GZIP_HEADER_BYTES)]);
  block.writeUInt16LE(block.length - 1, BGZF_HEADER.length - 2);
  return block;
}

export function bgzip(text: string | Uint8Array, blockBytes: number = BLOCK_TEXT_BYTES): Buffer {
  const bytes = Buffer.from(text);
  const blocks: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += blockBytes) {
    blocks.push(bgzipBlock(bytes.subarray(at, at + blockBytes)));
  }
  return Buffer.concat([...blocks, bgzipBlock(new Uint8Array())]);
}
