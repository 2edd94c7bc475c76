import { handOver, InputError } from '@egps/runtime/internal/worker';
import { CARRIAGE_RETURN, concatenate, LINE_FEED } from '../bytes.ts';
import {
  BGZF_HEADER_BYTES,
  BGZF_MAX_TEXT_BYTES,
  blocksOf,
  damagedBlock,
  FOOTER_BYTES,
} from '../compression/bgzf.ts';
import type { Block } from '../compression/bgzf.ts';
import { release, SPARE_BYTES } from '../release.ts';
import { decode } from '../text/decode.ts';
import type { Batch, BatchLines, SampleLayout } from './batch.ts';
import { LineKernel } from './kernel/line-kernel.ts';
import { BLANK, checkRepeatedHeader, COMMENT, explainFault, RECORD } from './record-faults.ts';
import { COLUMN, FIELD } from './site.ts';
import type { Site } from './site.ts';

const FIRST_CAPACITY = 1 << 18;
/** How much of each batch has its depths read when they are only sampled. */
const SAMPLED_BYTES = 1 << 17;

/** Inflates batches and reads their records, a block at a time so that the text stays in the cache. */
export class RecordReader {
  readonly #kernel: LineKernel;
  readonly #site: Site;
  readonly #layout: SampleLayout;
  readonly #orderAt: number;
  readonly #storedAt: number;
  #textAt = 0;
  #rewrittenAt = 0;
  #capacity = 0;
  /** The bytes of text in the kernel's memory that are not yet read. */
  #held = 0;

  constructor(layout: SampleLayout) {
    this.#layout = layout;
    this.#kernel = new LineKernel(layout);
    this.#site = this.#kernel.site;
    const { written = new Int32Array() } = layout;
    this.#orderAt = this.#kernel.reserve(written.byteLength);
    new Int32Array(this.#site.memory.buffer, this.#orderAt, written.length).set(written);
    this.#storedAt = this.#kernel.reserve(BGZF_MAX_TEXT_BYTES);
    this.#grow(FIRST_CAPACITY);
  }

  /** Visits the records on the batch's whole lines. An `InputError` from `visit` is a fault of that line. The batch's bytes are freed, or given back. */
  read(batch: Batch, visit: (site: Site) => void): BatchLines {
    const site = this.#site;
    const head: Uint8Array[] = [];
    let inHead = !batch.startsLine;
    let fault: BatchLines['fault'];
    this.#held = site.line = site.offset = 0;
    const { file, bytes, blockOffset: offset } = batch;
    for (const block of offset === undefined ? [undefined] : blocksOf({ bytes, offset }, file)) {
      const text = block ? this.#inflate(block, batch) : this.#append(bytes);
      const end =
        this.#kernel.exports.endOfLines(text.byteOffset, text.byteOffset + text.length) - text.byteOffset;
      const start = inHead ? text.indexOf(LINE_FEED) + 1 || text.length : 0;
      if (inHead) head.push(text.slice(0, start));
      if (end === 0) {
        if (inHead) this.#held = 0;
        continue;
      }
      inHead = false;

      fault ??= this.#readLines(this.#textAt + start, text.byteOffset + end, visit);
      site.memory.copyWithin(this.#textAt, text.byteOffset + end, text.byteOffset + text.length);
      this.#held = text.length - end;
    }
    const spent = bytes.buffer.byteLength === SPARE_BYTES ? handOver(bytes) : undefined;
    if (!spent) release(bytes);
    const tail = inHead ? undefined : site.memory.slice(this.#textAt, this.#textAt + this.#held);
    return { head: concatenate(head), tail, lines: site.line, textBytes: site.offset, spent, fault };
  }

  /** The visited line with only the layout's `written` samples, and with masked genotypes missing. */
  rewritten(): Uint8Array {
    const site = this.#site;
    const { memory } = site;
    const samples = this.#layout.written!.length;
    const fixed = memory.subarray(
      site.startOf(0),
      site.startOf(samples > 0 ? COLUMN.calls : COLUMN.format) - 1,
    );
    memory.set(fixed, this.#rewrittenAt);
    let end = this.#kernel.exports.rewriteCalls(this.#rewrittenAt + fixed.length, this.#orderAt, samples);
    if (memory[site.fields[FIELD.nextLine]! - 2] === CARRIAGE_RETURN) memory[end++] = CARRIAGE_RETURN;
    memory[end++] = LINE_FEED;
    return memory.subarray(this.#rewrittenAt, end);
  }

  /** Appends a block's text to what is held, and gives a view of it. */
  #inflate(block: Block, { file, range }: Batch): Uint8Array {
    const [{ exports }, { bytes, textBytes, offset }] = [this.#kernel, block];
    const text = this.#room(textBytes);
    this.#site.memory.set(bytes, this.#storedAt);
    const length = exports.inflate(
      this.#storedAt + BGZF_HEADER_BYTES,
      bytes.length - BGZF_HEADER_BYTES - FOOTER_BYTES,
      text,
      textBytes,
    );
    if (length < 0) throw damagedBlock(file, offset, 'it cannot be inflated');
    if (length !== textBytes || exports.crc32(text, length) >>> 0 !== block.checksum)
      throw damagedBlock(file, offset, 'its checksum is wrong');
    const end = range?.to?.block === offset ? Math.min(length, range.to.within) : length;
    const start = range?.from.block === offset ? Math.min(end, range.from.within) : 0;
    if (start > 0) this.#site.memory.copyWithin(text, text + start, text + end);
    this.#held += end - start;
    return this.#site.memory.subarray(text, text + end - start);
  }

  #append(text: Uint8Array): Uint8Array {
    const start = this.#room(text.length);
    this.#site.memory.set(text, start);
    this.#held += text.length;
    return this.#site.memory.subarray(start, start + text.length);
  }

  /** Where so many more bytes of text can go. */
  #room(bytes: number): number {
    if (this.#held + bytes > this.#capacity) this.#grow(2 * (this.#held + bytes));
    return this.#textAt + this.#held;
  }

  #grow(capacity: number): void {
    const textAt = this.#kernel.reserve(capacity);
    if (this.#layout.written) this.#rewrittenAt = this.#kernel.reserve(capacity);
    this.#site.memory.copyWithin(textAt, this.#textAt, this.#textAt + this.#held);
    this.#textAt = textAt;
    this.#capacity = capacity;
  }

  #readLines(start: number, limit: number, visit: (site: Site) => void): BatchLines['fault'] {
    const { exports } = this.#kernel;
    const site = this.#site;
    const { fields, floats, memory } = site;
    const { samples, depths } = this.#layout;
    const depthsUpTo = depths === 'all' ? Infinity : depths === 'sampled' ? SAMPLED_BYTES : 0;
    const lineAt = (at: number): string => decode(memory.subarray(at, fields[FIELD.nextLine]! - 1));
    let at = start;
    try {
      for (; at < limit; at = fields[FIELD.nextLine]!) {
        site.line++;
        const outcome = exports.readLine(at, limit, site.offset < depthsUpTo);
        if (outcome === RECORD) {
          if (fields[FIELD.newContig]) site.contig = site.text(0);
          site.position = floats[0]!;
          site.alleles = fields[FIELD.alleles]!;
          site.counted = fields[FIELD.counted] !== 0;
          visit(site);
        } else if (outcome === COMMENT) checkRepeatedHeader(lineAt(at), samples);
        else if (outcome !== BLANK) throw explainFault(outcome, lineAt(at), samples, fields[FIELD.sample]!);
        site.offset += fields[FIELD.nextLine]! - at;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return {
        problem: error.problem,
        remedy: error.remedy,
        record: lineAt(at).split('\t', 2).join(':').slice(0, 80),
      };
    }
    return undefined;
  }
}
