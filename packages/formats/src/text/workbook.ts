// An Excel workbook as tab-separated text. Load this lazily.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { messageOf, quoted } from '@egps/runtime/internal';
import readSheets from 'read-excel-file/universal';
import { collect, discard } from '../bytes.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { checkWorkbookSize } from './workbook-size.ts';

/** A file is opened several times, to tell its format and then to read it. */
const converted = new WeakMap<ByteSource, Promise<{ bytes: Uint8Array; warning: string | undefined }>>();

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  const text = String((cell as string | number | boolean | null) ?? '').replace(/[\t\r\n]+/g, ' ');
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

async function convert(
  file: string,
  chunks: AsyncIterable<Uint8Array>,
): Promise<{ bytes: Uint8Array; warning: string | undefined }> {
  const zip = await collect(chunks);
  checkWorkbookSize(zip, file);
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
