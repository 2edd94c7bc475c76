import { gzipSync } from 'node:zlib';
import { memorySource } from '@egps/formats';
import { Random } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { referenceScan } from './reference.ts';
import { scanVcf } from './scan.ts';
import { ALL_STATS, rowsOf, sampleNames, vcfSource, vcfText } from './testing/vcf.ts';

const nearly = (rows) =>
  rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [
        name,
        Number.isFinite(value) ? expect.closeTo(value, 10) : value,
      ]),
    ),
  );

/** Haploid calls with these counts of each allele, filled up with missing ones. */
const callsWith = (counts, size) =>
  counts
    .flatMap((count, allele) => Array(count).fill(allele))
    .concat(Array(size).fill('.'))
    .slice(0, size);

describe('published values', () => {
  const fromSpectrum = async (derivedCounts, n) => {
    const records = derivedCounts.map((count, index) => ({
      position: index + 1,
      calls: callsWith([n - count, count], n),
    }));
    return rowsOf(await scanVcf(vcfSource(records), { stats: ['pi', 'theta', 'tajima_d'], window: 100 }))[0];
  };

  test("BioPerl's five haplotypes, by DnaSP", async () => {
    expect(await fromSpectrum([4, 2, 1, 2], 5)).toMatchObject({
      pi_all: expect.closeTo(0.02, 12),
      theta_all: expect.closeTo(0.0192, 12),
      tajima_d_all: expect.closeTo(0.27345, 5),
    });
  });

  test('a spectrum of twenty sequences', async () => {
    const counts = [
      [1, 9],
      [2, 4],
      [3, 2],
      [5, 1],
      [10, 1],
      [17, 2],
      [19, 1],
    ].flatMap(([i, sites]) => Array(sites).fill(i));
    expect(await fromSpectrum(counts, 20)).toMatchObject({
      pi_all: expect.closeTo(0.03752632, 8),
      theta_all: expect.closeTo(0.05637392, 8),
      tajima_d_all: expect.closeTo(-1.270387, 6),
    });
  });

  test("scikit-allel's example of Hudson's FST", async () => {
    const sites = [
      [
        [4, 0],
        [0, 4],
      ],
      [
        [2, 2],
        [2, 2],
      ],
      [
        [4, 0],
        [4, 0],
      ],
      [
        [1, 2, 1],
        [0, 2, 2],
      ],
      [
        [2, 2],
        [1, 1],
      ],
    ];
    const records = sites.map((site, index) => ({
      position: index + 1,
      alt: 'C,G',
      calls: site.flatMap((counts) => callsWith(counts, 4)),
    }));
    const populations = [
      { name: 'A', samples: sampleNames(4) },
      { name: 'B', samples: sampleNames(8).slice(4) },
    ];
    const [row] = rowsOf(
      await scanVcf(vcfSource(records), { populations, stats: ['fst', 'dxy'], window: 10 }),
    );
    expect(row).toMatchObject({
      fst_A_B: expect.closeTo(1 / 7, 12),
      dxy_A_B: expect.closeTo(0.2625, 12),
      variants: 4,
    });
  });
});

test('equals the reference for any ploidy, alleles, missing calls, populations and windows', async () => {
  const samples = 9;
  const call = fc
    .array(fc.constantFrom('0', '0', '1', '1', '2', '.'), { minLength: 1, maxLength: 4 })
    .map((alleles) => alleles.join('/'));
  const record = fc.record({
    contig: fc.constantFrom('a', 'b'),
    position: fc.integer({ min: 1, max: 120 }),
    alt: fc.constantFrom('C,G', 'C,G', 'C,*', 'C,<NON_REF>', 'C,AT'),
    calls: fc.array(call, { minLength: samples, maxLength: samples }),
  });
  const property = fc.asyncProperty(
    fc.array(record, { minLength: 1, maxLength: 40, size: 'max' }),
    fc.array(fc.subarray(sampleNames(samples), { minLength: 1 }), { minLength: 2, maxLength: 3 }),
    fc.record({ window: fc.integer({ min: 1, max: 60 }), step: fc.integer({ min: 1, max: 60 }) }),
    fc.integer({ min: 60, max: 140 }),
    async (records, members, grid, length) => {
      const sorted = records.toSorted((x, y) => x.contig.localeCompare(y.contig) || x.position - y.position);
      const text = vcfText(sorted, `##contig=<ID=a,length=${length}>\n`);
      const options = {
        ...grid,
        populations: members.map((names, index) => ({ name: `P${index}`, samples: names })),
      };
      const result = await scanVcf(memorySource(text), { ...options, stats: ALL_STATS }, { threads: 1 });
      expect(rowsOf(result)).toEqual(nearly(referenceScan(text, options)));
    },
  );
  await fc.assert(property, { numRuns: 80 });
});

describe('a file of many batches', () => {
  const random = new Random(1);
  const records = Array.from({ length: 24_000 }, (_, index) => {
    const frequency = random.uniform() ** 3;
    const allele = () => (random.below(20) === 0 ? '.' : Number(random.uniform() < frequency));
    const calls = Array.from({ length: 100 }, () => `${allele()}|${allele()}`);
    return { contig: index < 15_000 ? 'a' : 'b', position: 1 + 7 * index, calls };
  });
  const text = vcfText(records);
  const populations = [
    { name: 'A', samples: sampleNames(40) },
    { name: 'B', samples: sampleNames(90).slice(40) },
  ];
  const options = { populations, stats: ALL_STATS, window: 25_000, step: 10_000 };

  test('gives the same bits for any threads, compression or split into files', async () => {
    const first = await scanVcf(memorySource(text), options, { threads: 1 });
    expect(rowsOf(first)).toEqual(nearly(referenceScan(text, options)));
    const others = [bgzip(text), bgzip(text, 9973), gzipSync(text), text.replaceAll('\n', '\r\n')];
    for (const [index, content] of others.entries()) {
      expect(await scanVcf(memorySource(content), options, { threads: index + 2 })).toEqual(first);
    }
    const reversed = records.slice(9000).map((record) => ({ ...record, calls: record.calls.toReversed() }));
    const parts = [vcfSource(records.slice(0, 9000)), vcfSource(reversed, '', sampleNames(100).toReversed())];
    expect(await scanVcf(parts, options)).toEqual(first);
  });

  test('disorder is found wherever it lies, also on a line that batches cut', async () => {
    const lines = text.split('\n');
    const cut = text.slice(0, 2 ** 20 + 2 ** 16).split('\n').length;
    for (const line of [cut - 1, cut, cut + 1, 20_000]) {
      const unsorted = lines.with(
        line - 1,
        lines[line - 1].replace(/\t\d+/, (digits) => '\t'.padEnd(digits.length - 1, '0') + '1'),
      );
      await expect(scanVcf(memorySource(unsorted.join('\n'), 'a.vcf'))).rejects.toThrow(
        `a.vcf, line ${line}: the VCF is not sorted: position 1 comes after`,
      );
    }
  });
});

test('writes empty windows, and ends the last at the end of the contig', async () => {
  const records = [15, 42].map((position) => ({ position, calls: ['0/1', '0/0'] }));
  const result = await scanVcf(vcfSource(records, '##contig=<ID=c,length=45>\n'), {
    window: 10,
    stats: ['pi', 'tajima_d'],
  });
  expect(rowsOf(result).map(({ start, end, length, pi_all }) => [start, end, length, pi_all])).toEqual([
    [11, 20, 10, 0.05],
    [21, 30, 10, 0],
    [31, 40, 10, 0],
    [41, 45, 5, 0.1],
  ]);
  expect(result.series[1].values[1]).toBeNaN();
});

test('refuses what cannot be scanned', async () => {
  const calls = ['0/1'];
  const revisited = ['a', 'b', 'a'].map((contig) => ({ contig, position: 5, calls }));
  await expect(scanVcf(vcfSource(revisited))).rejects.toThrow(
    'line 5: the VCF is not sorted: contig "a" appears again after "b"',
  );
  const one = vcfSource([{ position: 5, calls }]);
  await expect(scanVcf(one, { stats: ['fst'] })).rejects.toThrow('needs two or more');
  await expect(scanVcf(one, { populations: [{ name: 'A', samples: ['s0'] }] })).rejects.toThrow(
    'a.vcf has no sample "s0". It does have "S0".',
  );
  await expect(
    scanVcf(vcfSource([1, 2e9].map((position) => ({ position, calls }))), { window: 1 }),
  ).rejects.toThrow('too many to hold');
});
