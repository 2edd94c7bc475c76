import { InputError, Kernel } from '@egps/runtime/internal/worker';
import { unzip } from '@gmod/bgzf-filehandle';
import { concatenate, LINE_FEED } from '../bytes.ts';
import { blocksOf, damagedBlock } from '../compression/bgzf.ts';
import recordKernel from '../generated/record-kernel.ts';
import { decode } from '../text/decode.ts';
import type { Batch, BatchLines, SampleLayout } from './batch.ts';
import { BLANK, checkRepeatedHeader, COMMENT, explainFault, RECORD } from './record-faults.ts';

export interface RecordKernel {
  crcWorkspaceBytes(): number;
  prepareCrc(workspace: number): void;
  crc32(bytes: number, length: number): number;
  prepareCalls(...sizesAndAddresses: number[]): void;
  prepareRecords(fields: number, samples: number, counting: boolean): void;
  readLine(start: number, limit: number): number;
}

/** The record being visited. The object is used again for the next one. */
export interface Site {
  contig: string;
  position: number;
  /** Within the batch, from 1. */
  line: number;
  /** The number of alleles; 0 if none were counted, because one is not a single base or there is no GT. */
  alleles: number;
  /** Calls of each allele in each group, at `allele * groups + group`. */
  counts: Int32Array;
}

// The kernel's 32-bit fields, after the position.
const NEXT_LINE = 2;
const CONTIG_END = 3;
const NEW_CONTIG = 4;
const ALLELES = 5;
const SAMPLE = 6;

const MAX_ALLELES = 64;
const FIRST_CAPACITY = 1 << 18;

/** Inflates batches and counts their alleles, a block at a time so that the text stays in the cache. */
export class RecordReader {
  readonly groups: number;
  readonly #kernel = new Kernel<RecordKernel>(recordKernel);
  readonly #samples: readonly string[];
  readonly #fieldsAt: number;
  readonly #countsAt: number;
  readonly #site: Site = { contig: '', position: 0, line: 0, alleles: 0, counts: new Int32Array() };
  #memory = new Uint8Array();
  #fields = new Uint32Array();
  #position = new Float64Array();
  #textAt = 0;
  #capacity = 0;
  /** The bytes of text in the kernel's memory that are not yet read. */
  #held = 0;

  constructor({ samples, groupOf }: SampleLayout) {
    const kernel = this.#kernel;
    const { exports } = kernel;
    this.groups = (groupOf?.reduce((highest, group) => Math.max(highest, group), -1) ?? -1) + 1;
    this.#samples = samples;
    this.#fieldsAt = kernel.reserve(32);
    this.#countsAt = kernel.reserve(4 * MAX_ALLELES * this.groups);
    exports.prepareCrc(kernel.reserve(exports.crcWorkspaceBytes()));
    exports.prepareRecords(this.#fieldsAt, samples.length, groupOf !== undefined);
    exports.prepareCalls(
      samples.length,
      this.groups,
      kernel.copyIn(groupOf ?? new Int32Array()),
      kernel.reserve(this.groups * 8 * Math.ceil(samples.length / 32)),
      this.#countsAt,
      kernel.reserve(11 * samples.length + 4096),
    );
    this.#grow(FIRST_CAPACITY);
  }

  /** Visits the records on the batch's whole lines. An `InputError` from `visit` is a fault of that line. */
  async read(batch: Batch, visit: (site: Site) => void): Promise<BatchLines> {
    const head: Uint8Array[] = [];
    let inHead = !batch.startsLine;
    let fault: BatchLines['fault'];
    this.#held = 0;
    this.#site.line = 0;
    for await (const text of this.#load(batch)) {
      const end = text.lastIndexOf(LINE_FEED) + 1;
      const start = inHead ? text.indexOf(LINE_FEED) + 1 || text.length : 0;
      if (inHead) head.push(text.slice(0, start));
      if (end === 0) {
        if (inHead) this.#held = 0;
        continue;
      }
      inHead = false;

      fault ??= this.#readLines(this.#textAt + start, text.byteOffset + end, visit);
      this.#memory.copyWithin(this.#textAt, text.byteOffset + end, text.byteOffset + text.length);
      this.#held = text.length - end;
    }
    const tail = inHead ? undefined : this.#memory.slice(this.#textAt, this.#textAt + this.#held);
    return { head: concatenate(head), tail, lines: this.#site.line, fault };
  }

  /** Appends the batch's text to what is held, piece by piece, and yields a view of each new piece. */
  async *#load({ file, bytes, blockOffset }: Batch): AsyncGenerator<Uint8Array> {
    if (blockOffset === undefined) {
      yield this.#append(bytes);
      return;
    }
    for (const block of blocksOf({ bytes, offset: blockOffset }, file)) {
      const inflated = await unzip(block.bytes).catch(() => {
        throw damagedBlock(file, block.offset, 'it cannot be inflated');
      });
      const text = this.#append(inflated);
      const sound =
        text.length === block.textBytes &&
        this.#kernel.exports.crc32(text.byteOffset, text.length) >>> 0 === block.checksum;
      if (!sound) throw damagedBlock(file, block.offset, 'its checksum is wrong');
      yield text;
    }
  }

  #append(text: Uint8Array): Uint8Array {
    if (this.#held + text.length > this.#capacity) this.#grow(2 * (this.#held + text.length));
    const start = this.#textAt + this.#held;
    this.#memory.set(text, start);
    this.#held += text.length;
    return this.#memory.subarray(start, start + text.length);
  }

  #grow(capacity: number): void {
    const textAt = this.#kernel.reserve(capacity);
    const { buffer } = this.#kernel;
    this.#memory = new Uint8Array(buffer);
    this.#memory.copyWithin(textAt, this.#textAt, this.#textAt + this.#held);
    this.#fields = new Uint32Array(buffer, this.#fieldsAt, 8);
    this.#position = new Float64Array(buffer, this.#fieldsAt, 1);
    this.#site.counts = new Int32Array(buffer, this.#countsAt, MAX_ALLELES * this.groups);
    this.#textAt = textAt;
    this.#capacity = capacity;
  }

  #readLines(start: number, limit: number, visit: (site: Site) => void): BatchLines['fault'] {
    const { exports } = this.#kernel;
    const fields = this.#fields;
    const site = this.#site;
    try {
      for (let at = start; at < limit; at = fields[NEXT_LINE]!) {
        site.line++;
        const outcome = exports.readLine(at, limit);
        if (outcome === RECORD) {
          if (fields[NEW_CONTIG]) site.contig = decode(this.#memory.subarray(at, fields[CONTIG_END])).trim();
          site.position = this.#position[0]!;
          site.alleles = fields[ALLELES]!;
          visit(site);
        } else if (outcome !== BLANK) {
          const line = decode(this.#memory.subarray(at, fields[NEXT_LINE]! - 1));
          if (outcome === COMMENT) checkRepeatedHeader(line, this.#samples);
          else throw explainFault(outcome, line, this.#samples, fields[SAMPLE]!);
        }
      }
    } catch (error) {
      if (error instanceof InputError) return { problem: error.problem, remedy: error.remedy };
      throw error;
    }
    return undefined;
  }
}
