import { InputError } from '@egps/runtime';
import { inOrder } from '@egps/runtime/internal';
import { coalesce, concatenate, LINE_FEED } from '../bytes.ts';
import { blockRuns } from '../compression/bgzf.ts';
import { openStored } from '../compression/decompress.ts';
import type { ReadTask } from '../compression/decompress.ts';
import { openText } from '../text/open-text.ts';
import type { Batch, BatchResult } from './batch.ts';
import type { OpenVcf } from './header.ts';

const STORED_BYTES_PER_READ = 1 << 20;
const TEXT_BYTES_PER_RUN = 1 << 22;
const BATCHES_PER_WORKER = 4;

interface Seam<Value> {
  /** The line that the boundary between batches cut. */
  line: Uint8Array<ArrayBuffer>;
  following?: BatchResult<Value>;
}

async function* batchesOf({ source, inBlocks }: OpenVcf, task: ReadTask): AsyncGenerator<Batch> {
  const file = source.name;
  const { chunks } = await (inBlocks ? openStored(source, task) : openText(source, task));
  const pieces = coalesce(chunks, STORED_BYTES_PER_READ);
  if (inBlocks) {
    for await (const { bytes, offset } of blockRuns(pieces, file, TEXT_BYTES_PER_RUN)) {
      yield { file, bytes, blockOffset: offset, startsLine: false };
    }
  } else {
    for await (const bytes of pieces) yield { file, bytes, blockOffset: undefined, startsLine: false };
  }
}

async function* seamsOf<Value>(results: AsyncIterable<BatchResult<Value>>): AsyncGenerator<Seam<Value>> {
  let pieces: Uint8Array[] = [];
  for await (const following of results) {
    pieces.push(following.head);
    if (!following.tail) continue;
    yield { line: concatenate(pieces), following };
    pieces = [following.tail];
  }
  yield { line: concatenate([...pieces, Uint8Array.of(LINE_FEED)]) };
}

/**
 * Spreads a VCF over workers, with no index, and yields what they make of it in the file's order.
 * Batches are cut without regard to lines; each cut line is put together and sent as a batch of its own.
 * `linesBefore` turns a batch's line numbers into the file's.
 */
export async function* mapRecords<Value>(
  vcf: OpenVcf,
  workers: number,
  run: (batch: Batch) => Promise<BatchResult<Value>>,
  task: ReadTask,
): AsyncGenerator<{ value: Value; linesBefore: number }> {
  const file = vcf.source.name;
  const lookahead = BATCHES_PER_WORKER * workers;
  const seams = seamsOf(inOrder(batchesOf(vcf, task), lookahead, run));
  const pairs = inOrder(seams, lookahead, async ({ line, following }) => {
    const seam = await run({ file, bytes: line, blockOffset: undefined, startsLine: true });
    return following ? [seam, following] : [seam];
  });
  let linesBefore = 0;
  for await (const pair of pairs) {
    for (const { value, lines, fault } of pair) {
      yield { value, linesBefore };
      linesBefore += lines;
      if (fault) throw new InputError(fault.problem, { file, line: linesBefore, remedy: fault.remedy });
    }
  }
}
