import type { Alignment, Alphabet } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { createCheckpoint, Kernel } from '@egps/runtime/internal';
import planesKernel from '../generated/planes-kernel.ts';

export interface PlanesKernel {
  encode(letters: number, chunks: number, table: number, bits: number, planes: number): void;
  compareBand(...addressesAndSizes: number[]): void;
}

/** An alignment as the kernel reads it; see `planes-kernel.as.ts`. */
export interface Planes {
  words: Uint32Array;
  /** By sequence and chunk: 1 if any column that is kept is unknown there. */
  holes: Uint8Array;
  /** The columns kept in each chunk. */
  kept: Int32Array;
  sites: number;
  chunks: number;
  bits: number;
}

const CHUNK_SITES = 512;
const PLANE_WORDS = CHUNK_SITES / 32;
const KNOWN = 128;

/** The letters of each code. All others (gaps, N, X, ambiguity codes) are unknown. */
const CODES: Record<Alphabet, string[]> = {
  nucleotide: ['A', 'C', 'G', 'TU'],
  protein: 'ACDEFGHIKLMNOPQRSTUVWY'.split(''),
};

function codeTable(alphabet: Alphabet): Uint8Array {
  const table = new Uint8Array(32);
  for (const [code, letters] of CODES[alphabet].entries()) {
    for (const letter of letters) table[letter.charCodeAt(0) & 31] = KNOWN | code;
  }
  return table;
}

/** A bit for each column in which at least `leastPercent` of the sequences are known. */
function keptColumns(
  { words, chunks, bits }: Planes,
  { columns, names }: Alignment,
  leastPercent: number,
): Uint32Array {
  const unknown = new Uint32Array(chunks * CHUNK_SITES);
  for (let chunk = 0; leastPercent > 0 && chunk < names.length * chunks; chunk++) {
    for (let word = 0; word < PLANE_WORDS; word++) {
      const firstColumn = (chunk % chunks) * CHUNK_SITES + 32 * word;
      if (firstColumn >= columns) break;
      for (
        let left = ~words[(chunk * (bits + 1) + bits) * PLANE_WORDS + word]!;
        left !== 0;
        left &= left - 1
      ) {
        unknown[firstColumn + 31 - Math.clz32(left & -left)]!++;
      }
    }
  }
  const mask = new Uint32Array(chunks * PLANE_WORDS);
  const leastKnown = (leastPercent * names.length) / 100 - 1e-9;
  for (let column = 0; column < columns; column++) {
    if (names.length - unknown[column]! >= leastKnown) mask[column >> 5]! |= 1 << column;
  }
  return mask;
}

function maskSequence(
  { words, holes, chunks, bits }: Planes,
  sequence: number,
  mask: Uint32Array,
  dropsColumns: boolean,
): void {
  for (let chunk = 0; chunk < chunks; chunk++) {
    const start = (sequence * chunks + chunk) * (bits + 1) * PLANE_WORDS;
    for (let word = 0; word < PLANE_WORDS; word++) {
      const keep = mask[chunk * PLANE_WORDS + word]!;
      for (let plane = 0; dropsColumns && plane <= bits; plane++)
        words[start + plane * PLANE_WORDS + word]! &= keep;
      if (words[start + bits * PLANE_WORDS + word] !== keep) holes[sequence * chunks + chunk] = 1;
    }
  }
}

export async function encodePlanes(alignment: Alignment, leastPercent: number, task: Task): Promise<Planes> {
  const { sequences, columns, alphabet } = alignment;
  const checkpoint = createCheckpoint(task);
  const bits = Math.ceil(Math.log2(CODES[alphabet].length));
  const chunks = Math.ceil(columns / CHUNK_SITES);
  const rowWords = chunks * (bits + 1) * PLANE_WORDS;
  const planes: Planes = {
    words: new Uint32Array(sequences.length * rowWords),
    holes: new Uint8Array(sequences.length * chunks),
    kept: new Int32Array(chunks),
    sites: 0,
    chunks,
    bits,
  };

  const kernel = new Kernel<PlanesKernel>(planesKernel);
  const table = kernel.copyIn(codeTable(alphabet));
  const letters = kernel.reserve(chunks * CHUNK_SITES);
  const row = kernel.reserve(4 * rowWords);
  for (const [index, sequence] of sequences.entries()) {
    new Uint8Array(kernel.buffer, letters, columns).set(sequence);
    kernel.exports.encode(letters, chunks, table, bits, row);
    planes.words.set(new Uint32Array(kernel.buffer, row, rowWords), index * rowWords);
    await checkpoint();
  }

  const mask = keptColumns(planes, alignment, leastPercent);
  for (let column = 0; column < columns; column++) {
    planes.kept[Math.floor(column / CHUNK_SITES)]! += (mask[column >> 5]! >>> column) & 1;
  }
  planes.sites = planes.kept.reduce((sum, kept) => sum + kept, 0);
  for (let sequence = 0; sequence < sequences.length; sequence++) {
    maskSequence(planes, sequence, mask, planes.sites < columns);
    await checkpoint();
  }
  return planes;
}
