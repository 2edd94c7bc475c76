import { InputError } from '@egps/runtime';
import { createCheckpoint } from '@egps/runtime/internal';
import { CARRIAGE_RETURN, discard, LINE_FEED, peek, startsWith } from '../bytes.ts';
import type { Chunks } from '../bytes.ts';
import { openDecompressed } from '../compression/decompress.ts';
import type { Compression, ReadTask } from '../compression/decompress.ts';
import type { ByteSource } from '../source/byte-source.ts';

const SNIFFED_BYTES = 1 << 15;
const UTF8_MARK = [0xef, 0xbb, 0xbf];
const ZIP = [80, 75, 3, 4];
const WORKBOOK_PART = /\[Content_Types]|_rels\/|docProps\/|xl\/work/;
const BINARY_FORMATS: [magic: string, problem: string, remedy: string][] = [
  ['BCF', 'it is a BCF file', 'Convert it with: bcftools view -Oz -o out.vcf.gz'],
  ['TBI\u0001', 'it is a tabix index', 'Open the file that it indexes'],
  ['CSI\u0001', 'it is a tabix index', 'Open the file that it indexes'],
  ['BAM\u0001', 'it is a BAM file of reads', 'Call variants first, and open the VCF'],
  [
    'PK\u0003\u0004',
    'it is a zip archive, which cannot be read',
    'Unpack it; gzip, bgzip and xlsx are read as they are',
  ],
  ['\u00d0\u00cf\u0011\u00e0', 'it is an Office document of the old kind', 'Save it as xlsx or as text'],
  ['\u001f\u008b', 'it is compressed twice', 'Decompress it once'],
];

export interface Text {
  compression: Compression;
  /** Whether the decompressed bytes had to be changed, beyond dropping a UTF-8 byte-order mark. */
  converted: boolean;
  /** Bytes in UTF-8 or a code page, in lines that end with LF or CRLF. */
  chunks: Chunks;
}

function utf16Order(head: Uint8Array): string | undefined {
  const [first, second, third, fourth] = head;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? undefined : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  return first === 0 && second && third === 0 && fourth ? 'utf-16be' : undefined;
}

async function* transcode(chunks: Chunks, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

async function* skip(chunks: Chunks, length: number, task: ReadTask): AsyncGenerator<Uint8Array> {
  const checkpoint = createCheckpoint(task);
  let left = length;
  for await (const chunk of chunks) {
    await checkpoint();
    if (chunk.length > left) yield left > 0 ? chunk.subarray(left) : chunk;
    left = Math.max(0, left - chunk.length);
  }
}

/** Whether some line ends with a carriage return alone, as on classic Mac OS. */
function hasBareReturn(head: Uint8Array): boolean {
  const isBare = (byte: number, at: number): boolean =>
    byte === CARRIAGE_RETURN && ![LINE_FEED, CARRIAGE_RETURN, undefined].includes(head[at + 1]);
  return head.includes(CARRIAGE_RETURN) && head.some(isBare);
}

async function* withLineFeeds(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let previous = 0;
  for await (const chunk of chunks) {
    const mended = new Uint8Array(chunk.length);
    let length = 0;
    for (const byte of chunk) {
      if (byte === CARRIAGE_RETURN) mended[length++] = LINE_FEED;
      else if (byte !== LINE_FEED || previous !== CARRIAGE_RETURN) mended[length++] = byte;
      previous = byte;
    }
    yield mended.subarray(0, length);
  }
}

function refuseBinary(head: Uint8Array, file: string): InputError {
  const start = String.fromCharCode(...head.subarray(0, 4));
  const known = BINARY_FORMATS.find(([magic]) => start.startsWith(magic));
  if (known) return new InputError(known[1], { file, remedy: known[2] });
  return new InputError('it is not text in UTF-8, UTF-16 or a one-byte code page', {
    file,
    remedy: 'Save it as plain text (UTF-8)',
  });
}

/** The one way in for text: undoes compression, xlsx, UTF-16, byte-order marks and old line ends. */
export async function openText(source: ByteSource, task: ReadTask): Promise<Text> {
  const stored = await openDecompressed(source, task);
  let { head, chunks } = await peek(stored.chunks, SNIFFED_BYTES);
  const isWorkbook = startsWith(head, ZIP) && WORKBOOK_PART.test(new TextDecoder().decode(head));
  if (isWorkbook)
    ({ head, chunks } = await peek(
      (await import('./workbook.ts')).workbookText(source, chunks, task),
      SNIFFED_BYTES,
    ));
  const wide = utf16Order(head);
  if (wide) ({ head, chunks } = await peek(transcode(chunks, wide), SNIFFED_BYTES));
  if (head.length === 0 || head.includes(0) || startsWith(head, ZIP)) {
    await discard(chunks);
    throw head.length > 0
      ? refuseBinary(head, source.name)
      : new InputError('it is empty', { file: source.name });
  }
  const bareReturns = hasBareReturn(head);
  chunks = skip(chunks, startsWith(head, UTF8_MARK) ? UTF8_MARK.length : 0, task);
  return {
    compression: stored.compression,
    converted: isWorkbook || wide !== undefined || bareReturns,
    chunks: bareReturns ? withLineFeeds(chunks) : chunks,
  };
}
