import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import type { TBI } from '@gmod/tabix';
import { firstWithin } from '../../bed/intervals.ts';
import type { Intervals } from '../../bed/intervals.ts';
import { collect, concatenate } from '../../bytes.ts';
import { openDecompressed } from '../../compression/decompress.ts';
import { memorySource } from '../../source/blob-source.ts';
import type { ByteSource } from '../../source/byte-source.ts';
import { comparePlaces, MOST_BLOCK_BYTES } from '../places.ts';
import type { Place } from '../places.ts';
import { MIN_SHIFT, spanOfBin } from './bins.ts';
import { checkCounts } from './check-counts.ts';
import { indexKind } from './index-kind.ts';

const MAX_INDEX_BYTES = 500e6;

type Parsed = Awaited<ReturnType<TBI['parse']>>;

export interface Chunk {
  from: Place;
  to: Place;
}

function placeOf({ blockPosition, dataPosition }: { blockPosition: number; dataPosition: number }): Place {
  return { block: blockPosition, within: dataPosition };
}

/** In order, with those that lie close together joined, as one read is cheaper than two. */
export function joinChunks(chunks: readonly Chunk[]): Chunk[] {
  const joined: Chunk[] = [];
  for (const chunk of chunks.toSorted((a, b) => comparePlaces(a.from, b.from))) {
    const last = joined.at(-1);
    if (!last || chunk.from.block > last.to.block + MOST_BLOCK_BYTES) joined.push({ ...chunk });
    else if (comparePlaces(chunk.to, last.to) > 0) last.to = chunk.to;
  }
  return joined;
}

/** A `.tbi` or `.csi`. The library parses it; its own query can miss a record on the last base of a bin. */
export class VcfIndex {
  /** In the file's order. */
  readonly contigs: readonly string[];
  readonly #parsed: Parsed;
  readonly #ids: Map<string, number>;

  constructor(parsed: Parsed) {
    this.#parsed = parsed;
    this.contigs = parsed.refIdToName;
    this.#ids = new Map(this.contigs.map((name, id) => [name, id]));
  }

  /** Old indexes do not say. */
  recordsOn(contig: string): number | undefined {
    return this.#parsed.indices(this.#ids.get(contig) ?? -1)?.stats?.lineCount;
  }

  /** Stretches of the file that hold every record that overlaps the intervals, and maybe others. */
  chunksFor(contig: string, intervals: Intervals): Chunk[] {
    const { binIndex = {}, linearIndex = [] } = this.#parsed.indices(this.#ids.get(contig) ?? -1) ?? {};
    return Object.entries(binIndex).flatMap(([bin, chunks]) => {
      const first = firstWithin(intervals, ...spanOfBin(Number(bin), this.#parsed.maxRefLength));
      if (first === undefined) return [];
      const earliest =
        linearIndex[Math.min(Math.floor((first - 1) / 2 ** MIN_SHIFT), linearIndex.length - 1)];
      const all = chunks.map(({ minv, maxv }) => ({ from: placeOf(minv), to: placeOf(maxv) }));
      return earliest ? all.filter(({ to }) => comparePlaces(to, placeOf(earliest)) > 0) : all;
    });
  }

  /** The stretches that hold a contig's first record and its last. */
  endsOf(contig: string): Chunk[] {
    const all = this.chunksFor(contig, [1, Infinity]);
    if (all.length === 0) return [];
    const first = all.reduce((best, chunk) => (comparePlaces(chunk.from, best.from) < 0 ? chunk : best));
    return [first, all.reduce((best, chunk) => (comparePlaces(chunk.to, best.to) > 0 ? chunk : best))];
  }
}

async function inflatedIndex(source: ByteSource, { signal }: Task): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of (await openDecompressed(source, { signal })).chunks) {
    length += piece.length;
    if (length > MAX_INDEX_BYTES)
      throw new InputError('the index holds more than 500 MB', { file: source.name });
    pieces.push(piece);
  }
  return concatenate(pieces);
}

export async function readIndex(source: ByteSource, task: Task): Promise<VcfIndex> {
  const magic = await indexKind(source, task);
  if (!magic) throw new InputError('it is not a .tbi or .csi index', { file: source.name });
  const [bytes, tabix] = await Promise.all([
    collect(source.stream({ signal: task.signal })),
    import('@gmod/tabix'),
  ]);
  const filehandle = { readFile: () => Promise.resolve(bytes) } as TBI['filehandle'];
  const inflated = await inflatedIndex(memorySource(bytes, source.name), task);
  try {
    checkCounts(inflated, magic);
    return new VcfIndex(await new tabix[magic]({ filehandle }).parse());
  } catch (error) {
    throw new InputError(`the index is damaged (${messageOf(error)})`, { file: source.name });
  }
}
