// The framing of BGZF: gzip members that each state their own size (SAM specification, section 4.1).
import { InputError } from '@egps/runtime/internal/worker';
import { ByteWriter } from '../byte-writer.ts';
import { startsWith } from '../bytes.ts';
import type { Chunks } from '../bytes.ts';
import { releaseIfHandedOver, SPARE_BYTES, spareBuffer } from '../release.ts';

export const BGZF_HEADER_BYTES = 18;
export const BGZF_MAX_TEXT_BYTES = 65536;
export const FOOTER_BYTES = 8;
const GZIP_WITH_EXTRA_FIELD = [31, 139, 8, 4];
const SIZE_FIELD = [6, 0, 66, 67, 2, 0];
const FETCH_AGAIN = 'Download or copy it again';

/** Whole blocks, and where in the file the first starts. */
export interface BlockRun {
  bytes: Uint8Array<ArrayBuffer>;
  offset: number;
}

export interface Block {
  bytes: Uint8Array;
  offset: number;
  checksum: number;
  textBytes: number;
}

export function isBgzf(bytes: Uint8Array, at: number = 0): boolean {
  return startsWith(bytes, GZIP_WITH_EXTRA_FIELD, at) && startsWith(bytes, SIZE_FIELD, at + 10);
}

export function damagedBlock(file: string, offset: number, cause: string): InputError {
  return new InputError(`the compressed block at byte ${offset} is corrupt (${cause})`, {
    file,
    remedy: FETCH_AGAIN,
  });
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24)) >>> 0;
}

/** The whole blocks at the start of `bytes`. */
export function* blocksOf({ bytes, offset }: BlockRun, file: string): Generator<Block> {
  for (let at = 0; at + BGZF_HEADER_BYTES <= bytes.length;) {
    const end = at + 1 + bytes[at + 16]! + (bytes[at + 17]! << 8);
    if (!isBgzf(bytes, at) || end < at + BGZF_HEADER_BYTES + FOOTER_BYTES) {
      throw damagedBlock(file, offset + at, 'it has no bgzip header');
    }
    if (end > bytes.length) return;
    const textBytes = wordAt(bytes, end - 4);
    if (textBytes > BGZF_MAX_TEXT_BYTES) throw damagedBlock(file, offset + at, 'its size is impossible');
    const checksum = wordAt(bytes, end - FOOTER_BYTES);
    yield { bytes: bytes.subarray(at, end), offset: offset + at, checksum, textBytes };
    at = end;
  }
}

/**
 * Cuts a file into runs of up to about `textBytes` once inflated, and checks that it ends as it should.
 * The chunks start at `firstBlock`, and no block that starts after `lastBlock` is wanted.
 */
export async function* blockRuns(
  chunks: Chunks,
  file: string,
  textBytes: number,
  { firstBlock = 0, lastBlock = Infinity } = {},
): AsyncGenerator<BlockRun> {
  if (firstBlock > lastBlock) return;
  const held = new ByteWriter();
  // As offsets in the file: where the held bytes start, how far they are given out, and where their whole blocks end.
  let [start, given, end] = [firstBlock, firstBlock, firstBlock];
  let text = 0;
  let endsWithMarker = false;

  function cut(): BlockRun {
    const length = end - given;
    const run = {
      bytes: length > BGZF_MAX_TEXT_BYTES ? new Uint8Array(spareBuffer(), 0, length) : new Uint8Array(length),
      offset: given,
    };
    run.bytes.set(held.bytes.subarray(given - start, end - start));
    [given, text] = [end, 0];
    return run;
  }

  for await (const chunk of chunks) {
    held.drop(given - start);
    start = given;
    held.append(chunk);
    releaseIfHandedOver(chunk);
    for (const block of blocksOf({ bytes: held.bytes.subarray(end - start), offset: end }, file)) {
      end += block.bytes.length;
      if (end > lastBlock) return yield cut();
      endsWithMarker = block.textBytes === 0;
      text += block.textBytes;
      if (text >= textBytes || end - given > SPARE_BYTES - BGZF_MAX_TEXT_BYTES) yield cut();
    }
  }
  if (end > given) yield cut();
  if (start + held.length > end) {
    throw new InputError(`it is truncated: it ends inside the compressed block at byte ${end}`, {
      file,
      remedy: FETCH_AGAIN,
    });
  }
  if (!endsWithMarker) {
    throw new InputError(`it looks truncated: it ends at byte ${end} without bgzip's end marker`, {
      file,
      remedy: `${FETCH_AGAIN}; if it is known to be whole, decompress it and run bgzip on it anew`,
    });
  }
}
