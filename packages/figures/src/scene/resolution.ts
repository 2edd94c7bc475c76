import { UsageError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import { checksum } from './png-checksum.ts';
import type { Size } from './scene.ts';

const PIXELS_PER_INCH = 96;
const PRINT_SCALE = 3;
/** Within what browsers allow a canvas. */
const MOST_PIXELS = { side: 32_000, area: 100e6 };

/** The pixels of a PNG or JPEG to each of the scene. With no `dpi`: three (288 dpi), or fewer for a huge figure. */
export function rasterScale({ width, height }: Size, dpi?: number): number {
  const most = Math.min(
    MOST_PIXELS.side / Math.max(width, height),
    Math.sqrt(MOST_PIXELS.area / (width * height)),
  );
  if (dpi === undefined) return Math.min(PRINT_SCALE, most);
  if (dpi >= 10 && dpi <= most * PIXELS_PER_INCH) return dpi / PIXELS_PER_INCH;
  throw new UsageError(
    `This figure can have from 10 to ${grouped(Math.floor(most * PIXELS_PER_INCH))} dpi. Choose such a resolution, or SVG or PDF.`,
  );
}

/** A new PNG or JFIF file with its resolution recorded, so that it is placed at its right size. */
export function withResolution(image: Uint8Array, scale: number): Uint8Array<ArrayBuffer> {
  const dpi = scale * PIXELS_PER_INCH;
  const isPng = image[1] === 0x50;
  // PNG gets a pHYs chunk after its header. JFIF has fields for it.
  const [at, added] = isPng ? [33, 21] : [13, 0];
  const bytes = new Uint8Array(image.length + added);
  bytes.set(image.subarray(0, at));
  bytes.set(image.subarray(at), at + added);
  const fields = new DataView(bytes.buffer, at);
  if (isPng) {
    bytes.set([0, 0, 0, 9, ...new TextEncoder().encode('pHYs')], at);
    for (const offset of [8, 12]) fields.setUint32(offset, Math.round(dpi / 0.0254));
    fields.setUint8(16, 1);
    fields.setInt32(17, checksum(bytes.subarray(at + 4, at + 17)));
  } else {
    fields.setUint8(0, 1);
    for (const offset of [1, 3]) fields.setUint16(offset, Math.round(dpi));
  }
  return bytes;
}
