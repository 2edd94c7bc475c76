import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { toSvg } from '@egps/figures';
import type { Scene } from '@egps/figures';
import { loadFontsFor, rasterScale, withResolution } from '@egps/figures/internal';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import jpeg from 'jpeg-js';

const JPEG_QUALITY = 95;

/** Paints the SVG with the fonts of the PDF, so that no machine's own fonts matter. */
export async function toRaster(scene: Scene, format: 'png' | 'jpg', dpi?: number): Promise<Uint8Array> {
  const scale = rasterScale(scene, dpi);
  await initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const font = {
    fontBuffers: [...(await loadFontsFor(scene)).values()],
    defaultFontFamily: 'Arimo',
    sansSerifFamily: 'Arimo',
  };
  const image = new Resvg(toSvg(scene), {
    font,
    fitTo: { mode: 'zoom', value: scale },
  }).render();
  if (format === 'png') return withResolution(image.asPng(), scale);
  return withResolution(
    jpeg.encode({ width: image.width, height: image.height, data: image.pixels }, JPEG_QUALITY).data,
    scale,
  );
}
