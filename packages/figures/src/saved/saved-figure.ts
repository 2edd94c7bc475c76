import type { ByteSource } from '@egps/formats';
import { readSavedView, writeSavedView } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { kindNamed } from './kinds.ts';
import type { Figure } from './kinds.ts';

export type { Figure };

/** The text of a `*.egps.json` file. */
export function writeFigure({ kind, data, view }: Figure): string {
  return writeSavedView({ kind, data: kindNamed(kind)!.pack(data, view), view });
}

export async function readFigure(source: ByteSource, task: Task = {}): Promise<Figure> {
  const { kind, data, view } = await readSavedView(source, task);
  const [known, file] = [kindNamed(kind), source.name];
  if (!known)
    throw new InputError(`it is a view of the kind ${quoted(kind)}, which this eGPS does not know`, {
      file,
      remedy: 'Open it with a newer eGPS',
    });
  try {
    return { kind, ...known.unpack(data, view) } as Figure;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof InputError)) throw error;
    throw new InputError('the saved view is damaged', { file, remedy: error.message.replace(/\.$/, '') });
  }
}
