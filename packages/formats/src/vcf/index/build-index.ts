import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { grouped, withPool } from '@egps/runtime/internal';
import { concatenate } from '../../bytes.ts';
import { blocksOf } from '../../compression/bgzf.ts';
import { BGZF_END, compressBlocks } from '../../compression/bgzip.ts';
import indexWorker from '../../generated/index-worker.ts';
import type { ByteSource } from '../../source/byte-source.ts';
import type { Batch } from '../batch.ts';
import { openVcf } from '../header.ts';
import type { OpenVcf } from '../header.ts';
import { mapRecords } from '../map-records.ts';
import { RecordOrder } from '../order.ts';
import type { Place } from '../places.ts';
import { ContigBins } from './contig-bins.ts';
import type { IndexJobs } from './index.worker.ts';
import { writeIndex } from './write-index.ts';

export interface IndexOptions {
  /** A `.csi` even where a `.tbi` would do, which is up to position 2^29. */
  csi?: boolean | undefined;
}

export interface BuiltIndex {
  format: 'tbi' | 'csi';
  /** The content of the index file. */
  bytes: Uint8Array<ArrayBuffer>;
  records: number;
  contigs: number;
}

/** Past every genome, and short of what would fill the memory with empty bins. */
const FARTHEST_BASE = 2 ** 38;

/** Turns offsets in the whole text, asked for in rising order, into places. */
class BlockMap {
  readonly #blocks: { offset: number; textBytes: number }[] = [];
  #textBefore = 0;
  #end = 0;

  add({ bytes, blockOffset, file }: Batch): void {
    if (blockOffset === undefined) return;
    for (const { offset, textBytes, bytes: stored } of blocksOf({ bytes, offset: blockOffset }, file)) {
      if (textBytes === 0) continue;
      this.#blocks.push({ offset, textBytes });
      this.#end = offset + stored.length;
    }
  }

  placeOf(textOffset: number): Place {
    const blocks = this.#blocks;
    while (blocks[0] && textOffset >= this.#textBefore + blocks[0].textBytes)
      this.#textBefore += blocks.shift()!.textBytes;
    return blocks[0]
      ? { block: blocks[0].offset, within: textOffset - this.#textBefore }
      : { block: this.#end, within: 0 };
  }
}

function binRecords(vcf: OpenVcf, task: Task): Promise<ContigBins[]> {
  const file = vcf.source.name;
  const blocks = new BlockMap();
  const order = new RecordOrder();
  const contigs: ContigBins[] = [];
  return withPool<IndexJobs, ContigBins[]>(indexWorker, task, async (pool) => {
    pool.prepare('prepare', { samples: vcf.header.samples });
    const measure = (batch: Batch): Promise<ReturnType<IndexJobs['measure']>> => {
      blocks.add(batch);
      return pool.run('measure', batch, { transfer: [batch.bytes.buffer] });
    };
    for await (const { value, placeOf, textBefore } of mapRecords(vcf, pool.size, measure, {
      ...task,
      stage: `Indexing ${file}`,
    })) {
      for (const { contig, line, extents } of value) {
        order.check(contig, extents[0]!, extents.at(-4)!, placeOf(line));
        for (let at = 0; at < extents.length; at += 4) {
          const [start, end, offset] = [extents[at]!, extents[at + 1]!, textBefore + extents[at + 2]!];
          if (end > FARTHEST_BASE)
            throw new InputError(
              `the record at ${contig}:${start} ends at ${grouped(end)}, too far to index`,
              { file },
            );
          const from = blocks.placeOf(offset);
          if (contigs.at(-1)?.name !== contig) contigs.push(new ContigBins(contig, from));
          contigs.at(-1)!.add(start, end, { from, to: blocks.placeOf(offset + extents[at + 3]!) });
        }
      }
    }
    return contigs;
  });
}

/** The tabix index of a sorted, bgzipped VCF. */
export async function indexVcf(
  source: ByteSource,
  options: IndexOptions = {},
  task: Task = {},
): Promise<BuiltIndex> {
  const vcf = await openVcf(source, task);
  if (!vcf.inBlocks) {
    const fault = {
      none: 'it is not compressed',
      gzip: 'it is compressed with gzip',
      bgzip: 'it is in UTF-16 or has old line ends',
    };
    throw new InputError(`only a bgzipped VCF can be indexed, and ${fault[vcf.compression]}`, {
      file: source.name,
      remedy: 'Make one with: egps filter FILE -o new.vcf.gz',
    });
  }
  const contigs = await binRecords(vcf, task);
  const { format, bytes } = writeIndex(contigs, options.csi ?? false);
  const records = contigs.reduce((sum, contig) => sum + contig.records, 0);
  return {
    format,
    bytes: concatenate([await compressBlocks(bytes), BGZF_END]),
    records,
    contigs: contigs.length,
  };
}
