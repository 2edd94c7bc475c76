import type { Scene } from './scene.ts';

/** The font is large, so it loads only when a painter needs it. */
export async function loadFontFor(scene: Scene): Promise<Uint8Array> {
  return (await import('./font.ts')).fontFor(scene);
}
