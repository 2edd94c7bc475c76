import { readFileSync } from 'node:fs';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { InputError } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import { expect, test } from 'vitest';
import * as formats from './index.ts';
import { mapRecords, openVcf, recordLines, START } from './internal.ts';
import { checkWorkbookSize } from './text/workbook-size.ts';

const { memorySource, readAlignment, readBed, readDistances, readMatrix, readTrees } = formats;
const MEGABYTE = 1 << 20;
const VCF_HEADER = '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n';

/** A file with no end, so that only a limit can stop its reader. */
function endless(start, unit, pack = (text) => Buffer.from(text)) {
  const [first, piece] = [start + unit, unit.repeat(MEGABYTE / unit.length)].map((text) =>
    Uint8Array.from(pack(text)),
  );
  async function* stream() {
    yield first;
    for (;;) yield piece;
  }
  return { name: 'endless', size: async () => undefined, stream };
}

async function expectRefusal(reading, words) {
  await expect(reading).rejects.toThrow(InputError);
  await expect(reading).rejects.toThrow(words);
}

test.each(
  [
    ['PHYLIP', readAlignment, '1000000000 1000000000\na ACGT\nb ACGT\n', 'promises 1,000,000,000 sequences'],
    ['a distance matrix', readDistances, '1000000000\na 0 1\nb 1 0\n', 'promises 1,000,000,000 taxa'],
    ['a triangle', readDistances, `200000\na\n${'b 1\n'.repeat(200_000)}`, 'up to 25,000'],
    [
      'MEGA',
      readDistances,
      `#mega\n!Format DataType=distance;\n${'#a\n'.repeat(200_000)}`,
      '200,000 taxa need',
    ],
    [
      'NEXUS',
      readAlignment,
      '#NEXUS\nbegin data; dimensions ntax=1000000000 nchar=2; matrix\na AC\n; end;',
      /1,?000,?000,?000/,
    ],
  ].map(([name, ...others]) => [name, others]),
)('%s that claims too many taxa is refused', (_, [read, text, words]) =>
  expectRefusal(read(memorySource(text)), words),
);

const vcfLines = async (source) =>
  Array.fromAsync(recordLines(await openVcf(source, {}), { from: START }, { seeks: false }, {}));
const noLineEnd = async ({ bytes }) => ({ head: bytes });
const vcfBatches = async (source) => Array.fromAsync(mapRecords(await openVcf(source, {}), 1, noLineEnd, {}));
const LONG_LINE = 'a line of more than 256 MB';

test.each([
  ['a line of BED', readBed, endless('c\t1\t2\n', 'A'), LONG_LINE],
  ['a line of a VCF, when paged', vcfLines, endless(VCF_HEADER, 'A'), LONG_LINE],
  ['a line of a VCF, when scanned', vcfBatches, endless(VCF_HEADER, 'A'), LONG_LINE],
  ['a tree', readTrees, endless('(', 'a'), 'more than 500 MB'],
  ['blank lines', readDistances, endless('2\na 0 1\n', '\n'), 'more than 10 million lines'],
  ['gzip', readBed, endless('c\t1\t2\n', 'A', gzipSync), LONG_LINE],
  ['bgzip', readBed, endless('c\t1\t2\n', 'A', bgzip), LONG_LINE],
])('%s without end is refused', { timeout: 120_000 }, (_, read, source, words) =>
  expectRefusal(read(source), words),
);

test('a workbook that would unpack to gigabytes is refused', async () => {
  const zip = readFileSync(new URL('matrix/fixtures/plain.xlsx', import.meta.url));
  zip.writeUInt32LE(3e9, zip.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
  await expectRefusal(readMatrix(memorySource(zip)), 'more than 500 MB');
});

/** As much of a zip archive as it takes to find one sheet. */
function zipOf(xml) {
  const [name, packed] = [Buffer.from('xl/worksheets/sheet1.xml'), deflateRawSync(xml)];
  const [header, entry] = [Buffer.alloc(30), Buffer.alloc(46)];
  header.write('PK\u0003\u0004');
  header.writeUInt16LE(name.length, 26);
  entry.write('PK\u0001\u0002');
  for (const [at, value] of [
    [10, 8],
    [20, packed.length],
    [24, xml.length],
    [28, name.length],
  ])
    entry.writeUInt32LE(value, at);
  return Buffer.concat([header, name, packed, entry, name]);
}

test.each(['<c r="XFD1048576"><v>1</v></c>', '<row r="2000000000">'])('a sheet with %s is refused', (xml) =>
  expectRefusal(readMatrix(memorySource(zipOf(xml))), 'its sheets span more than'),
);

test('an empty cell far away does not count', () => {
  expect(() =>
    checkWorkbookSize(zipOf('<row r="1048576"><c r="XFD1048576" s="1"/></row>'), 'a'),
  ).not.toThrow();
});

test('many comment lines with trailing spaces do not stall detection', async () => {
  const source = memorySource(`${'# a note  \n'.repeat(200)}c\t1\t2\n`);
  expect(await formats.detectFormat(source)).toMatchObject({ format: 'bed' });
});
