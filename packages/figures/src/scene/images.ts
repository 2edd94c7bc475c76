import { InputError } from '@egps/runtime';
import { decodeBase64 } from '@egps/runtime/internal';
import type { Scene } from './scene.ts';

/** Decoded images by their data URLs. */
export type Images = ReadonlyMap<string, ImageBitmap>;

/** Only pixels are allowed: no address to fetch, and no SVG with its scripts. */
export function isImageUrl(value: unknown): value is string {
  return typeof value === 'string' && /^data:image\/(png|jpeg);base64,[A-Za-z\d+/]+=*$/.test(value);
}

function imageBytes(url: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(decodeBase64(url.slice(url.indexOf(',') + 1)));
}

export function imageUrlsOf({ layers }: Scene): string[] {
  return [
    ...new Set(
      layers.flatMap(({ marks }) => marks.filter((mark) => mark.type === 'image').map(({ url }) => url)),
    ),
  ];
}

export function damagedImage(): InputError {
  return new InputError('an image in the figure is damaged', { remedy: 'Remove the icon, or set it again' });
}

/** Decodes a scene's images for `paintCanvas`, but for those that are `known`. */
export async function loadImages(scene: Scene, known: Images = new Map()): Promise<Images> {
  const images = new Map(known);
  try {
    for (const url of imageUrlsOf(scene))
      if (!images.has(url)) images.set(url, await createImageBitmap(new Blob([imageBytes(url)])));
  } catch {
    throw damagedImage();
  }
  return images;
}
