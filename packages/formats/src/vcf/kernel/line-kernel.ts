import { Kernel } from '@egps/runtime/internal/worker';
import recordKernel from '../../generated/record-kernel.ts';
import { READS } from '../batch.ts';
import type { SampleLayout } from '../batch.ts';
import { MOST_ALLELES, Site, TALLY } from '../site.ts';

export interface RecordKernel {
  crcWorkspaceBytes(): number;
  prepareCrc(workspace: number): void;
  crc32(bytes: number, length: number): number;
  prepareInflate(): void;
  inflate(stream: number, streamBytes: number, text: number, most: number): number;
  prepareGroups(samples: number, groups: number, groupOf: number, masks: number, planes: number): void;
  prepareCounts(counts: number, homozygotes: number, heterozygotes: number, tallies: number): void;
  prepareCalls(starts: number, words: number, letters: number, marks: number, masked: number): void;
  prepareAlleles(kinds: number, lengths: number, most: number): void;
  prepareLimits(minDepth: number, maxDepth: number, minQuality: number): void;
  prepareRecords(fields: number, reads: number): void;
  setDetail(wanted: boolean): void;
  endOfLines(start: number, end: number): number;
  readLine(start: number, limit: number, withDepths: boolean): number;
  rewriteCalls(to: number, order: number, count: number): number;
}

const FIELD_WORDS = 24;
const PLANES = 13;
/** Vectors run past the last sample. */
const SPARE_SAMPLES = 160;

/** The kernel that reads lines, with its memory laid out for one file's samples. */
export class LineKernel {
  readonly site: Site;
  readonly exports: RecordKernel;
  readonly #kernel = new Kernel<RecordKernel>(recordKernel);
  readonly #refreshViews: () => void;

  constructor({ samples, groupOf, reads = READS.columns, inDetail = false, limits = {} }: SampleLayout) {
    const kernel = this.#kernel;
    const exports = (this.exports = kernel.exports);
    const groups = (groupOf?.reduce((highest, group) => Math.max(highest, group), -1) ?? -1) + 1;
    const site = (this.site = new Site(groups));
    const planeBytes = 8 * Math.ceil(samples.length / 32);
    const bySample = (bytes: number): number => kernel.reserve(bytes * (samples.length + SPARE_SAMPLES));
    const byGroup = (rows: number): number => kernel.reserve(4 * rows * groups);
    const tallyRows = Object.keys(TALLY).length;
    const [counts, homozygotes, heterozygotes] = [
      byGroup(MOST_ALLELES),
      byGroup(MOST_ALLELES),
      byGroup(MOST_ALLELES),
    ];
    const [tallies, letters, fields] = [byGroup(tallyRows), bySample(2), kernel.reserve(4 * FIELD_WORDS)];
    const [kinds, lengths] = [kernel.reserve(MOST_ALLELES), kernel.reserve(4 * MOST_ALLELES)];
    const groupOfAt = kernel.copyIn(groupOf ?? new Int32Array());

    exports.prepareCrc(kernel.reserve(exports.crcWorkspaceBytes()));
    exports.prepareInflate();
    exports.prepareRecords(fields, reads);
    exports.prepareAlleles(kinds, lengths, MOST_ALLELES);
    exports.prepareGroups(
      samples.length,
      groups,
      groupOfAt,
      kernel.reserve(groups * planeBytes),
      kernel.reserve(PLANES * planeBytes),
    );
    exports.prepareCounts(counts, homozygotes, heterozygotes, tallies);
    exports.prepareCalls(bySample(4), bySample(4), letters, bySample(2), bySample(1));
    exports.prepareLimits(limits.minDepth ?? 0, limits.maxDepth ?? Infinity, limits.minQuality ?? 0);
    exports.setDetail(inDetail);

    this.#refreshViews = () => {
      const { buffer } = kernel;
      site.memory = new Uint8Array(buffer);
      site.fields = new Uint32Array(buffer, fields, FIELD_WORDS);
      site.floats = new Float64Array(buffer, fields, 2);
      site.kinds = new Uint8Array(buffer, kinds, MOST_ALLELES);
      site.lengths = new Int32Array(buffer, lengths, MOST_ALLELES);
      site.letters = new Uint8Array(buffer, letters, 2 * samples.length);
      site.counts = new Int32Array(buffer, counts, MOST_ALLELES * groups);
      site.homozygotes = new Int32Array(buffer, homozygotes, MOST_ALLELES * groups);
      site.heterozygotes = new Int32Array(buffer, heterozygotes, MOST_ALLELES * groups);
      site.tallies = new Int32Array(buffer, tallies, tallyRows * groups);
    };
    this.#refreshViews();
  }

  /** The address of a new block. The site's views stay good; any others do not. */
  reserve(bytes: number): number {
    const address = this.#kernel.reserve(bytes);
    this.#refreshViews();
    return address;
  }
}
