import { InputError } from '@egps/runtime';
import { concatenate } from '../bytes.ts';
import type { Alignment } from './alignment.ts';

const MOST_LETTERS = 1.5e9;

/** Pieces with the same rows, as one alignment. */
export async function joinColumns(pieces: AsyncIterable<Alignment>): Promise<Alignment> {
  const all: Alignment[] = [];
  let columns = 0;
  for await (const piece of pieces) {
    all.push(piece);
    columns += piece.columns;
    if (columns * piece.names.length > MOST_LETTERS)
      throw new InputError('the alignment would have over 1.5 billion letters, too many to hold', {
        remedy: 'Take fewer rows, or part of the data',
      });
  }
  if (!all[0]) throw new InputError('no site is left for the chosen rows');
  return {
    ...all[0],
    columns,
    sequences: all[0].names.map((_, row) => concatenate(all.map(({ sequences }) => sequences[row]!))),
  };
}
