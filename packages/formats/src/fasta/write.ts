import type { Alignment } from '../alignment/alignment.ts';
import { lettersOf } from '../alignment/writing.ts';

export function* writeFasta({ names, sequences }: Pick<Alignment, 'names' | 'sequences'>): Generator<string> {
  for (const [row, name] of names.entries())
    yield `>${name.replace(/[\r\n]/g, ' ')}\n${lettersOf(sequences[row]!).replace(/.{60}(?=.)/g, '$&\n')}\n`;
}
