import type { Scene } from './scene.ts';

/** Fonts are large, so they load only when a painter needs them. */
export async function loadFontsFor(scene: Scene): Promise<Map<string, Uint8Array>> {
  return (await import('./font.ts')).fontsFor(scene);
}
