import type { Alphabet } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, grouped, withPool } from '@egps/runtime/internal';
import alignWorker from '../generated/align-worker.ts';
import { checkTaxa } from '../limits.ts';
import type { AlignJobs } from './align.worker.ts';
import { alignConsistently } from './consistency/consistency.ts';
import type { AlignMethod } from './options.ts';
import { alignProgressively } from './progressive/progressive.ts';
import { codeTable, GAP_CODE } from './scoring.ts';
import { GAP } from './sequences.ts';

/** The most that consistency is chosen for, and the most that it takes on. Links are letters times sequences. */
const CHOSEN = { longest: 2000, links: 1e6, cells: 4e8 };
const POSSIBLE = { longest: 5000, links: 1e7, cells: Infinity };

/** A bacterial genome. */
const MOST_LETTERS = 15e6;

function fits(sequences: readonly Uint8Array[], { longest, links, cells }: typeof CHOSEN): boolean {
  const letters = sequences.reduce((sum, { length }) => sum + length, 0);
  return (
    sequences.every(({ length }) => length <= longest) &&
    letters * sequences.length <= links &&
    letters ** 2 / 2 <= cells
  );
}

/** Aligns sequences that have letters and no gaps. Equal ones are aligned once, and so alike. */
export async function alignBuiltin(
  sequences: readonly Uint8Array[],
  alphabet: Alphabet,
  asked: AlignMethod | 'auto',
  task: Task,
): Promise<{ rows: Uint8Array[]; method: AlignMethod }> {
  if (sequences.some(({ length }) => length > MOST_LETTERS))
    throw new InputError(`the built-in engine takes sequences of up to ${grouped(MOST_LETTERS)} letters`, {
      remedy: 'Align shorter parts',
    });
  const [table, decoder, checkpoint] = [codeTable(alphabet), new TextDecoder(), createCheckpoint(task)];
  const [distinct, kinds, seen]: [Uint8Array[], number[], Map<string, number>] = [[], [], new Map()];
  for (const letters of sequences) {
    const codes = new Uint8Array(letters.length);
    for (let at = 0; at < codes.length; at++) codes[at] = table[letters[at]!]!;
    const key = decoder.decode(codes);
    if (!seen.has(key)) seen.set(key, distinct.push(codes) - 1);
    kinds.push(seen.get(key)!);
    await checkpoint();
  }

  checkTaxa(distinct.length, 'the built-in engine');
  const method = asked === 'auto' ? (fits(distinct, CHOSEN) ? 'consistency' : 'progressive') : asked;
  if (method === 'consistency' && !fits(distinct, POSSIBLE)) {
    throw new InputError(
      `the consistency method takes sequences of up to ${grouped(POSSIBLE.longest)} letters, and at most ${grouped(POSSIBLE.links)} for all their letters times their number`,
      { remedy: 'Choose the progressive method' },
    );
  }
  const align = method === 'consistency' ? alignConsistently : alignProgressively;
  const coded =
    distinct.length < 2
      ? distinct
      : await withPool<AlignJobs, Uint8Array[]>(alignWorker, task, (pool) =>
          align({ pool, alphabet, task }, distinct),
        );

  const rows: Uint8Array[] = [];
  for (const [index, letters] of sequences.entries()) {
    const row = coded[kinds[index]!]!.slice();
    for (let column = 0, at = 0; column < row.length; column++)
      row[column] = row[column] === GAP_CODE ? GAP : letters[at++]!;
    rows.push(row);
    await checkpoint();
  }
  return { rows, method };
}
