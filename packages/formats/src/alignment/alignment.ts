export type Alphabet = 'nucleotide' | 'protein';

/** Sequences of one length, as upper-case ASCII with `-` for a gap. */
export interface Alignment {
  names: string[];
  sequences: Uint8Array[];
  columns: number;
  alphabet: Alphabet;
}

/** Amino acids that are no IUPAC nucleotide code. They make up about a third of a protein. */
const PROTEIN_ONLY = 'EFIJLOPQZ';
const LEAST_PROTEIN_SHARE = 0.05;
const SAMPLED_LETTERS = 1 << 18;

export function guessAlphabet(sequences: readonly Uint8Array[]): Alphabet {
  const total = sequences.reduce((sum, sequence) => sum + sequence.length, 0);
  const stride = Math.ceil(total / SAMPLED_LETTERS);
  const seen = new Uint32Array(128);
  let at = 0;
  for (const sequence of sequences) {
    for (; at < sequence.length; at += stride) seen[sequence[at]!]!++;
    at -= sequence.length;
  }
  const count = (letters: string): number =>
    letters.split('').reduce((sum, letter) => sum + seen[letter.charCodeAt(0)]!, 0);
  const share = count(PROTEIN_ONLY) / count(`${PROTEIN_ONLY}ABCDGHKMRSTUVWY`);
  return share > LEAST_PROTEIN_SHARE ? 'protein' : 'nucleotide';
}
