import { InputError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { concatenate, LINE_FEED } from '../bytes.ts';
import { decode, isChineseCodePage } from '../text/decode.ts';
import { checkLineLength } from '../text/limits.ts';
import { mayBeSequence, mayBeTitle, MOST_TITLE_LINES } from '../text/title.ts';

export interface FastaRecord {
  /** The whole header line: first words alone often collide, as with two species of a genus. */
  name: string;
  line: number;
  sequence: Uint8Array;
  hasDots?: boolean;
}

export const MAX_SEQUENCE_LETTERS = 1e9;
const MAX_LETTERS = 8e9;
const MAX_RECORDS = 5e6;

const DOT = 46;
const HEADER_MARK = 62; // >
const COMMENT_MARKS = [35, 59]; // # and ;

// What a byte in a sequence is: one of these, or the letter to store.
const INVALID = 0;
const SKIPPED = 1;
const LINE_END = 2;

const MEANING = new Uint8Array(256);
for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ-.?*!') {
  MEANING[letter.charCodeAt(0)] = MEANING[letter.toLowerCase().charCodeAt(0)] = letter.charCodeAt(0);
}
for (const space of ' \t\r\u001a') MEANING[space.charCodeAt(0)] = SKIPPED;
MEANING['~'.charCodeAt(0)] = '-'.charCodeAt(0);
MEANING[LINE_FEED] = LINE_END;

/** For two bytes that are both letters or gaps, the two to store; else 0. */
function pairMeanings(): Uint16Array {
  const plain = [...MEANING.keys()].filter((byte) => MEANING[byte]! > LINE_END && byte !== DOT);
  const pairs = new Uint16Array(1 << 16);
  for (const first of plain)
    for (const second of plain) pairs[first | (second << 8)] = MEANING[first]! | (MEANING[second]! << 8);
  return pairs;
}

/** Copies letters four at a time for as long as there is nothing else, and gives how many. */
function copyPlain(from: DataView, start: number, to: DataView, place: number, pairs: Uint16Array): number {
  let done = 0;
  for (const most = from.byteLength - 4 - start; done <= most; done += 4) {
    const four = from.getInt32(start + done, true);
    const low = pairs[four & 0xffff]!;
    const high = pairs[four >>> 16]!;
    if (low === 0 || high === 0) break;
    to.setInt32(place + done, low | (high << 16), true);
  }
  return done;
}

function nameIn(header: string): string {
  return header.trim().replaceAll('\t', ' ');
}

/** Takes FASTA a run of whole lines at a time. */
export class FastaParser {
  readonly #records: FastaRecord[] = [];
  readonly #file: string;
  readonly #decodeName: (bytes: Uint8Array) => string;
  readonly #pairs = pairMeanings();
  #letters = new Uint8Array(1 << 16);
  #length = 0;
  #line = 0;
  #closedLetters = 0;
  /** The header lines that are not ASCII, as they were written. */
  readonly #foreign = new Map<FastaRecord, Uint8Array>();

  /** What is wrong with each line above the first header, if they turn out to be no title. */
  readonly #titles: InputError[] = [];

  constructor(file: string, decodeName: (bytes: Uint8Array) => string) {
    this.#file = file;
    this.#decodeName = decodeName;
  }

  get hasTitle(): boolean {
    return this.#titles.length > 0;
  }

  push(bytes: Uint8Array): void {
    this.#makeRoom(bytes.length);
    const [from, to] = [
      new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
      new DataView(this.#letters.buffer),
    ];
    for (let at = 0; at < bytes.length; at++) {
      this.#line++;
      while (MEANING[bytes[at]!] === SKIPPED) at++;
      const first = bytes[at]!;
      if (first === HEADER_MARK) at = this.#readHeader(bytes, at);
      else if (COMMENT_MARKS.includes(first)) at = bytes.indexOf(LINE_FEED, at);
      else if (first !== LINE_FEED) {
        const plain = this.#records.length > 0 ? copyPlain(from, at, to, this.#length, this.#pairs) : 0;
        this.#length += plain;
        at = this.#readLetters(bytes, at + plain);
      }
    }
    if (this.#length > MAX_SEQUENCE_LETTERS) throw this.#fault('a sequence has more than a billion letters');
    if (this.#closedLetters > MAX_LETTERS) throw this.#fault('it has more than 8 billion letters');
  }

  finish(): FastaRecord[] {
    this.#closeRecord();
    // A short Chinese name alone may happen to be sound UTF-8, which the others give away.
    const headers = concatenate([...this.#foreign.values()]);
    if (isChineseCodePage(headers)) {
      const names = decode(headers).split('\n');
      for (const [at, record] of [...this.#foreign.keys()].entries()) record.name = nameIn(names[at]!);
    }
    if (this.#records.length > 0) return this.#records;
    throw this.#titles[0] ?? new InputError('it holds no sequences', { file: this.#file });
  }

  #makeRoom(bytes: number): void {
    if (this.#length + bytes <= this.#letters.length) return;
    const larger = new Uint8Array(2 * (this.#length + bytes));
    larger.set(this.#letters.subarray(0, this.#length));
    this.#letters = larger;
  }

  #readHeader(bytes: Uint8Array, start: number): number {
    this.#closeRecord();
    const end = bytes.indexOf(LINE_FEED, start);
    checkLineLength(end - start, this.#file);
    const name = nameIn(this.#decodeName(bytes.subarray(start + 1, end)));
    if (name === '') throw this.#fault('a sequence has no name', 'Write one after the >');
    const record = { name, line: this.#line, sequence: new Uint8Array() };
    if (this.#records.push(record) > MAX_RECORDS) throw this.#fault('it has more than 5 million sequences');
    if (/[^ -~]/.test(name)) this.#foreign.set(record, bytes.slice(start + 1, end + 1));
    return end;
  }

  #readLetters(bytes: Uint8Array, start: number): number {
    const record = this.#records.at(-1);
    if (!record) return this.#passTitle(bytes, start);
    const letters = this.#letters;
    let length = this.#length;
    for (let at = start; ; at++) {
      const meaning = MEANING[bytes[at]!]!;
      if (meaning === DOT) record.hasDots = true;
      if (meaning > LINE_END) letters[length++] = meaning;
      else if (meaning === LINE_END) {
        this.#length = length;
        return at;
      } else if (meaning === INVALID) {
        const found = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(at, at + 4))[0]!;
        const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
        const remedy =
          found === '>' ? 'Start each header on a new line' : 'Use letters, - for a gap and ? or N';
        throw this.#fault(
          `sequence ${quoted(record.name)} has ${quoted(found)} (U+${code}) at position ${length + 1}`,
          remedy,
        );
      }
    }
  }

  #passTitle(bytes: Uint8Array, start: number): number {
    const end = bytes.indexOf(LINE_FEED, start);
    const text = decode(bytes.subarray(start, Math.min(start + 1000, end))).trim();
    const problem = `expected a FASTA header, which starts with >, but found ${quoted(text)}`;
    const count = this.#titles.push(this.#fault(problem, 'Start a title with #'));
    if (!mayBeTitle(text) || mayBeSequence(text) || text.includes('>') || count > MOST_TITLE_LINES)
      throw this.#titles[0]!;
    return end;
  }

  #closeRecord(): void {
    const record = this.#records.at(-1);
    if (record) record.sequence = this.#letters.slice(0, this.#length);
    this.#closedLetters += this.#length;
    this.#length = 0;
  }

  #fault(problem: string, remedy?: string): InputError {
    return new InputError(problem, { file: this.#file, line: this.#line, remedy });
  }
}
