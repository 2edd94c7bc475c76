import { memorySource } from '@egps/formats';
import type { Alignment } from '@egps/formats';
import { readFastaRecords, writeFasta } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { ENGINE_LABELS } from './options.ts';
import type { AlignEngine, EngineOptions } from './options.ts';
import { GAP, withBareLetters } from './sequences.ts';
import type { Sequences } from './sequences.ts';

/** Gives FASTA to another aligner, and returns aligned FASTA. The options are `engine` and that engine's own. */
export type ExternalAligner = (fasta: string, options: Record<string, string>, task: Task) => Promise<string>;

/** The letters that every program keeps. The last stands in for all others. */
const SAFE_LETTERS = { nucleotide: 'ACGTRYSWKMBDHVN', protein: 'ACDEFGHIKLMNPQRSTVWYBZX' };

/** The program sees only stand-in names and plain letters, and only its gaps are taken over. */
export function alignExternally(
  data: Sequences,
  options: EngineOptions & { engine: AlignEngine },
  external: ExternalAligner,
  task: Task,
): Promise<Alignment> {
  const label = ENGINE_LABELS[options.engine];
  const fault = (problem: string): InputError =>
    new InputError(`${label} gave no usable alignment: ${problem}`);
  return withBareLetters(data, options.alphabet, task, async (sequences, alphabet) => {
    if (sequences.length === 1) return sequences;
    const safe = SAFE_LETTERS[alphabet];
    const table = new Uint8Array(256).fill(safe.charCodeAt(safe.length - 1));
    for (const letter of safe) table[letter.charCodeAt(0)] = letter.charCodeAt(0);
    if (alphabet === 'nucleotide') table['U'.charCodeAt(0)] = 'T'.charCodeAt(0);
    const names = sequences.map((_, row) => `s${row + 1}`);
    const fasta = [
      ...writeFasta({
        names,
        sequences: sequences.map((letters) => letters.map((letter) => table[letter]!)),
      }),
    ].join('');
    const words = Object.entries({ ...options, alphabet }).map(
      ([key, value]) => [key, String(value)] as const,
    );

    task.onProgress?.({ stage: `Aligning with ${label}`, fraction: undefined });
    const answer = await external(fasta, Object.fromEntries(words), task);
    const records = await readFastaRecords(memorySource(answer), { signal: task.signal }).catch(
      (error: unknown) => {
        task.signal?.throwIfAborted();
        throw fault(error instanceof InputError ? error.problem : messageOf(error));
      },
    );
    const rows = new Map(records.map(({ name, sequence }) => [name, sequence]));
    return sequences.map((letters, index) => {
      const row = rows.get(names[index]!);
      if (!row) throw fault(`sequence ${index + 1} is missing`);
      if (row.length !== records[0]!.sequence.length) throw fault('its rows differ in length');
      let at = 0;
      const restored = row.map((letter) => (letter === GAP ? GAP : letters[at++]!));
      if (at !== letters.length) throw fault(`it changed the length of sequence ${index + 1}`);
      return restored;
    });
  });
}
