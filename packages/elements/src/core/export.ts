import { loadImages, paintCanvas, toPdf, toSvg } from '@egps/figures';
import type { Scene } from '@egps/figures';
import { rasterScale, withResolution } from '@egps/figures/internal';

export type ImageFormat = 'svg' | 'pdf' | 'png' | 'jpg';
export type ExportFormat = ImageFormat | 'json';

export const IMAGE_FORMATS: readonly ImageFormat[] = ['svg', 'pdf', 'png', 'jpg'];

export interface ExportOptions {
  /** For PNG and JPEG. Default: 288, or less for a huge figure. */
  dpi?: number | undefined;
}

export async function toImage(scene: Scene, format: ImageFormat, { dpi }: ExportOptions): Promise<Blob> {
  if (format === 'svg') return new Blob([toSvg(scene)], { type: 'image/svg+xml' });
  if (format === 'pdf') return toPdf(scene);
  const scale = rasterScale(scene, dpi);
  const canvas = new OffscreenCanvas(Math.round(scene.width * scale), Math.round(scene.height * scale));
  paintCanvas(scene, canvas.getContext('2d')!, scale, await loadImages(scene));
  const image = await canvas.convertToBlob({
    type: format === 'png' ? 'image/png' : 'image/jpeg',
    quality: 0.95,
  });
  return new Blob([withResolution(new Uint8Array(await image.arrayBuffer()), scale)], { type: image.type });
}

/** Opens the browser's dialog to print the figure alone, fitted to one page. */
export function printScene(scene: Scene): void {
  const frame = document.body.appendChild(document.createElement('iframe'));
  Object.assign(frame.style, { position: 'fixed', width: '0', height: '0', border: '0' });
  const [page, window] = [frame.contentDocument!, frame.contentWindow!];
  const figure = page.importNode(
    new DOMParser().parseFromString(toSvg(scene), 'image/svg+xml').documentElement,
    true,
  );
  Object.assign(figure.style, { display: 'block', maxWidth: '100%', maxHeight: '98vh', height: 'auto' });
  page.body.style.margin = '0';
  page.body.append(figure);
  window.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
  window.print();
}
