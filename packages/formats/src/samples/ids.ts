import type { Task } from '@egps/runtime';
import { InputError } from '@egps/runtime';
import { refuseDataFormats } from '../detect.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { textLines } from '../text/lines.ts';

const ID = /[^\s,;"\p{Cc}\p{Cf}]+/gu;

/** About all that a `Set` can hold. */
const MOST_IDS = 16e6;

/** The IDs of variants: the first word of each line, or all the words of a file of one line. */
export async function readIdList(source: ByteSource, task: Task = {}): Promise<Set<string>> {
  await refuseDataFormats(source, 'a list of IDs', task);
  const ids = new Set<string>();
  let onlyRow: string[] | undefined;
  for await (const { lines } of textLines(source, task)) {
    for (const line of lines) {
      const words = line.match(ID);
      if (!words || /^(#|sep=)/.test(words[0])) continue;
      onlyRow = ids.size === 0 ? words : undefined;
      if (ids.add(words[0]).size > MOST_IDS)
        throw new InputError('it has more than 16 million IDs', {
          file: source.name,
          remedy: 'Give their positions instead',
        });
    }
  }
  if (ids.size === 0) task.onWarning?.(`${source.name} has no IDs.`);
  return onlyRow ? new Set(onlyRow) : ids;
}
