// Bytes and strings, with nothing lost: a byte that is no character becomes a lone surrogate, U+DC00 plus the byte.
import { InputError, quoted } from '@egps/runtime/internal/worker';
import { decode } from '../text/decode.ts';

export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'iso-8859-2': 'ISO 8859-2',
  'koi8-r': 'KOI8-R',
  macintosh: 'Mac Roman',
  gbk: 'GBK',
  big5: 'Big5',
  shift_jis: 'Shift JIS',
  'euc-kr': 'EUC-KR',
} as const;

export type Encoding = keyof typeof ENCODINGS;

export interface Codec {
  /** The bytes of the shortest character. */
  unit: 1 | 2;
  /** How far back `boundary` may need to look. */
  context: number;
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
  /** The bytes that one code unit of a decoded string stands for. */
  width(text: string, at: number): number;
  /** Where the character starts that has the byte `at`. */
  boundary(bytes: Uint8Array, at: number): number;
}

const ESCAPE = 0xdc00;
const DOUBLE_BYTE: readonly Encoding[] = ['gbk', 'big5', 'shift_jis', 'euc-kr'];
const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

const isHigh = (code: number): boolean => (code & 0xfc00) === 0xd800;
const isLow = (code: number): boolean => (code & 0xfc00) === 0xdc00;
const isEscape = (code: number): boolean => code >= ESCAPE + 0x80 && code <= ESCAPE + 0xff;

function stringOf(units: Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += 4096)
    text += String.fromCharCode.apply(undefined, units.subarray(at, at + 4096) as unknown as number[]);
  return text;
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The length of the well-formed sequence at `at`, or 0 (Unicode, table 3-7). */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return 1;
  if (!(lead >= 0xc2 && lead <= 0xf4)) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1]! >= least && bytes[at + 1]! <= most)) return 0;
  for (let next = 2; next < length; next++) if ((bytes[at + next]! & 0xc0) !== 0x80) return 0;
  return length;
}

function decodeDamagedUtf8(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    let code = bytes[at]!;
    if (length === 0) code += ESCAPE;
    else if (length > 1) code &= 0x7f >> length;
    for (let next = 1; next < length; next++) code = (code << 6) | (bytes[at + next]! & 0x3f);
    if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
    units[count++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
    at += length || 1;
  }
  return stringOf(units.subarray(0, count));
}

const encoder = new TextEncoder();

const UTF8: Codec = {
  unit: 1,
  context: 4,
  decode: (bytes) => asUtf8(bytes) ?? decodeDamagedUtf8(bytes),
  encode(text) {
    const parts = text.split(/([\udc80-\udcff])/u);
    if (parts.length === 1) return encoder.encode(text);
    return Uint8Array.from(
      parts.flatMap((part, at) => (at % 2 ? part.charCodeAt(0) - ESCAPE : [...encoder.encode(part)])),
    );
  },
  width(text, at) {
    const code = text.charCodeAt(at);
    if (code < 0x800) return code < 0x80 ? 1 : 2;
    if (isLow(code)) return isHigh(text.charCodeAt(at - 1)) ? 2 : 1;
    return isHigh(code) ? 2 : 3;
  },
  boundary(bytes, at) {
    for (let back = 1; back <= Math.min(3, at); back++)
      if (sequenceLength(bytes, at - back) > back) return at - back;
    return at;
  },
};

function utf16(high: 0 | 1): Codec {
  const unitAt = (bytes: Uint8Array, at: number): number => (bytes[at + high]! << 8) | bytes[at + 1 - high]!;
  return {
    unit: 2,
    context: 4,
    decode(bytes) {
      const units = new Uint16Array(bytes.length >> 1);
      for (let at = 0; at < units.length; at++) units[at] = unitAt(bytes, 2 * at);
      return stringOf(units);
    },
    encode(text) {
      const bytes = new Uint8Array(2 * text.length);
      for (let at = 0; at < text.length; at++) {
        bytes[2 * at + high] = text.charCodeAt(at) >> 8;
        bytes[2 * at + 1 - high] = text.charCodeAt(at);
      }
      return bytes;
    },
    width: () => 2,
    boundary: (bytes, at) => (isLow(unitAt(bytes, at)) && isHigh(unitAt(bytes, at - 2)) ? at - 2 : at),
  };
}

/** The character of each byte, and of each pair of bytes as one number; 0 where there is none. */
function tableOf(encoding: Encoding): Uint16Array {
  const decoder = new TextDecoder(encoding);
  const read = (...bytes: number[]): number => {
    const text =
      encoding === 'windows-1252' ? decode(Uint8Array.from(bytes)) : decoder.decode(Uint8Array.from(bytes));
    return text.length === 1 && text !== '\ufffd' ? text.charCodeAt(0) : 0;
  };
  const table = new Uint16Array(1 << 16);
  for (let byte = 0; byte < 0x100; byte++) table[byte] = byte < 0x80 ? byte : read(byte);
  const singles = new Set(table.subarray(0, 0x100));
  for (let lead = 0x81; lead < 0xff && DOUBLE_BYTE.includes(encoding); lead++) {
    for (let trail = 0x40; trail < 0xff && !table[lead]; trail++) {
      const code = read(lead, trail);
      // A character must have one width.
      if (!singles.has(code)) table[(lead << 8) | trail] = code;
    }
  }
  return table;
}

function codePage(encoding: Encoding): Codec {
  const table = tableOf(encoding);
  const inverse = new Uint16Array(1 << 16);
  for (let key = table.length - 1; key > 0; key--) if (table[key]) inverse[table[key]!] = key;
  const pairAt = (bytes: Uint8Array, at: number): number =>
    bytes[at]! > 0x80 ? table[(bytes[at]! << 8) | bytes[at + 1]!]! : 0;
  return {
    unit: 1,
    context: DOUBLE_BYTE.includes(encoding) ? 1 << 16 : 0,
    decode(bytes) {
      const ascii = asUtf8(bytes);
      if (ascii?.length === bytes.length) return ascii;
      const units = new Uint16Array(bytes.length);
      let count = 0;
      for (let at = 0; at < bytes.length; at++) {
        const [byte, pair] = [bytes[at]!, pairAt(bytes, at)];
        units[count++] = pair || table[byte]! || (byte && ESCAPE + byte);
        if (pair) at++;
      }
      return stringOf(units.subarray(0, count));
    },
    encode(text) {
      const bytes = new Uint8Array(2 * text.length);
      let count = 0;
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        const key = isEscape(code) ? code - ESCAPE : inverse[code]!;
        if (code > 0 && key === 0)
          throw new InputError(
            `${ENCODINGS[encoding]}, the encoding of this text, has no ${quoted(String.fromCodePoint(text.codePointAt(at)!))}`,
          );
        if (key > 0xff) bytes[count++] = key >> 8;
        bytes[count++] = key;
      }
      return bytes.slice(0, count);
    },
    width: (text, at) => (inverse[text.charCodeAt(at)]! > 0xff ? 2 : 1),
    boundary(bytes, at) {
      // A low byte always ends a character.
      let start = at;
      while (start > 0 && bytes[start - 1]! > 0x80) start--;
      while (start < at) start += pairAt(bytes, start) ? 2 : 1;
      return start > at ? at - 1 : at;
    },
  };
}

const CODECS: Partial<Record<Encoding, Codec>> = {
  'utf-8': UTF8,
  'utf-16le': utf16(1),
  'utf-16be': utf16(0),
};

export function codecOf(encoding: Encoding): Codec {
  return (CODECS[encoding] ??= codePage(encoding));
}

/** The bytes of the first `length` code units of a decoded string. */
export function bytesBefore(codec: Codec, text: string, length: number): number {
  let bytes = 0;
  for (let at = 0; at < length; at++) bytes += codec.width(text, at);
  return bytes;
}

/** The inverse of `bytesBefore`. */
export function unitsBefore(codec: Codec, text: string, bytes: number): number {
  let at = 0;
  for (let left = bytes; left > 0 && at < text.length; at++) left -= codec.width(text, at);
  return at;
}
