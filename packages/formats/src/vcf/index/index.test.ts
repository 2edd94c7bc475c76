import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bgzip } from '@egps/tooling/bgzip';
import { expect, test } from 'vitest';
import { memorySource } from '../../source/blob-source.ts';
import { withIndex } from '../../source/byte-source.ts';
import { leadingColumns } from '../fixed-columns.ts';
import { openVcf } from '../header.ts';
import { recordLines } from '../lines.ts';
import { indexVcf } from './build-index.ts';
import { findIndex } from './find-index.ts';
import { joinChunks } from './read-index.ts';

const fixture = (name) => memorySource(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
const vcfOf = (...loci) =>
  `##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n${loci.map((locus) => `${locus.replace(':', '\t')}\t.\tA\tC\t.\t.\t.\n`).join('')}`;

async function positionsIn(source, indexFile, contig, start, end) {
  const vcf = await openVcf(withIndex(source, indexFile), {});
  const positions = [];
  for (const range of joinChunks((await findIndex(vcf, {})).chunksFor(contig, [start, end]))) {
    for await (const lines of recordLines(vcf, range, { seeks: true }, {})) {
      for (const [name, position] of lines.map(({ bytes }) => leadingColumns(bytes, 2))) {
        if (name === contig && position >= start && position <= end) positions.push(Number(position));
      }
    }
  }
  return positions;
}

test.each(['tbi', 'csi'])("a .%s, htslib's or ours, leads to a region's records", async (suffix) => {
  const source = fixture('indexed.vcf.gz');
  const ours = await indexVcf(source, { csi: suffix === 'csi' });
  expect(ours).toMatchObject({ format: suffix, contigs: 2 });
  for (const index of [fixture(`indexed.vcf.gz.${suffix}`), memorySource(ours.bytes)]) {
    expect(await positionsIn(source, index, 'two', 20_000, 22_000)).toEqual([20_000, 21_000, 22_000]);
  }
});

test('a position past 2^29 gets a .csi, and the last base of a bin is found', async () => {
  const source = memorySource(bgzip(vcfOf('1:16384', '1:16385', '1:536870913', '1:3000000000'), 40));
  const { format, bytes } = await indexVcf(source);
  expect(format).toBe('csi');
  for (const position of [16_384, 16_385, 536_870_913, 3e9]) {
    expect(await positionsIn(source, memorySource(bytes), '1', position, position)).toEqual([position]);
  }
});

test.each([
  [bgzip(vcfOf('1:9', '1:5')), 'line 4: the VCF is not sorted'],
  [bgzip(vcfOf('1:5', '2:5', '1:9')), 'line 5: the VCF is not sorted: contig "1" appears again'],
  [gzipSync(vcfOf('1:5')), 'only a bgzipped VCF can be indexed, and it is compressed with gzip'],
])('refuses to index a file that cannot be (%#)', (content, message) =>
  expect(indexVcf(memorySource(content))).rejects.toThrow(message),
);
