import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import type { ByteSource } from '../source/byte-source.ts';
import { wholeNumberIn } from '../table/cells.ts';
import { textLines } from '../text/lines.ts';
import type { InsertLengths } from './circ-rna.ts';

const LENGTH_LINE = /^[\s,;"]*library_length:?[\s,;"]*(.*?)[\s,;"]*$/i;
/** One of the two kinds of line that CIRI-AS writes before the lengths. */
const DIAGNOSTIC = /^"?[0-4]:[\s,;"]+\d/;

/** CIRI-AS's `_library_length.list`. It has no lengths if fewer than 2,000 pairs were measured. */
export async function readInsertLengths(source: ByteSource, task: Task = {}): Promise<InsertLengths> {
  const file = source.name;
  const counts = new Map<number, number>();
  let hasDiagnostics = false;
  for await (const { lines, first } of textLines(source, task)) {
    for (const [index, text] of lines.entries()) {
      hasDiagnostics ||= DIAGNOSTIC.test(text);
      const cell = LENGTH_LINE.exec(text)?.[1];
      if (cell === undefined) continue;
      const length = wholeNumberIn(cell) ?? 0;
      if (length < 1)
        throw new InputError(`${quoted(cell)} is no insert length`, { file, line: first + index });
      counts.set(length, (counts.get(length) ?? 0) + 1);
    }
  }
  if (counts.size === 0 && !hasDiagnostics) {
    throw new InputError('it has no line that starts with "library_length:"', {
      file,
      remedy: "Give CIRI-AS's *_library_length.list",
    });
  }
  const lengths = [...counts.keys()].toSorted((a, b) => a - b);
  return { lengths, counts: lengths.map((length) => counts.get(length)!) };
}

export function insertSummary({ lengths, counts }: InsertLengths): { pairs: number; meanLength: number } {
  const pairs = counts.reduce((sum, count) => sum + count, 0);
  return { pairs, meanLength: lengths.reduce((sum, length, at) => sum + length * counts[at]!, 0) / pairs };
}
