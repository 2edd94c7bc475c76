import { gzipSync } from 'node:zlib';
import { memorySource } from '@egps/formats';
import { Random } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { referenceScan } from '../reference/scan.ts';
import { inOrder, nearly, rowsOf, sampleNames, statsFor, vcfSource, vcfText } from '../testing/vcf.ts';
import { scanVcf } from './scan.ts';

const SAMPLES = 9;

/** Calls of any ploidy with many missing, or phased ones of a ploidy that is fixed for each sample. */
function callsOf(isTidy, alleles) {
  const allele = fc.constantFrom(...['0', '0', '1', '1', '2'].filter((number) => number < alleles));
  const tidy = (sample) =>
    fc
      .array(fc.oneof({ arbitrary: allele, weight: 40 }, fc.constant('.')), {
        minLength: sample % 4 ? 2 : 1,
        maxLength: sample % 4 ? 2 : 1,
      })
      .map((own) => own.join('|'));
  const untidy = () =>
    fc
      .array(fc.oneof({ arbitrary: allele, weight: 5 }, fc.constant('.')), { minLength: 1, maxLength: 3 })
      .map((own) => own.join('/'));
  return fc.tuple(...sampleNames(SAMPLES).map((_, sample) => (isTidy ? tidy(sample) : untidy())));
}

function recordsOf(isTidy) {
  const shape = fc.record({
    contig: fc.constantFrom('a', 'b'),
    position: fc.integer({ min: 1, max: 120 }),
    ref: fc.constantFrom('A', 'A', 'A', 'A', 'ACG'),
    alt: fc.constantFrom('C,G', 'C,g', 'C', 'C,*', 'C,<NON_REF>', 'C,AT', '<DEL>', '<NON_REF>', '.'),
    info: fc.constantFrom('AA=A', 'AA=c|||', 'X=1;AA=G', 'AA=T', 'AA=AT', '.', 'END=70', 'END=125'),
  });
  const record = shape.chain((own) =>
    callsOf(isTidy, own.alt === '.' ? 1 : own.alt.split(',').length + 1).map((calls) => ({ ...own, calls })),
  );
  return fc.array(record, { minLength: 1, maxLength: 40, size: 'max' });
}

test('equals the reference for any ploidy, alleles, missing calls, populations, windows and method', async () => {
  const property = fc.asyncProperty(
    fc.boolean().chain(recordsOf),
    fc.array(fc.subarray(sampleNames(SAMPLES), { minLength: 1 }), { minLength: 2, maxLength: 3 }),
    fc.record({
      window: fc.integer({ min: 1, max: 60 }),
      step: fc.integer({ min: 1, max: 60 }),
      ancestral: fc.constantFrom('ref', 'aa'),
      denominator: fc.constantFrom('window', 'callable'),
      indels: fc.constantFrom('ignore', 'fifth'),
    }),
    fc.integer({ min: 60, max: 140 }),
    fc.option(fc.array(fc.tuple(fc.constantFrom('a', 'b'), fc.nat(120), fc.nat(40)), { minLength: 1 })),
    async (records, members, method, length, regions) => {
      const text = vcfText(inOrder(records), `##contig=<ID=a,length=${length}>\n`);
      const populations = members.map((samples, index) => ({ name: `P${index}`, samples }));
      const mask = regions
        ? memorySource(
            regions.map(([contig, start, size]) => `${contig}\t${start}\t${start + size}\n`).join(''),
          )
        : undefined;
      const isAccessible = (name, position) =>
        regions?.some(
          ([contig, start, size]) => contig === name && position > start && position <= start + size,
        ) ?? true;
      const result = await scanVcf(
        memorySource(text),
        { ...method, populations, mask, stats: statsFor(populations) },
        { threads: 1 },
      );
      expect(rowsOf(result)).toEqual(nearly(referenceScan(text, { ...method, populations, isAccessible })));
    },
  );
  await fc.assert(property, { numRuns: 200 });
});

describe('a file of many batches', () => {
  const random = new Random(1);
  const records = Array.from({ length: 24_000 }, (_, index) => {
    const frequency = random.uniform() ** 3;
    const allele = () => (random.below(200) === 0 ? '.' : Number(random.uniform() < frequency));
    const calls = Array.from({ length: 100 }, () => `${allele()}|${allele()}`);
    return { contig: index < 15_000 ? 'a' : 'b', position: 1 + 7 * index, calls };
  });
  const text = vcfText(records);
  const populations = [
    { name: 'A', samples: sampleNames(40) },
    { name: 'B', samples: sampleNames(90).slice(40) },
  ];
  const options = {
    populations,
    stats: statsFor(populations),
    ancestral: 'ref',
    window: 25_000,
    step: 10_000,
  };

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
