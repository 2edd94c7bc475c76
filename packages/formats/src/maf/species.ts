import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import type { Alignment } from '../alignment/alignment.ts';
import { concatenate } from '../bytes.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { readText } from '../text/lines.ts';
import { mafBlocks } from './read.ts';

/** Ensembl's inferred ancestors. */
export const ANCESTORS = 'ancestral_sequences';

export interface MafTally {
  blocks: number;
  /** Those with two or more of the species. */
  usedBlocks: number;
  /** Those with all of them. */
  fullBlocks: number;
  /** Those in which a species has several rows, of which the first counts. */
  repeatBlocks: number;
}

export function speciesOf(source: string): string {
  return source.split('.', 1)[0]!;
}

/** The species of eGPS's `.config`, one a line. */
export async function readMafConfig(source: ByteSource, task: Task = {}): Promise<string[]> {
  const lines = (await readText(source, task)).split('\n').map((line) => line.trim());
  return [...new Set(lines.filter((line) => line !== '' && !line.includes('#')))];
}

/** Reads the file through. The species are in the order met. */
export async function surveyMaf(
  source: ByteSource,
  task: Task,
): Promise<{ blocks: number; species: string[] }> {
  const species = new Set<string>();
  const note = (name: string): boolean => {
    if (name) species.add(speciesOf(name));
    return false;
  };
  let blocks = 0;
  for await (const stretch of mafBlocks(source, note, task)) blocks += stretch.length;
  return { blocks, species: [...species] };
}

/** The species of MAF files: from the `maf.config` or `NAME.config` beside each, or else from the file itself. */
export async function listMafSpecies(sources: readonly ByteSource[], task: Task = {}): Promise<string[]> {
  const species = new Set<string>();
  for (const source of sources) {
    const config =
      (await source.beside?.('maf.config')) ??
      (await source.beside?.(`${source.name.replace(/^.*[/\\]/s, '')}.config`));
    if (!config && (await source.size()) === undefined && !/^https?:/.test(source.name)) {
      throw new InputError('it can be read only once, so its species cannot be listed first', {
        file: source.name,
        remedy: 'Name them with --species',
      });
    }
    for (const name of config ? await readMafConfig(config, task) : (await surveyMaf(source, task)).species)
      species.add(name);
  }
  return [...species];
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
        if (texts.size < Math.min(2, species.length)) continue;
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
