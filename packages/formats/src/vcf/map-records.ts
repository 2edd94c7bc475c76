import { InputError } from '@egps/runtime';
import type { FaultContext } from '@egps/runtime';
import { inOrder } from '@egps/runtime/internal';
import { coalesce, concatenate, LINE_FEED } from '../bytes.ts';
import { blockRuns } from '../compression/bgzf.ts';
import { openStored } from '../compression/decompress.ts';
import type { ReadTask } from '../compression/decompress.ts';
import { recycle } from '../release.ts';
import { checkLineLength } from '../text/limits.ts';
import { openText } from '../text/open-text.ts';
import type { Batch, BatchResult } from './batch.ts';
import type { OpenVcf } from './header.ts';
import { runsIn, storedBetween } from './places.ts';
import type { Range } from './places.ts';

const STORED_BYTES_PER_READ = 1 << 20;
const TEXT_BYTES_PER_RUN = 1 << 22;
const BATCHES_PER_WORKER = 4;

interface Seam<Value> {
  /** The line that the boundary between batches cut. */
  line: Uint8Array<ArrayBuffer>;
  following?: BatchResult<Value>;
}

export interface MappedRecords<Value> {
  value: Value;
  /** The bytes of text that were read before this batch's lines. */
  textBefore: number;
  /** Where a line of this batch lies in the file. Its number is known only if the whole file is read. */
  placeOf: (line: number) => FaultContext;
}

async function* wholeFile({ source, inBlocks }: OpenVcf, task: ReadTask): AsyncGenerator<Batch> {
  const file = source.name;
  const { chunks } = await (inBlocks ? openStored(source, task) : openText(source, task));
  if (inBlocks) {
    for await (const { bytes, offset } of blockRuns(chunks, file, TEXT_BYTES_PER_RUN)) {
      yield { file, bytes, blockOffset: offset, startsLine: false };
    }
  } else {
    for await (const bytes of coalesce(chunks, STORED_BYTES_PER_READ))
      yield { file, bytes, blockOffset: undefined, startsLine: false };
  }
}

async function* oneRange({ source, inBlocks }: OpenVcf, range: Range, task: ReadTask): AsyncGenerator<Batch> {
  const common = { file: source.name, startsLine: false };
  if (inBlocks) {
    for await (const { bytes, offset } of runsIn(source, range, TEXT_BYTES_PER_RUN, task))
      yield { ...common, bytes, blockOffset: offset, range };
  } else {
    const stored = storedBetween(source, range.from.block, range.to?.block ?? Infinity, task);
    for await (const bytes of coalesce(stored, STORED_BYTES_PER_READ))
      yield { ...common, bytes, blockOffset: undefined };
  }
}

async function* someRanges(vcf: OpenVcf, ranges: readonly Range[], task: ReadTask): AsyncGenerator<Batch> {
  const size = (await vcf.source.size()) ?? 0;
  const total = ranges.reduce((sum, { from, to }) => sum + (to?.block ?? size) - from.block, 1);
  let done = 0;
  for (const range of ranges) {
    for await (const batch of oneRange(vcf, range, task)) {
      task.onProgress?.({
        stage: task.stage ?? `Reading ${batch.file}`,
        fraction: Math.min(1, done / total),
      });
      done += batch.bytes.length;
      yield batch;
    }
  }
}

async function* seamsOf<Value>(
  results: AsyncIterable<BatchResult<Value>>,
  file: string,
): AsyncGenerator<Seam<Value>> {
  let pieces: Uint8Array[] = [];
  for await (const following of results) {
    if (following.spent) recycle(following.spent);
    pieces.push(following.head);
    checkLineLength(
      pieces.reduce((sum, { length }) => sum + length, 0),
      file,
    );
    if (!following.tail) continue;
    yield { line: concatenate(pieces), following };
    pieces = [following.tail];
  }
  yield { line: concatenate([...pieces, Uint8Array.of(LINE_FEED)]) };
}

/**
 * Spreads a VCF, or some `ranges` of it, over workers, and yields what they make of it in the file's order.
 * Batches are cut without regard to lines; each cut line is put together and sent as a batch of its own.
 */
export async function* mapRecords<Value>(
  vcf: OpenVcf,
  workers: number,
  run: (batch: Batch) => Promise<BatchResult<Value>>,
  { ranges, ...task }: ReadTask & { ranges?: readonly Range[] | undefined },
): AsyncGenerator<MappedRecords<Value>> {
  const file = vcf.source.name;
  const lookahead = BATCHES_PER_WORKER * workers;
  const seams = seamsOf(
    inOrder(ranges ? someRanges(vcf, ranges, task) : wholeFile(vcf, task), lookahead, run),
    file,
  );
  const pairs = inOrder(seams, lookahead, async ({ line, following }) => {
    const seam = await run({ file, bytes: line, blockOffset: undefined, startsLine: true });
    return following ? [seam, following] : [seam];
  });
  let [linesRead, textBefore] = [0, 0];
  for await (const pair of pairs) {
    for (const { value, lines, textBytes, fault } of pair) {
      const linesBefore = linesRead;
      const placeOf = (line: number): FaultContext => ({
        file,
        line: ranges ? undefined : linesBefore + line,
      });
      yield { value, textBefore, placeOf };
      linesRead += lines;
      textBefore += textBytes;
      if (!fault) continue;
      const problem = ranges ? `in the record at ${fault.record}, ${fault.problem}` : fault.problem;
      throw new InputError(problem, { ...placeOf(lines), remedy: fault.remedy });
    }
  }
}
