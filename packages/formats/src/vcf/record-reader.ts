import { InputError } from '@egps/runtime/internal/worker';
import { unzip } from '@gmod/bgzf-filehandle';
import { CARRIAGE_RETURN, concatenate, LINE_FEED } from '../bytes.ts';
import { blocksOf, damagedBlock } from '../compression/bgzf.ts';
import { release } from '../release.ts';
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
    this.#grow(FIRST_CAPACITY);
  }

  /** Visits the records on the batch's whole lines. An `InputError` from `visit` is a fault of that line. The batch's bytes are freed. */
  async read(batch: Batch, visit: (site: Site) => void): Promise<BatchLines> {
    const site = this.#site;
    const head: Uint8Array[] = [];
    let inHead = !batch.startsLine;
    let fault: BatchLines['fault'];
    this.#held = site.line = site.offset = 0;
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
      site.memory.copyWithin(this.#textAt, text.byteOffset + end, text.byteOffset + text.length);
      this.#held = text.length - end;
    }
    release(batch.bytes);
    const tail = inHead ? undefined : site.memory.slice(this.#textAt, this.#textAt + this.#held);
    return { head: concatenate(head), tail, lines: site.line, textBytes: site.offset, fault };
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

  /** Appends the batch's text to what is held, piece by piece, and yields a view of each new piece. */
  async *#load({ file, bytes, blockOffset, range }: Batch): AsyncGenerator<Uint8Array> {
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
      const start = range?.from.block === block.offset ? range.from.within : 0;
      const end = range?.to?.block === block.offset ? range.to.within : text.length;
      if (end - start === text.length) yield text;
      else {
        this.#held -= text.length;
        yield this.#append(inflated.subarray(start, end));
      }
      release(inflated);
    }
  }

  #append(text: Uint8Array): Uint8Array {
    if (this.#held + text.length > this.#capacity) this.#grow(2 * (this.#held + text.length));
    const start = this.#textAt + this.#held;
    this.#site.memory.set(text, start);
    this.#held += text.length;
    return this.#site.memory.subarray(start, start + text.length);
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
