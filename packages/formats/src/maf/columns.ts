import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import type { Alignment } from '../alignment/alignment.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { mafBlocks } from './read.ts';
import { speciesOf } from './species.ts';

export interface MafTally {
  blocks: number;
  /** Those with two or more of the species. */
  usedBlocks: number;
  /** Those with all of them. */
  fullBlocks: number;
  /** Those in which a species has several rows, of which the first counts. */
  repeatBlocks: number;
}

const UPPER_CASE = Uint8Array.from({ length: 256 }, (_, code) =>
  /[a-z]/i.test(String.fromCharCode(code)) ? code & ~32 : 45,
);

/** The blocks side by side, in pieces of about `letters`. A species that a block lacks has gaps there. */
export async function* mafColumns(
  sources: readonly ByteSource[],
  species: readonly string[],
  tally: MafTally,
  letters: number,
  task: Task,
): AsyncGenerator<Alignment> {
  const met = new Set<string>();
  const wanted = new Set(species);
  const isWanted = (name: string): boolean =>
    name !== '' && met.add(speciesOf(name)) && wanted.has(speciesOf(name));
  const encoder = new TextEncoder();
  let pieces = species.map((): string[] => []);
  let columns = 0;
  function take(): Alignment {
    const sequences = pieces.map((own) =>
      encoder.encode(own.join('').replace(/[^ -~]/g, 'N')).map((code) => UPPER_CASE[code]!),
    );
    const alignment: Alignment = { names: [...species], sequences, columns, alphabet: 'nucleotide' };
    [pieces, columns] = [species.map(() => []), 0];
    return alignment;
  }
  for (const source of sources) {
    for await (const blocks of mafBlocks(source, isWanted, task)) {
      for (const rows of blocks) {
        const texts = new Map(rows.toReversed().map((row) => [speciesOf(row.source), row.text]));
        tally.blocks++;
        if (texts.size < (species.length > 1 ? 2 : 1)) continue;
        tally.usedBlocks++;
        tally.fullBlocks += Number(texts.size === species.length);
        tally.repeatBlocks += Number(texts.size < rows.length);
        const gaps = '-'.repeat(rows[0]!.text.length);
        for (const [at, name] of species.entries()) pieces[at]!.push(texts.get(name) ?? gaps);
        columns += gaps.length;
        if (columns * species.length >= letters) yield take();
      }
    }
  }
  const absent = species.find((name) => !met.has(name));
  const file = sources.length === 1 ? sources[0]!.name : undefined;
  if (absent !== undefined)
    throw new InputError(`the alignment has no species ${quoted(absent)}`, {
      file,
      remedy: `It has ${listed([...met], 20)}`,
    });
  if (columns > 0) yield take();
}
