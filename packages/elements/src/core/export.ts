import { paintCanvas, toPdf, toSvg } from '@egps/figures';
import type { Scene } from '@egps/figures';
import { rasterScale } from '@egps/figures/internal';

export type ImageFormat = 'svg' | 'pdf' | 'png' | 'jpg';
export type ExportFormat = ImageFormat | 'json';

export const IMAGE_FORMATS: readonly ImageFormat[] = ['svg', 'pdf', 'png', 'jpg'];

export async function toImage(scene: Scene, format: ImageFormat): Promise<Blob> {
  if (format === 'svg') return new Blob([toSvg(scene)], { type: 'image/svg+xml' });
  if (format === 'pdf') return toPdf(scene);
  const scale = rasterScale(scene);
  const canvas = new OffscreenCanvas(Math.round(scene.width * scale), Math.round(scene.height * scale));
  paintCanvas(scene, canvas.getContext('2d')!, scale);
  return canvas.convertToBlob({ type: format === 'png' ? 'image/png' : 'image/jpeg', quality: 0.95 });
}
