// Choosing an alignment's columns.
import type { Alignment, Alphabet } from '@egps/formats';
import { IUPAC_CODES } from '@egps/formats/internal/worker';
import type { DistanceSettings } from './options.ts';

export type Checkpoint = () => Promise<void> | void;

export const AMINO_ACIDS = 'ACDEFGHIKLMNOPQRSTUVWY';

/** By a letter's code, the bases that it stands for. N and gaps stand for none. */
export const BASES_OF: readonly string[] = Array.from({ length: 256 }, (_, code) => {
  const set = IUPAC_CODES.indexOf(
    String.fromCharCode(code & 127)
      .toUpperCase()
      .replace('U', 'T'),
  );
  return set > 0 ? 'ACGT'.replace(/./g, (base, bit: number) => (set & (1 << bit) ? base : '')) : '';
});

function knownLetters(alphabet: Alphabet, { ambiguous }: DistanceSettings): Uint8Array {
  if (alphabet === 'protein')
    return Uint8Array.from(BASES_OF, (_, code) =>
      Number(AMINO_ACIDS.includes(String.fromCharCode(code).toUpperCase())),
    );
  return Uint8Array.from(BASES_OF, ({ length }) =>
    Number(length === 1 || (length > 1 && ambiguous === 'average')),
  );
}

export async function takeColumns(
  alignment: Alignment,
  columns: ArrayLike<number>,
  checkpoint: Checkpoint,
): Promise<Alignment> {
  const sequences: Uint8Array[] = [];
  for (const sequence of alignment.sequences) {
    const taken = new Uint8Array(columns.length);
    for (let at = 0; at < taken.length; at++) taken[at] = sequence[columns[at]!]!;
    sequences.push(taken);
    await checkpoint();
  }
  return { ...alignment, sequences, columns: columns.length };
}

const FOURFOLD_STARTS = new Set(['CT', 'GT', 'TC', 'CC', 'AC', 'GC', 'CG', 'GG']);

/** Third positions whose codons start alike wherever they are known, with a start that leaves the third free. */
export function fourfoldColumns({ sequences, columns }: Alignment): number[] {
  const found: number[] = [];
  for (let third = 2; third < columns; third += 3) {
    const starts = new Set(
      sequences
        .map((sequence) => [third - 2, third - 1].map((at) => BASES_OF[sequence[at]!] || '??').join(''))
        .filter((start) => start.length === 2),
    );
    if (starts.size === 1 && FOURFOLD_STARTS.has([...starts][0]!)) found.push(third);
  }
  return found;
}

/** Those in which enough sequences are known for the rule for gaps. */
export async function afterDeletion(
  alignment: Alignment,
  settings: DistanceSettings,
  checkpoint: Checkpoint,
): Promise<Alignment> {
  const { gaps } = settings;
  if (gaps === 'pairwise') return alignment;
  const isKnown = knownLetters(alignment.alphabet, settings);
  const known = new Uint32Array(alignment.columns);
  for (const sequence of alignment.sequences) {
    for (let at = 0; at < known.length; at++) known[at]! += isKnown[sequence[at]!]!;
    await checkpoint();
  }
  const least =
    ((gaps === 'complete' ? 100 : Number(gaps.slice('partial:'.length))) * alignment.names.length) / 100 -
    1e-9;
  const kept = known.map((_, at) => at).filter((at) => known[at]! >= least);
  return kept.length === known.length ? alignment : takeColumns(alignment, kept, checkpoint);
}

/** Adds the alignment's A, C, G and T to `bases`, in sixths. An ambiguity code is shared out, if it counts. */
export async function countBases(
  { sequences }: Alignment,
  settings: DistanceSettings,
  bases: number[],
  checkpoint: Checkpoint,
): Promise<void> {
  const seen = new Float64Array(256);
  for (const sequence of sequences) {
    for (let at = 0; at < sequence.length; at++) seen[sequence[at]!]!++;
    await checkpoint();
  }
  const isKnown = knownLetters('nucleotide', settings);
  for (const [code, own] of BASES_OF.entries())
    for (const base of own) bases['ACGT'.indexOf(base)]! += (isKnown[code]! * 6 * seen[code]!) / own.length;
}
