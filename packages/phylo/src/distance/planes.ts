import type { Alignment, Alphabet } from '@egps/formats';
import { Kernel } from '@egps/runtime/internal/worker';
import planesKernel from '../generated/planes-kernel.ts';
import { AMINO_ACIDS, BASES_OF, takeColumns } from './columns.ts';
import type { Checkpoint } from './columns.ts';
import { SITE } from './counts.ts';
import { pairsIn } from './formula.ts';
import type { Rows } from './formula.ts';
import type { DistanceSettings } from './options.ts';

interface PlanesKernel {
  encode(letters: number, chunks: number, table: number, bits: number, planes: number): void;
  compareBand(...addressesAndSizes: number[]): void;
}

/** Columns as the kernel reads them; see `planes-kernel.as.ts`. */
export interface Planes {
  words: Uint32Array;
  /** By row and chunk: 1 if any column is unknown there. */
  holes: Uint8Array;
  /** The columns in each chunk. */
  kept: Int32Array;
  sites: number;
  bits: number;
  /** The rows for each sequence. Together they spell out the bases of its ambiguity codes equally often. */
  copies: number;
}

const CHUNK_SITES = 512;
const PLANE_WORDS = CHUNK_SITES / 32;
const KNOWN = 128;
/** By the most bases that a column's codes stand for. */
const COPIES = [1, 1, 2, 6];

/** The code of each letter in one copy, by its low five bits. With one copy, ambiguity codes are unknown. */
function codeTable(alphabet: Alphabet, copy: number, copies: number): Uint8Array {
  return Uint8Array.from({ length: 32 }, (_, low) => {
    const bases = BASES_OF[64 + low]!;
    const base = bases.length <= copies ? bases[copy % bases.length] : undefined;
    const code =
      alphabet === 'protein'
        ? AMINO_ACIDS.indexOf(String.fromCharCode(64 + low))
        : 'ACGT'.indexOf(base ?? '?');
    return code < 0 ? 0 : KNOWN | code;
  });
}

async function encode(
  { sequences, columns, alphabet }: Alignment,
  copies: number,
  kernel: Kernel<PlanesKernel>,
  checkpoint: Checkpoint,
  isShared: boolean,
): Promise<Planes> {
  const bits = alphabet === 'protein' ? 5 : 2;
  const chunks = Math.ceil(columns / CHUNK_SITES);
  const rowWords = chunks * (bits + 1) * PLANE_WORDS;
  const words = new Uint32Array(
    new (isShared ? SharedArrayBuffer : ArrayBuffer)(4 * sequences.length * copies * rowWords),
  );
  const holes = new Uint8Array(sequences.length * copies * chunks);
  const kept = Int32Array.from({ length: chunks }, (_, chunk) =>
    Math.min(CHUNK_SITES, columns - chunk * CHUNK_SITES),
  );
  kernel.clear();
  const tables = Array.from({ length: copies }, (_, copy) =>
    kernel.copyIn(codeTable(alphabet, copy, copies)),
  );
  const [letters, encoded] = [kernel.reserve(chunks * CHUNK_SITES), kernel.reserve(4 * rowWords)];
  for (let row = 0; row < sequences.length * copies; row++) {
    new Uint8Array(kernel.buffer, letters, columns).set(sequences[Math.floor(row / copies)]!);
    kernel.exports.encode(letters, chunks, tables[row % copies]!, bits, encoded);
    words.set(new Uint32Array(kernel.buffer, encoded, rowWords), row * rowWords);
    for (let chunk = 0; chunk < chunks; chunk++) {
      const known = row * rowWords + (chunk * (bits + 1) + bits) * PLANE_WORDS;
      for (let word = 0, left = kept[chunk]!; left > 0; word++, left -= 32) {
        if ((words[known + word]! | 0) !== (left >= 32 ? -1 : ~(-1 << left))) holes[row * chunks + chunk] = 1;
      }
    }
    await checkpoint();
  }
  return { words, holes, kept, sites: columns, bits, copies };
}

/** Encodes alignments, and counts the pairs of the one that it was last given. */
export class PairCounter {
  readonly #kernel = new Kernel<PlanesKernel>(planesKernel);
  #layers: number[][] = [];
  #sums = 0;
  #width = 0;

  /** To average ambiguity codes, the columns that have them are set apart, as they cost more. */
  async encode(
    alignment: Alignment,
    { ambiguous }: DistanceSettings,
    checkpoint: Checkpoint,
    forWorkers: boolean = false,
  ): Promise<Planes[]> {
    // Where memory can be shared, it is not copied twice on its way to each worker.
    const isShared =
      forWorkers &&
      typeof SharedArrayBuffer === 'function' &&
      (globalThis as { crossOriginIsolated?: boolean }).crossOriginIsolated !== false;
    if (ambiguous === 'gap') return [await encode(alignment, 1, this.#kernel, checkpoint, isShared)];
    const copiesFor = Uint8Array.from(BASES_OF, ({ length }) => COPIES[length]!);
    const needed = new Uint8Array(alignment.columns);
    for (const sequence of alignment.sequences) {
      for (let at = 0; at < needed.length; at++)
        needed[at] = Math.max(needed[at]!, copiesFor[sequence[at]!]!);
      await checkpoint();
    }
    const layers: Planes[] = [];
    for (const copies of new Set(needed)) {
      const columns = Uint32Array.from(needed.keys()).filter((at) => needed[at] === copies);
      layers.push(
        await encode(
          await takeColumns(alignment, columns, checkpoint),
          copies,
          this.#kernel,
          checkpoint,
          isShared,
        ),
      );
    }
    return layers;
  }

  load(layers: readonly Planes[], width: number, mostPairs: number): void {
    const kernel = this.#kernel;
    kernel.clear();
    this.#layers = layers.map(({ words, holes, kept, sites, bits, copies }) => [
      ...[words, holes, kept].map((values) => kernel.copyIn(values)),
      sites,
      kept.length,
      bits,
      copies,
      SITE / copies ** 2,
    ]);
    [this.#width, this.#sums] = [width, kernel.reserve(8 * width * mostPairs)];
  }

  /** A view, good until the next call. */
  count(rows: Rows): Float64Array {
    const sums = new Float64Array(this.#kernel.buffer, this.#sums, this.#width * pairsIn(rows)).fill(0);
    for (const layer of this.#layers)
      this.#kernel.exports.compareBand(...layer, this.#width, rows.firstRow, rows.endRow, this.#sums);
    return sums;
  }
}

/** The rows of a band should fit a core's cache together. */
const BAND_BYTES = 1 << 18;
export const MOST_BAND_ROWS = 32;

export function bandsOf(layers: readonly Planes[], count: number): Rows[] {
  const bytes = layers.reduce((sum, { words }) => sum + words.byteLength, 0);
  const height = Math.max(2, Math.min(MOST_BAND_ROWS, Math.floor((BAND_BYTES * count) / bytes)));
  const bands: Rows[] = [];
  for (let row = 1; row < count; row += height)
    bands.push({ firstRow: row, endRow: Math.min(count, row + height) });
  return bands;
}
