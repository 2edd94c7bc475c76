import type { CircData, CircView } from '@egps/figures';
import { unpackCircData } from '@egps/figures/internal';
import { detectFormat, readInsertLengths } from '@egps/formats';
import type { ByteSource, InsertLengths } from '@egps/formats';
import { gatherCircRnas } from '@egps/omics/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import type { Input } from '../core/data-element.ts';
import { readSaved } from '../core/saved.ts';

export interface Opened {
  data: CircData;
  view?: CircView;
  /** Absent for a saved view or a model. */
  list?: ByteSource;
  /** One that came with the list. It has not been read. */
  library?: ByteSource | undefined;
}

/** The files may come in any order. Every circRNA is held, so that the filters answer at once. */
export async function openCircRnas(input: Input, task: Task): Promise<Opened> {
  if ('model' in input) return { data: unpackCircData(input.model) };
  const { sources } = input;
  const formats = await Promise.all(sources.map(async (source) => (await detectFormat(source, task)).format));
  const library = sources[formats.lastIndexOf('ciri-library')];
  const main = Math.max(
    0,
    formats.findIndex((format) => format !== 'ciri-library'),
  );
  const list = sources[main]!;
  for (const { name } of sources.filter((source) => source !== list && source !== library))
    task.onWarning?.(`${name} is not used: one list and one library file are shown at a time.`);
  if (formats[main] === 'saved-view') return { ...(await readSaved('circrna', list, task)), library };
  return { data: await gatherCircRnas(list, { minReads: 0 }, task), list, library };
}

/** All but the rings can be drawn without it, so its faults are warnings. */
export async function openLibrary(source: ByteSource, task: Task): Promise<InsertLengths | undefined> {
  try {
    return await readInsertLengths(source, task);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    task.onWarning?.(error.message);
    return undefined;
  }
}
