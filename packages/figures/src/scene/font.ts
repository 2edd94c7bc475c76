// Arimo (SIL Open Font License), for the painters that cannot use a system's fonts. Load this lazily.
import { InputError } from '@egps/runtime';
import { decodeBase64, quoted } from '@egps/runtime/internal';
import { create } from 'fontkit';
import embedded from '../generated/font.ts';
import { textsOf } from './scene.ts';
import type { Scene } from './scene.ts';

/** The font file. A name that it cannot show is an error, as an empty box would lose the name unnoticed. */
export function fontFor(scene: Scene): Uint8Array {
  const bytes = decodeBase64(embedded);
  const font = create(bytes);
  for (const { text } of textsOf(scene)) {
    const lacking = Array.from(text).find((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0)!));
    if (lacking === undefined) continue;
    throw new InputError(`the font for this format has no ${quoted(lacking)}, which ${quoted(text)} needs`, {
      remedy: 'Save the figure as SVG, which can show any script',
    });
  }
  return bytes;
}
