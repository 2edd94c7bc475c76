import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { toSvg } from '@egps/figures';
import type { Scene } from '@egps/figures';
import { loadFontFor, rasterScale } from '@egps/figures/internal';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import jpeg from 'jpeg-js';

const JPEG_QUALITY = 95;

/** Paints the SVG with the font of the PDF, so that no machine's own fonts matter. */
export async function toRaster(scene: Scene, format: 'png' | 'jpg'): Promise<Uint8Array> {
  await initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const font = {
    fontBuffers: [await loadFontFor(scene)],
    defaultFontFamily: 'Arimo',
    sansSerifFamily: 'Arimo',
  };
  const image = new Resvg(toSvg(scene), {
    font,
    fitTo: { mode: 'zoom', value: rasterScale(scene) },
  }).render();
  if (format === 'png') return image.asPng();
  return jpeg.encode({ width: image.width, height: image.height, data: image.pixels }, JPEG_QUALITY).data;
}
