import { decode } from '../text/decode.ts';

const TAB = 9;

/** The first columns of a line, without decoding the rest. */
export function leadingColumns(line: Uint8Array, count: number): string[] {
  let end = -1;
  for (let column = 0; column < count && end < line.length; column++) {
    end = line.indexOf(TAB, end + 1);
    if (end < 0) end = line.length;
  }
  return decode(line.subarray(0, end)).replace(/\r+$/, '').split('\t');
}
