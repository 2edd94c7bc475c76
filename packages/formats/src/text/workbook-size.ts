// A small workbook can stand for gigabytes, which the library would unpack and fill in. Load this lazily.
import { InputError } from '@egps/runtime';
import { Inflate } from 'pako';
import { MAX_TEXT_BYTES, tooMuchText } from './limits.ts';

const DIRECTORY_ENTRY = 0x02014b50;
const MOST_CELLS = 100e6;
const MOST_ROWS = 2 ** 20;
/** A row, or a cell that is not empty. */
const ADDRESS = /<(?:\w+:)?(?:row|c(?![^<>]*\/>))\s(?:[^<>]*?\s)?r=["']([A-Z]*)(\d+)/g;

interface Part {
  size: number;
  isDeflated: boolean;
  bytes: Uint8Array;
}

/** The XML in a zip archive, by its directory. */
function* partsOf(zip: Uint8Array): Generator<Part> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => (at + 2 <= zip.length ? view.getUint16(at, true) : 0);
  const word = (at: number): number => short(at) + 2 ** 16 * short(at + 2);
  for (let at = zip.indexOf(80); at >= 0; at = zip.indexOf(80, at + 1)) {
    if (word(at) !== DIRECTORY_ENTRY) continue;
    let extra = at + 46 + short(at + 28);
    if (!/\.(xml|rels)$/i.test(String.fromCharCode(...zip.subarray(extra - 5, extra)))) continue;
    while (extra < at + 46 + short(at + 28) + short(at + 30) && short(extra) !== 1)
      extra += 4 + short(extra + 2);
    // In Zip64, a field of all ones has its value in the extra field.
    const field = (offset: number): number => {
      if (word(at + offset) < 0xffffffff) return word(at + offset);
      extra += 8;
      return word(extra - 4) + 2 ** 32 * word(extra);
    };
    const [size, stored, header] = [field(24), field(20), field(42)];
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield { size, isDeflated: short(at + 10) === 8, bytes: zip.subarray(start, start + stored) };
  }
}

/** Refuses a workbook of too much XML, or with a sheet whose cells lie too far apart. */
export function checkWorkbookSize(zip: Uint8Array, file: string): void {
  const parts = [...partsOf(zip)];
  if (parts.reduce((sum, { size }) => sum + size, 0) > MAX_TEXT_BYTES) throw tooMuchText('500 MB', file);
  const decoder = new TextDecoder();
  let [unpacked, cellsBefore] = [0, 0];
  for (const { isDeflated, bytes } of parts) {
    let [rows, columns, rest] = [0, 0, ''];
    const look = (piece: Uint8Array): void => {
      unpacked += piece.length;
      if (unpacked > MAX_TEXT_BYTES) throw tooMuchText('500 MB', file);
      const text = rest + decoder.decode(piece);
      const end = text.lastIndexOf('>') + 1;
      rest = text.slice(end).slice(-1000);
      for (const [, letters, row] of text.slice(0, end).matchAll(ADDRESS)) {
        let column = 0;
        for (const letter of letters!) column = 26 * column + letter.charCodeAt(0) - 64;
        if (column > 0) [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
        if (Number(row) > MOST_ROWS || cellsBefore + rows * columns > MOST_CELLS)
          throw new InputError('its sheets span more than 100 million cells, or more rows than Excel has', {
            file,
            remedy: 'Delete any stray cell far from the table, or save the table as text',
          });
      }
    };
    if (isDeflated) Object.assign(new Inflate({ raw: true }), { onData: look }).push(bytes, true);
    else look(bytes);
    cellsBefore += rows * columns;
  }
}
