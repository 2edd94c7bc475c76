import { decode } from '../text/decode.ts';

export const MOST_ALLELES = 2048;

/** What an allele is. The kind of a single base is the code of its upper-case letter. */
export const ALLELE = { void: 0, sequence: 1, symbolic: 2 } as const;

/** The rows of `Site.tallies`. */
export const TALLY = {
  /** Alleles, called or missing. */
  slots: 0,
  /** Calls with a `/`. */
  unphased: 1,
  unphasedHeterozygotes: 2,
  /** Calls that have no letters: those of more than two alleles, or with allele 10 or higher. */
  unlettered: 3,
} as const;

export const COLUMN = { id: 2, ref: 3, alt: 4, qual: 5, filter: 6, info: 7, format: 8, calls: 9 } as const;

/** The kernel's 32-bit fields, after its two floats. */
export const FIELD = {
  nextLine: 4,
  newContig: 5,
  alleles: 6,
  singleBases: 7,
  counted: 8,
  sample: 9,
  maskedCalls: 10,
  emptyReference: 11,
  columns: 12,
} as const;

const SEMICOLON = 59;
const EQUALS = 61;
const SHORT_TEXT_BYTES = 24;

/** The record being visited, as views of the kernel's memory. The object is used again for the next one. */
export class Site {
  contig = '';
  position = 0;
  /** Within the batch, from 1. */
  line = 0;
  /** Where the line starts, in bytes from the batch's first whole line. */
  offset = 0;
  /** With the void ones: `*`, `<*>` and `<NON_REF>`, whose calls are missing. */
  alleles = 0;
  /** Whether the calls were counted. They are not if there is no GT, or if they are not wanted. */
  counted = false;
  readonly groups: number;

  kinds = new Uint8Array();
  lengths = new Int32Array();
  /** Calls of each allele in each group, at `allele * groups + group`. The next three are laid out alike. */
  counts = new Int32Array();
  /** Only calls of two alleles, both called, have a genotype. */
  homozygotes = new Int32Array();
  heterozygotes = new Int32Array();
  tallies = new Int32Array();
  /** Two for each sample: the code of an allele's digit or of a dot, or 0 for none. */
  letters = new Uint8Array();
  memory = new Uint8Array();
  fields = new Uint32Array();
  floats = new Float64Array();

  constructor(groups: number) {
    this.groups = groups;
  }

  /** Whether each allele is one base, or void. */
  get singleBases(): boolean {
    return this.fields[FIELD.singleBases] !== 0;
  }

  /** DP summed over the samples that are in a group. */
  get totalDepth(): number {
    return this.floats[1]!;
  }

  /** The calls that the limits on DP and GQ made missing. */
  get maskedCalls(): number {
    return this.fields[FIELD.maskedCalls]!;
  }

  /** Whether a call is all reference with DP 0. It is false where depths were not read. */
  get hasEmptyReference(): boolean {
    return this.fields[FIELD.emptyReference] !== 0;
  }

  /** The line with its end. */
  get bytes(): Uint8Array {
    return this.memory.subarray(this.startOf(0), this.fields[FIELD.nextLine]);
  }

  /** The last base that the record covers, as tabix takes it: END if that is sound, else the end of REF. */
  get end(): number {
    const declared = Number(this.info('END'));
    return declared >= this.position
      ? declared
      : this.position + Math.max(0, this.startOf(COLUMN.alt) - this.startOf(COLUMN.ref) - 2);
  }

  /** A row of one of the tables, summed over the groups. */
  total(table: Int32Array, row: number): number {
    let sum = 0;
    for (let group = 0; group < this.groups; group++) sum += table[row * this.groups + group]!;
    return sum;
  }

  startOf(column: number): number {
    return this.fields[FIELD.columns + column]!;
  }

  text(column: number): string {
    return this.#between(this.startOf(column), this.startOf(column + 1) - 1);
  }

  /** The value of an INFO key; empty for a flag, and undefined if the key is absent. */
  info(key: string): string | undefined {
    const { memory } = this;
    const end = this.startOf(COLUMN.format) - 1;
    for (let at = this.startOf(COLUMN.info); at < end; at++) {
      let matched = 0;
      while (matched < key.length && memory[at + matched] === key.charCodeAt(matched)) matched++;
      const after = at + matched;
      while (at < end && memory[at] !== SEMICOLON) at++;
      if (matched < key.length) continue;
      if (memory[after] === EQUALS) return this.#between(after + 1, at);
      if (this.#between(after, at) === '') return '';
    }
    return undefined;
  }

  /** For a few bytes, a decoder costs more than a loop. */
  #between(start: number, end: number): string {
    let text = '';
    for (let at = start; at < end; at++) {
      const byte = this.memory[at]!;
      if (byte > 127 || end - start > SHORT_TEXT_BYTES)
        return decode(this.memory.subarray(start, end)).trim();
      text += String.fromCharCode(byte);
    }
    return text.trim();
  }
}
