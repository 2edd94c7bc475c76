import { startsWith } from '../bytes.ts';
import { isChineseCodePage } from '../text/decode.ts';
import { codecOf } from './codec.ts';
import type { Encoding } from './codec.ts';

export interface TextFormat {
  encoding: Encoding;
  /** What a new line gets. LF and CRLF both end a line, except where this is CR. */
  lineEnd: '\n' | '\r\n' | '\r';
  /** The byte-order mark, which is no part of the text. */
  mark: Uint8Array;
}

export const SNIFFED_BYTES: number = 1 << 18;

const MARKS: Partial<Record<Encoding, number[]>> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** Undefined for what is not text. */
export function guessEncoding(head: Uint8Array): Encoding | undefined {
  const marked = Object.entries(MARKS).find(([, mark]) => startsWith(head, mark));
  if (marked) return marked[0] as Encoding;
  const zeros: [even: number, odd: number] = [0, 0];
  const start = head.subarray(0, 4096);
  for (const [at, byte] of start.entries()) if (byte === 0) zeros[at % 2]!++;
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more > start.length / 5 && more > 10 * fewer) return more === zeros[0] ? 'utf-16be' : 'utf-16le';
  // A stray control character is for the editor to show.
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > Math.max(2, start.length / 50)) return undefined;
  const utf8 = codecOf('utf-8');
  // The last character may be cut short.
  const text = utf8.decode(head).slice(0, head.length < SNIFFED_BYTES ? undefined : -3);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (2 * count(/\p{Cs}/gu) <= count(/\P{ASCII}/gu)) return 'utf-8';
  return isChineseCodePage(head) ? 'gbk' : 'windows-1252';
}

export function formatOf(head: Uint8Array, encoding: Encoding): TextFormat {
  const text = codecOf(encoding).decode(head);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const [feeds, pairs] = [count(/\n/g), count(/\r\n/g)];
  const mark = MARKS[encoding] ?? [];
  return {
    encoding,
    lineEnd: count(/\r/g) - pairs > 2 * feeds ? '\r' : 2 * pairs > feeds ? '\r\n' : '\n',
    mark: Uint8Array.from(startsWith(head, mark) ? mark : []),
  };
}

/** Typed or pasted text as bytes, with the format's line ends. */
export function encodeAs({ encoding, lineEnd }: TextFormat, text: string): Uint8Array {
  return codecOf(encoding).encode(text.replace(/\r\n?|\n/g, lineEnd));
}

/** The bytes of the character that ends a line. */
export function breakOf({ encoding, lineEnd }: TextFormat): Uint8Array {
  return codecOf(encoding).encode(lineEnd.at(-1)!);
}
