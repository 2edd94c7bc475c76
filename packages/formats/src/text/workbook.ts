// An Excel workbook as tab-separated text. Load this lazily.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { messageOf, quoted } from '@egps/runtime/internal';
import readSheets from 'read-excel-file/universal';
import { collect, discard } from '../bytes.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { MAX_TEXT_BYTES, tooMuchText } from './limits.ts';

const DIRECTORY_ENTRY = 0x02014b50;

/** A file is opened several times, to tell its format and then to read it. */
const converted = new WeakMap<ByteSource, Promise<{ bytes: Uint8Array; warning: string | undefined }>>();

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  const text = String((cell as string | number | boolean | null) ?? '').replace(/[\t\r\n]+/g, ' ');
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The size of the XML in a zip archive, by its directory. No part is unpacked beyond the size stated there. */
function unpackedBytes(zip: Uint8Array): number {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  let total = 0;
  for (let at = zip.indexOf(80); at >= 0 && at + 46 < zip.length; at = zip.indexOf(80, at + 1)) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) continue;
    const extra = at + 46 + view.getUint16(at + 28, true);
    if (!/\.(xml|rels)$/i.test(new TextDecoder().decode(zip.subarray(at + 46, extra)))) continue;
    const size = view.getUint32(at + 24, true);
    const isZip64 = size === 0xffffffff && extra + 12 <= zip.length && view.getUint16(extra, true) === 1;
    total += isZip64 ? Number(view.getBigUint64(extra + 4, true)) : size;
  }
  return total;
}

async function convert(
  file: string,
  chunks: AsyncIterable<Uint8Array>,
): Promise<{ bytes: Uint8Array; warning: string | undefined }> {
  const zip = await collect(chunks);
  if (unpackedBytes(zip) > MAX_TEXT_BYTES) throw tooMuchText('500 MB', file);
  const all = await readSheets(new Blob([zip])).catch((error: unknown) => {
    throw new InputError(`it is an Office document, but no sound xlsx workbook (${messageOf(error)})`, {
      file,
      remedy: 'Save it again, as xlsx or as text',
    });
  });
  const [first, second] = all.filter(({ data }) => data.length > 0);
  const text = first?.data.map((row) => `${row.map(cellText).join('\t')}\n`).join('') ?? '';
  return {
    bytes: new TextEncoder().encode(text),
    warning: second && `${file} has more sheets; the first, ${quoted(first!.sheet)}, is read.`,
  };
}

/** The first sheet that is not empty. */
export async function* workbookText(
  source: ByteSource,
  chunks: AsyncIterable<Uint8Array>,
  task: Task,
): AsyncGenerator<Uint8Array> {
  if (converted.has(source)) await discard(chunks);
  else converted.set(source, convert(source.name, chunks));
  const { bytes, warning } = await converted.get(source)!.catch((error: unknown) => {
    converted.delete(source);
    throw error;
  });
  if (warning) task.onWarning?.(warning);
  yield bytes;
}
