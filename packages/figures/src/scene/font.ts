// Arimo, Tinos and Cousine (SIL Open Font License), for the painters that cannot use a system's fonts. Load this lazily.
import { InputError } from '@egps/runtime';
import { decodeBase64, quoted } from '@egps/runtime/internal';
import { create } from 'fontkit';
import { textsOf } from './scene.ts';
import type { Font, Scene } from './scene.ts';
import { faceName, variantOf } from './text.ts';

const FILES: Record<Font, (() => Promise<{ default: string }>)[]> = {
  sans: [
    () => import('../generated/sans.ts'),
    () => import('../generated/sans-bold.ts'),
    () => import('../generated/sans-italic.ts'),
    () => import('../generated/sans-bold-italic.ts'),
  ],
  serif: [
    () => import('../generated/serif.ts'),
    () => import('../generated/serif-bold.ts'),
    () => import('../generated/serif-italic.ts'),
    () => import('../generated/serif-bold-italic.ts'),
  ],
  mono: [
    () => import('../generated/mono.ts'),
    () => import('../generated/mono-bold.ts'),
    () => import('../generated/mono-italic.ts'),
    () => import('../generated/mono-bold-italic.ts'),
  ],
};

/** The font files by `faceName`. A name that they cannot show is an error, as an empty box would lose it unnoticed. */
export async function fontsFor(scene: Scene): Promise<Map<string, Uint8Array>> {
  const texts = textsOf(scene);
  const files = new Map<string, Uint8Array>();
  for (const [name, face] of new Map(
    [{ font: 'sans' } as const, ...texts].map((each) => [faceName(each), each]),
  )) {
    const bytes = decodeBase64((await FILES[face.font ?? 'sans'][variantOf(face)]!()).default);
    const font = create(bytes);
    files.set(name, bytes);
    for (const { text } of texts.filter((mark) => faceName(mark) === name)) {
      const lacking = Array.from(text).find((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0)!));
      if (lacking === undefined) continue;
      throw new InputError(
        `the font for this format has no ${quoted(lacking)}, which ${quoted(text)} needs`,
        {
          remedy: 'Save the figure as SVG, which can show any script',
        },
      );
    }
  }
  return files;
}
