import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import type { ByteSource } from '../source/byte-source.ts';
import { readText } from '../text/lines.ts';

const FORMAT_VERSION = 1;

/** The content of a `*.egps.json` file. Each kind of viewer checks its own `data` and `view`. */
export interface SavedView {
  kind: string;
  data: unknown;
  view: unknown;
}

export function writeSavedView({ kind, data, view }: SavedView): string {
  return `${JSON.stringify({ egps: FORMAT_VERSION, kind, data, view })}\n`;
}

export async function readSavedView(source: ByteSource, task: Task = {}): Promise<SavedView> {
  const file = source.name;
  const text = await readText(source, task);
  let saved: { egps?: unknown; kind?: unknown; data?: unknown; view?: unknown } | null;
  try {
    saved = JSON.parse(text) as typeof saved;
  } catch (error) {
    throw new InputError(`the saved view is damaged (${messageOf(error)})`, { file });
  }
  if (typeof saved?.egps === 'number' && saved.egps > FORMAT_VERSION) {
    throw new InputError(
      `it was saved in format ${saved.egps}, and this eGPS reads up to ${FORMAT_VERSION}`,
      {
        file,
        remedy: 'Open it with a newer eGPS',
      },
    );
  }
  if (saved?.egps !== FORMAT_VERSION || typeof saved.kind !== 'string') {
    throw new InputError('it is not a saved view: "egps" or "kind" is missing or wrong', { file });
  }
  return { kind: saved.kind, data: saved.data, view: saved.view };
}
