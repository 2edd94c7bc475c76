import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, grouped, listed, quoted } from '@egps/runtime/internal';
import { requireFormat } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { decoderFor } from '../text/decode.ts';
import { wholeLines } from '../text/lines.ts';
import { openText } from '../text/open-text.ts';
import { guessAlphabet } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { FastaParser } from './parser.ts';
import type { FastaRecord } from './parser.ts';

const DOT = 46;
const GAP = 45;

export async function readFastaRecords(source: ByteSource, task: Task): Promise<FastaRecord[]> {
  const parser = new FastaParser(source.name, decoderFor(source.name, task.onWarning));
  for await (const lines of wholeLines((await openText(source, task)).chunks)) parser.push(lines);
  return parser.finish();
}

/** Why these sequences are no alignment, if they are not. It blames the first that differs from most. */
export function lengthFault(records: readonly FastaRecord[], file: string): InputError | undefined {
  const tally = new Map<number, number>();
  for (const { sequence } of records) tally.set(sequence.length, (tally.get(sequence.length) ?? 0) + 1);
  const [usual] = [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  const odd = records.find(({ sequence }) => sequence.length !== usual || usual === 0);
  if (!odd) return undefined;
  if (odd.sequence.length === 0) {
    return new InputError(`sequence ${quoted(odd.name)} is empty`, { file, line: odd.line });
  }
  const other = records.find(({ sequence }) => sequence.length === usual)!;
  return new InputError(
    `the sequences differ in length: ${quoted(odd.name)} has ${counted(odd.sequence.length, 'site')}, ` +
      `but ${quoted(other.name)} has ${grouped(usual)}`,
    { file, line: odd.line, remedy: 'Align them first, with MAFFT for example' },
  );
}

/**
 * A dot is a gap to some programs and "as in the first sequence" to others. It is the second when the first
 * sequence has none and the others hardly ever spell out its letters. Says whether it was.
 */
function resolveDots(sequences: readonly Uint8Array[]): boolean {
  const dotted = sequences.filter((sequence) => sequence.includes(DOT));
  const first = sequences[0]!;
  let dots = 0;
  let spelt = 0;
  for (const sequence of dotted) {
    for (let at = 0; at < first.length; at++) {
      if (sequence[at] === DOT) dots++;
      else if (sequence[at] === first[at] && first[at] !== GAP) spelt++;
    }
  }
  const matches = dotted[0] !== first && dots > 20 * spelt;
  for (const sequence of dotted) {
    for (let at = 0; at < first.length; at++) {
      if (sequence[at] === DOT) sequence[at] = matches ? first[at]! : GAP;
    }
  }
  return matches;
}

/** Reads aligned FASTA. */
export async function readAlignment(source: ByteSource, task: Task = {}): Promise<Alignment> {
  await requireFormat(source, 'fasta', task);
  const records = await readFastaRecords(source, task);
  const fault = lengthFault(records, source.name);
  if (fault) throw fault;
  const names = records.map(({ name }) => name);
  const sequences = records.map(({ sequence }) => sequence);
  if (resolveDots(sequences))
    task.onWarning?.(`In ${source.name}, dots were read as "same as the first sequence".`);
  const seen = new Set<string>();
  const repeated = new Set(names.filter((name) => seen.has(name) || !seen.add(name)));
  if (repeated.size > 0)
    task.onWarning?.(`In ${source.name}, sequences share a name: ${listed([...repeated])}.`);
  return { names, sequences, columns: sequences[0]!.length, alphabet: guessAlphabet(sequences) };
}
