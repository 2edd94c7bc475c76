import { gzipSync } from 'node:zlib';
import { bgzip } from '@egps/tooling/bgzip';
import { expect, test } from 'vitest';
import { describeSource } from '../describe.ts';
import { memorySource } from '../source/blob-source.ts';
import { readVcfHeader } from './header.ts';

const COLUMNS = '#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO';

function vcf(records, samples, info = '.') {
  const names = Array.from({ length: samples }, (_, index) => `S${index}`);
  const calls = '\t0/1'.repeat(samples);
  const lines = Array.from(
    { length: records },
    (_, index) => `c${index % 3}\t${index}\t.\tA\tC\t.\t.\t${info}\tGT${calls}\n`,
  );
  return `##fileformat=VCFv4.3\n${COLUMNS}\tFORMAT\t${names.join('\t')}\n${lines.join('')}`;
}

const describeVcf = (content, task?) => describeSource(memorySource(content, 'a.vcf'), {}, task);

test('reads the version, contigs and samples', async () => {
  const contigs =
    '##contig=<ID=1,note="a,length=5",length=900>\r\n##contig=<length=7,ID=x>\n##contig=<ID=y>\n';
  expect(
    await readVcfHeader(memorySource(`\ufeff##fileformat=VCFv4.5\n${contigs}${COLUMNS}\tFORMAT\ta b\tc\r\n`)),
  ).toEqual({
    version: '4.5',
    samples: ['a b', 'c'],
    contigs: new Map([
      ['1', 900],
      ['x', 7],
      ['y', undefined],
    ]),
  });
});

test.each([
  ['##fileformat=VCFv4.2\n1\t5\n', 'line 2: expected a VCF header line'],
  ['##fileformat=VCFv4.2\n', 'line 1: the header ends without a #CHROM line'],
  [`${COLUMNS.replaceAll('\t', ' ')}\n`, 'line 1: column 1 of the header should be #CHROM'],
  [`${COLUMNS}\tFORMAT\ta\ta\n`, 'line 1: two samples are named "a"'],
  ['>a\nACGT\n', 'it is a FASTA file, but a VCF is needed here'],
])('refuses the header %j', (text, message) =>
  expect(readVcfHeader(memorySource(text))).rejects.toThrow(message),
);

test.each([
  ['many batches', 30_000, 100, 1],
  ['100,000 samples', 3, 100_000, 1],
  ['lines longer than a batch', 2, 2, 9e6],
  ['no records', 0, 2, 1],
])('counts the records of a file with %s, however it is stored', async (_, records, samples, infoBytes) => {
  const text = vcf(records, samples, 'X'.repeat(infoBytes));
  for (const content of [
    text,
    text.trimEnd(),
    bgzip(text),
    gzipSync(text),
    bgzip(Buffer.from(text, 'utf16le')),
  ]) {
    expect(await describeVcf(content)).toMatchObject({ type: 'variants', format: 'vcf', samples, records });
  }
});

test('a fault far into a file has its own line number', async () => {
  const lines = vcf(30_000, 100).split('\n');
  const text = lines.with(28_122, lines[28_122].slice(0, -4)).with(29_000, 'x').join('\n');
  for (const content of [text, bgzip(text)]) {
    await expect(describeVcf(content)).rejects.toThrow(
      'a.vcf, line 28123: the line has 108 columns, but the header has 109',
    );
  }
});

test('a change to any byte of a block that matters is caught in the workers', async () => {
  const start = bgzip(vcf(3000, 100)).subarray(0, -28);
  const rest = bgzip('c\t1\t.\tA\tC\t.\t.\t.\tGT' + '\t1/1'.repeat(100) + '\n');
  const size = rest.length - 28;
  for (const at of [0, 16, 18, 30, size - 10, size - 8, size - 4, size - 1]) {
    const damaged = Buffer.concat([start, rest.with(at, rest[at] ^ 16)]);
    await expect(describeVcf(damaged), `byte ${at}`).rejects.toThrow(`block at byte ${start.length}`);
  }
});

test('reports progress and can be cancelled', async () => {
  const controller = new AbortController();
  const onProgress = ({ fraction }) => fraction > 0.2 && controller.abort();
  await expect(
    describeVcf(vcf(30_000, 100), { signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({
    name: 'AbortError',
  });
});
