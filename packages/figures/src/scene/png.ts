import { deflate } from 'pako';
import { checksum } from './png-checksum.ts';
import { channelsOf } from './theme.ts';

function chunk(type: string, content: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(12 + content.length);
  const fields = new DataView(bytes.buffer);
  fields.setUint32(0, content.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(content, 8);
  fields.setInt32(8 + content.length, checksum(bytes.subarray(4, -4)));
  return bytes;
}

/** A data URL of pixels that are places in a palette of up to 256 `#rrggbb`. */
export function paletteImage(codes: Uint8Array, width: number, palette: readonly string[]): string {
  const height = codes.length / width;
  // Each line starts with its filter, which is none.
  const lines = new Uint8Array((width + 1) * height);
  for (let line = 0; line < height; line++)
    lines.set(codes.subarray(line * width, (line + 1) * width), line * (width + 1) + 1);
  const size = [width, height].flatMap((side) => [24, 16, 8, 0].map((shift) => (side >> shift) & 255));
  const parts = [
    Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10),
    chunk('IHDR', [...size, 8, 3, 0, 0, 0]),
    chunk('PLTE', palette.flatMap(channelsOf)),
    chunk('IDAT', deflate(lines)),
    chunk('IEND', []),
  ];
  let text = '';
  for (const part of parts)
    for (let at = 0; at < part.length; at += 8192)
      text += String.fromCharCode(...part.subarray(at, at + 8192));
  return `data:image/png;base64,${btoa(text)}`;
}
