import { detectFormat, readAlignment } from '@egps/formats';
import type { Alignment, Alphabet, ByteSource } from '@egps/formats';
import { guessAlphabet, readFastaRecords, repeatedNames } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, listed, quoted } from '@egps/runtime/internal';

/** Sequences of any lengths, as text or ASCII. An `Alignment` is one too. */
export interface Sequences {
  names: readonly string[];
  sequences: readonly (Uint8Array | string)[];
  alphabet?: Alphabet | undefined;
}

export const GAP = 45;
const INVALID = 0;

function letterTable(): Uint8Array {
  const table = new Uint8Array(256);
  for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ?*!')
    table[letter.charCodeAt(0)] = table[letter.toLowerCase().charCodeAt(0)] = letter.charCodeAt(0);
  for (const sign of '-.~ \t\r\n') table[sign.charCodeAt(0)] = GAP;
  return table;
}

/** Reads FASTA of any lengths, or an alignment in any format. */
export async function readSequences(
  source: ByteSource,
  task: Task = {},
): Promise<Sequences & { sequences: Uint8Array[] }> {
  if ((await detectFormat(source, task)).format !== 'fasta') return readAlignment(source, task);
  const records = await readFastaRecords(source, task);
  const [names, sequences] = [records.map(({ name }) => name), records.map(({ sequence }) => sequence)];
  // In an alignment, dots may stand for the letters of the first sequence.
  const isAligned = sequences.every(({ length }) => length === sequences[0]!.length);
  if (isAligned && sequences.some((letters) => letters.includes('.'.charCodeAt(0))))
    return readAlignment(source, task);
  if (!isAligned && sequences.some((letters) => letters.includes(GAP)))
    task.onWarning?.(`${source.name} has gaps, but sequences of different lengths. Its gaps are dropped.`);
  const repeated = repeatedNames(names);
  if (repeated.length > 0)
    task.onWarning?.(`In ${source.name}, sequences share a name: ${listed(repeated)}.`);
  return { names, sequences };
}

/** Gives `align` the sequences that have letters, in upper case and without gaps. The others become rows of gaps. */
export async function withBareLetters(
  data: Sequences,
  asked: Alphabet | undefined,
  task: Task,
  align: (sequences: Uint8Array[], alphabet: Alphabet) => Promise<Uint8Array[]>,
): Promise<Alignment> {
  const { names } = data;
  if (names.length !== data.sequences.length)
    throw new UsageError('There must be one name for each sequence.');
  const [table, checkpoint] = [letterTable(), createCheckpoint(task)];
  const bare: Uint8Array[] = [];
  for (const [row, given] of data.sequences.entries()) {
    const letters = new Uint8Array(given.length);
    let length = 0;
    for (let at = 0; at < given.length; at++) {
      const sign = typeof given === 'string' ? given.charCodeAt(at) : given[at]!;
      const letter = table[sign] ?? INVALID;
      if (letter === INVALID)
        throw new InputError(
          `sequence ${quoted(names[row]!)} has ${quoted(String.fromCharCode(sign))} at position ${at + 1}`,
        );
      if (letter !== GAP) letters[length++] = letter;
    }
    bare.push(letters.subarray(0, length));
    await checkpoint();
  }
  const filled = bare.filter(({ length }) => length > 0);
  if (filled.length === 0) throw new InputError('there are no letters to align');
  const empty = names.filter((_, row) => bare[row]!.length === 0);
  if (empty.length > 0) task.onWarning?.(`Sequences without letters become rows of gaps: ${listed(empty)}.`);

  const alphabet = asked ?? data.alphabet ?? guessAlphabet(filled);
  const rows = await align(filled, alphabet);
  const columns = rows[0]!.length;
  let next = 0;
  const sequences = bare.map(({ length }) =>
    length > 0 ? rows[next++]! : new Uint8Array(columns).fill(GAP),
  );
  return { names: [...names], sequences, columns, alphabet };
}
