// The layouts of the tabix and CSI specifications, before compression.
import { ByteWriter } from '../../byte-writer.ts';
import type { Place } from '../places.ts';
import { firstBinOf, MIN_SHIFT, TBI_DEPTH } from './bins.ts';
import type { ContigBins } from './contig-bins.ts';

/** The preset for VCF, the columns of contig, start and end, the mark of a comment, and lines to skip. */
const VCF_SETTINGS = [2, 1, 2, 0, '#'.charCodeAt(0), 0];

function depthFor(reach: number): number {
  let depth = TBI_DEPTH;
  while (2 ** MIN_SHIFT * 8 ** depth <= reach) depth++;
  return depth;
}

export function writeIndex(
  contigs: readonly ContigBins[],
  asCsi: boolean,
): { format: 'tbi' | 'csi'; bytes: Uint8Array } {
  const depth = depthFor(contigs.reduce((most, { reach }) => Math.max(most, reach), 0));
  const format = asCsi || depth > TBI_DEPTH ? 'csi' : 'tbi';
  const out = new ByteWriter();
  const words = (...values: number[]): void => out.append(new Uint8Array(Uint32Array.from(values).buffer));
  const long = (value: number): void => words(value % 2 ** 32, Math.floor(value / 2 ** 32));
  const place = ({ block, within }: Place): void =>
    words((block % 65536) * 65536 + within, Math.floor(block / 65536));
  const names = new TextEncoder().encode(contigs.map(({ name }) => `${name}\0`).join(''));

  out.append(new TextEncoder().encode(`${format.toUpperCase()}\u0001`));
  if (format === 'csi') words(MIN_SHIFT, depth, 4 * (VCF_SETTINGS.length + 1) + names.length);
  else words(contigs.length);
  words(...VCF_SETTINGS, names.length);
  out.append(names);
  if (format === 'csi') words(contigs.length);

  for (const { bins, linear, whole, records } of contigs) {
    words(bins.size + 1);
    for (const { height, index, chunks } of bins.values()) {
      words(firstBinOf(depth - height) + index);
      if (format === 'csi') place(linear[index * 8 ** height]!);
      words(chunks.length);
      for (const { from, to } of chunks) [from, to].forEach(place);
    }
    // The bin after the last holds the contig's extent in the file and its number of records.
    words(firstBinOf(depth + 1) + 1);
    if (format === 'csi') long(0);
    words(2);
    [whole.from, whole.to].forEach(place);
    [records, 0].forEach(long);
    if (format === 'csi') continue;
    words(linear.length);
    linear.forEach(place);
  }
  long(0);
  return { format, bytes: out.take() };
}
