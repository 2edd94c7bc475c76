import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import type { ByteSource } from '../source/byte-source.ts';
import { baseName } from '../source/byte-source.ts';
import { readText } from '../text/lines.ts';
import { mafBlocks } from './read.ts';

/** Ensembl's inferred ancestors. */
export const ANCESTORS = 'ancestral_sequences';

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
      (await source.beside?.('maf.config')) ?? (await source.beside?.(`${baseName(source)}.config`));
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
