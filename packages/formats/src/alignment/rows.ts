// What the readers of alignments give, and how it becomes an alignment.
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, createCheckpoint, grouped, listed, quoted } from '@egps/runtime/internal';
import { repeatedNames } from '../text/names.ts';
import { guessAlphabet } from './alignment.ts';
import type { Alignment, Alphabet } from './alignment.ts';

export interface NamedSequence {
  name: string;
  /** Where the file first names it. */
  line: number;
  sequence: Uint8Array;
}

export interface TextRow {
  name: string;
  line: number;
  /** Without spaces. */
  letters: string;
}

export interface TextRows {
  rows: TextRow[];
  /** The file's own signs. `match` stands for the letter of the first row. */
  signs: { gaps?: string | undefined; missing?: string | undefined; match?: string | undefined };
  alphabet?: Alphabet | undefined;
}

const [INVALID, MATCH] = [0, 1];

/** Why these sequences are no alignment, if they are not. It blames the first that differs from most. */
export function lengthFault(
  records: readonly NamedSequence[],
  file: string,
  remedy?: string,
): InputError | undefined {
  const tally = new Map<number, number>();
  for (const { sequence } of records) tally.set(sequence.length, (tally.get(sequence.length) ?? 0) + 1);
  const [usual] = [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  const odd = records.find(({ sequence }) => sequence.length !== usual || usual === 0);
  if (!odd) return undefined;
  if (odd.sequence.length === 0)
    return new InputError(`sequence ${quoted(odd.name)} is empty`, { file, line: odd.line });
  const other = records.find(({ sequence }) => sequence.length === usual)!;
  return new InputError(
    `the sequences differ in length: ${quoted(odd.name)} has ${counted(odd.sequence.length, 'site')}, but ${quoted(other.name)} has ${grouped(usual)}`,
    { file, line: odd.line, remedy },
  );
}

export function alignmentOf(
  records: readonly NamedSequence[],
  alphabet: Alphabet | undefined,
  file: string,
  task: Task,
): Alignment {
  const names = records.map(({ name }) => name);
  const sequences = records.map(({ sequence }) => sequence);
  const repeated = repeatedNames(names);
  if (repeated.length > 0) task.onWarning?.(`In ${file}, sequences share a name: ${listed(repeated)}.`);
  return { names, sequences, columns: sequences[0]!.length, alphabet: alphabet ?? guessAlphabet(sequences) };
}

function meaningsFor({ gaps = '', missing = '', match = '' }: TextRows['signs']): Uint8Array {
  const meanings = new Uint8Array(128);
  const mean = (signs: string, meaning: number): void => {
    for (const sign of signs + signs.toLowerCase()) meanings[sign.charCodeAt(0)] = meaning;
  };
  for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ-?*!') mean(letter, letter.charCodeAt(0));
  mean(`.~${gaps}`, '-'.charCodeAt(0));
  mean(missing.replace(/[nx]/i, ''), '?'.charCodeAt(0));
  mean(match, MATCH);
  return meanings;
}

export async function finishRows(
  { rows, signs, alphabet }: TextRows,
  file: string,
  task: Task,
): Promise<Alignment> {
  if (rows.length === 0) throw new InputError('it holds no sequences', { file });
  const checkpoint = createCheckpoint(task);
  const meanings = meaningsFor(signs);
  const records: NamedSequence[] = [];
  for (const { name, line, letters } of rows) {
    const sequence = new Uint8Array(letters.length);
    for (let at = 0; at < letters.length; at++) {
      const meaning = meanings[letters.charCodeAt(at)] ?? INVALID;
      sequence[at] = meaning === MATCH && records[0] ? (records[0].sequence[at] ?? MATCH) : meaning;
      if (meaning > MATCH || (meaning === MATCH && records[0])) continue;
      const remedy =
        meaning === MATCH
          ? 'That sign means "as in the first sequence", so the first cannot have it'
          : undefined;
      throw new InputError(`sequence ${quoted(name)} has ${quoted(letters[at]!)} at position ${at + 1}`, {
        file,
        line,
        remedy,
      });
    }
    records.push({ name, line, sequence });
    await checkpoint();
  }
  const fault = lengthFault(records, file, 'Check whether the file was cut short');
  if (fault) throw fault;
  return alignmentOf(records, alphabet, file, task);
}

/** Joins the pieces of rows that come in blocks. Within a block, a name that comes again is another row. */
export class Blocks {
  readonly rows: TextRow[] = [];
  readonly #byName = new Map<string, TextRow[]>();
  readonly #seen = new Map<string, number>();

  add(name: string, letters: string, line: number): TextRow {
    const before = this.#seen.get(name) ?? 0;
    const namesakes = this.#byName.get(name) ?? [];
    this.#seen.set(name, before + 1);
    this.#byName.set(name, namesakes);
    if (!namesakes[before]) this.rows.push((namesakes[before] = { name, line, letters: '' }));
    namesakes[before].letters += letters.replace(/\s+/g, '');
    return namesakes[before];
  }

  endBlock(): void {
    this.#seen.clear();
  }
}

/** Each with its number, from `first`. */
export function numberedLines(text: string, first: number = 1): { text: string; line: number }[] {
  return text.split('\n').map((own, at) => ({
    text: own.replaceAll('\u001a', '').replaceAll('\u00a0', ' ').trimEnd(),
    line: first + at,
  }));
}

/** A line's first word, and the rest. */
export function firstWord(text: string): [word: string, rest: string] {
  const [matched, word] = /^\s*(\S*)/.exec(text)!;
  return [word!, text.slice(matched.length)];
}
