import type { Alignment } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { resolveEngineOptions } from './options.ts';
import type { AlignMethod, AlignOptions } from './options.ts';
import { withBareLetters } from './sequences.ts';
import type { Sequences } from './sequences.ts';

/** A multiple alignment, in the order and with the letters that were given. Gaps that are there already are dropped first. */
export async function alignSequences(
  data: Sequences,
  options: AlignOptions = {},
  task: Task = {},
): Promise<Alignment & { method: AlignMethod }> {
  const { method: asked = 'auto', alphabet } = resolveEngineOptions({
    method: options.method,
    alphabet: options.alphabet,
  });
  const { alignBuiltin } = await import('./builtin.ts');
  let method!: AlignMethod;
  const alignment = await withBareLetters(data, alphabet, task, async (sequences, known) => {
    const result = await alignBuiltin(sequences, known, asked, task);
    method = result.method;
    return result.rows;
  });
  return { ...alignment, method };
}
