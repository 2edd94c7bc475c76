import { gunzipSync, gzipSync } from 'node:zlib';
import { indexVcf, memorySource, withIndex } from '@egps/formats';
import { Random } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesOf, inOrder, listening, sampleNames, vcfSource, vcfText } from '../testing/vcf.ts';
import { filterAnalysis } from './analysis.ts';
import { filterVcf } from './filter.ts';
import { hardyWeinbergP } from './hardy-weinberg.ts';
import { viewVcf } from './view.ts';

const file = (text) => memorySource(text, 'x.txt');
const linesOf = async (result) =>
  String(await bytesOf(result))
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('##'));

const format = 'GT:DP:GQ';
const RECORDS = [
  {
    id: 'a',
    position: 10,
    qual: 30,
    filter: 'PASS',
    info: 'DB',
    calls: '0|1:9:50 0|0:9:50 1|1:9:50 0|0:9:50',
  },
  {
    id: 'b;rs2',
    position: 20,
    ref: 'ACG',
    alt: 'A',
    qual: 29.9,
    filter: 'q10;s50',
    info: 'DBX=1',
    calls: '0/1:2:50 0/1:30:5 0/1:30:50 0/1:30:50',
  },
  { id: 'c', position: 24, alt: 'C,G', calls: '0|1:5:50 2|2:5:50 .|.:.:. 0|.:5:50' },
  { id: 'd', position: 40, alt: 'C,*', qual: 99, filter: 's50', calls: '0/0 0/2 0/1 .' },
  {
    id: 'e',
    contig: 'd',
    position: 10,
    alt: '<DUP:TANDEM>',
    info: 'SVTYPE=DUP;END=90',
    calls: '0/0 0/0 0/0 0/0',
  },
  { id: 'f', contig: 'd', position: 50, alt: 'A]c:5]', calls: '1/1 1/1 0/0 0/0' },
  { id: 'g', contig: 'd', position: 60, ref: 'AT', alt: 'GC', calls: './. ./. ./. ./.' },
].map((record) => ({ ...record, format, calls: record.calls.split(' ') }));

test.each([
  [{}, 'abcdefg'],
  [{ chr: ['d'] }, 'efg'],
  [{ notChr: ['d'] }, 'abcd'],
  [{ chr: ['c'], fromBp: 20, toBp: 24 }, 'bc'],
  [{ positions: file('c 20\nd 10\nd 11') }, 'be'],
  [{ excludePositions: file('c:20') }, 'acdefg'],
  [{ bed: file('c\t21\t23\nd\t49\t50') }, 'bf'],
  [{ excludeBed: file('c\t9\t19') }, 'bcdefg'],
  [{ thin: 14 }, 'acdef'],
  [{ thin: 10, minQ: 30 }, 'ad'],
  [{ keepOnlySnps: true }, 'acd'],
  [{ removeSnps: true }, 'befg'],
  [{ keepOnlyIndels: true }, 'bef'],
  [{ removeIndels: true }, 'acdg'],
  [{ keepSv: ['dup'] }, 'e'],
  [{ keepSv: ['DUP:TANDEM', 'BND'] }, 'ef'],
  [{ keepSv: ['DU', 'DUP:DISPERSED'] }, ''],
  [{ removeSv: ['all'] }, 'abcdg'],
  [{ snp: ['a'], snps: file('rs2\ng') }, 'abg'],
  [{ exclude: file('b,c') }, 'adefg'],
  [{ removeFilteredAll: true }, 'acefg'],
  [{ keepFiltered: ['s50'] }, 'bd'],
  [{ removeFiltered: ['q10'] }, 'acdefg'],
  [{ keepINFO: ['DB'] }, 'a'],
  [{ removeINFO: ['DB', 'END'] }, 'bcdfg'],
  [{ minAlleles: 3 }, 'c'],
  [{ maxAlleles: 2 }, 'abdefg'],
  [{ maf: 0.375 }, 'abfg'],
  [{ maxMaf: 0.2 }, 'cde'],
  [{ mac: 4 }, 'bf'],
  [{ maxMac: 0 }, 'eg'],
  [{ minMeanDP: 9 }, 'ab'],
  [{ maxMeanDP: 3.75, minMeanDP: 1 }, 'c'],
  [{ maxMissing: 0.7 }, 'abdef'],
  [{ maxMissingCount: 2 }, 'abdef'],
  [{ minDP: 3, maxMissing: 1 }, 'a'],
  [{ minGQ: 6, maxDP: 29, maxMissing: 0.3 }, 'ac'],
  [{ phased: true }, 'ac'],
  [{ hwe: 0.1 }, 'abdeg'],
  [{ indv: ['S0', 'S1'], mac: 1 }, 'abc'],
])('%j keeps %j', async (filter, ids) => {
  const result = await filterVcf(vcfSource(RECORDS), filter, { threads: 1 });
  expect(
    (await linesOf(result))
      .slice(1)
      .map((line) => line.split('\t')[2][0])
      .join(''),
  ).toBe(ids);
  expect(result.report()).toMatchObject({ records: 7, kept: ids.length });
});

test('reports what each filter removed', async () => {
  const result = await filterVcf(vcfSource(RECORDS), {
    maf: 0.4,
    removeIndels: true,
    notChr: ['d'],
    thin: 5,
  });
  await bytesOf(result);
  expect(filterAnalysis.notes(result)).toEqual([
    '--not-chr removed 3 sites.',
    '--remove-indels removed 1 site.',
    '--maf removed 3 sites.',
    '--thin removed 0 sites.',
    'Kept 0 of 7 sites, and 4 samples.',
  ]);
});

test('untouched records are written byte for byte, and a masked call keeps its ploidy and phase', async () => {
  const text = vcfText(RECORDS, '##note=caf\u00e9\n').replaceAll('\n', '\r\n');
  const bytes = Buffer.from(text, 'latin1');
  expect(await bytesOf(await filterVcf(memorySource(bytes)))).toEqual(bytes);
  const masked = await bytesOf(await filterVcf(memorySource(bytes), { chr: ['c'], toBp: 24, minDP: 6 }));
  const expected = text
    .replace('0/1:2', './.:2')
    .replace('0|1:5:50\t2|2:5', '.|.:5:50\t.|.:5')
    .replace('0|.:5', '.|.:5');
  expect(masked.toString('latin1')).toBe(expected.slice(0, expected.indexOf('c\t40')));
});

describe('samples', () => {
  const run = async (inputs, options = {}, task?) =>
    (
      await linesOf(
        await filterAnalysis.run({ vcfs: [vcfSource(RECORDS.slice(3, 4))], ...inputs }, options, task),
      )
    ).map((line) => line.split('\t').slice(9).join(' '));

  test('come from lists, names and a population table', async () => {
    expect(await run({ keep: [file('S3\nS2')], remove: [file('S2')] }, { indv: ['S1'] })).toEqual([
      'S1 S3',
      '0/2 .',
    ]);
    expect(await run({ table: file('S0 A\nS1 B\nS2 A\nS3 B') }, { populations: ['A'] })).toEqual([
      'S0 S2',
      '0/0 0/1',
    ]);
  });

  test('to be kept must be there; one to be removed need not', async () => {
    await expect(run({ keep: [file('S0\ns1')] })).rejects.toThrow(
      'x.txt, line 2: a.vcf has no sample "s1". It does have "S1".',
    );
    const task = listening();
    expect((await run({}, { removeIndv: ['S0', 'S9'] }, task))[0]).toBe('S1 S2 S3');
    expect(task.warnings).toEqual([expect.stringContaining('no sample "S9"')]);
  });

  test('of several VCFs are put in one order, under one header', async () => {
    const vcfs = [
      vcfSource([{ position: 1, calls: ['0/1', '1/1'] }], '##contig=<ID=c>\n', ['x', 'y']),
      vcfSource(
        [{ contig: 'd', position: 1, calls: ['1|0', '0|0'] }],
        '##contig=<ID=c,length=5>\n##contig=<ID=d>\n',
        ['y', 'x'],
      ),
    ];
    const joined = [
      { position: 1, calls: ['0/1', '1/1'] },
      { contig: 'd', position: 1, calls: ['0|0', '1|0'] },
    ];
    expect(String(await bytesOf(await filterVcf(vcfs)))).toBe(
      vcfText(joined, '##contig=<ID=c>\n##contig=<ID=d>\n', ['x', 'y']),
    );
    await expect(filterVcf([...vcfs, vcfSource(joined.slice(0, 1), '', ['x', 'z'])])).rejects.toThrow(
      'it lacks 1 sample of the other VCFs: "z"',
    );
  });
});

test.each([
  [{ maf: 0.3, maxMaf: 0.2 }, '--maf is above --max-maf'],
  [{ fromBp: 5 }, 'need one contig, named with --chr'],
  [{ keepOnlyIndels: true, removeIndels: true }, 'contradict each other'],
  [{ maxMissing: 80 }, 'Give a number from 0 to 1'],
  [{ chr: ['z'] }, 'a.vcf has no contig "z". It has "c", "d"'],
])('refuses %j', (filter, message) =>
  expect(filterVcf(vcfSource(RECORDS), filter).then(bytesOf)).rejects.toThrow(message),
);

test('the exact test equals a sum of exact probabilities', async () => {
  const factorial = (n) => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));
  const property = fc.property(fc.nat(80), fc.nat(80), fc.nat(80), (mixed, first, second) => {
    const ways = (shift) =>
      (factorial(mixed + first + second) << BigInt(mixed + 2 * shift)) /
      (factorial(mixed + 2 * shift) * factorial(first - shift) * factorial(second - shift));
    let [tail, total] = [0n, 0n];
    for (let shift = -(mixed >> 1); shift <= Math.min(first, second); shift++) {
      total += ways(shift);
      if (ways(shift) <= ways(0)) tail += ways(shift);
    }
    expect(hardyWeinbergP(mixed, first, second) / (Number(tail) / Number(total))).toBeCloseTo(1, 9);
  });
  await fc.assert(property);
  expect(hardyWeinbergP(50_000, 25_000, 25_000)).toBeCloseTo(1, 9);
});

describe('a file of many batches', async () => {
  const random = new Random(5);
  const records = inOrder(
    Array.from({ length: 30_000 }, () => {
      const position = 1 + random.below(3e6);
      const extent = [
        { ref: 'A'.repeat(1 + random.below(30)) },
        { info: `END=${position + random.below(60_000)}` },
      ][random.below(300)];
      return {
        contig: 'abc'[random.below(3)],
        position,
        qual: random.below(40),
        ...extent,
        calls: sampleNames(50).map(() => `${random.below(2)}/${random.below(2)}`),
      };
    }),
  );
  const text = vcfText(records);
  const plain = memorySource(bgzip(text));
  const indexed = async (options?) =>
    withIndex(plain, memorySource((await indexVcf(plain, options)).bytes, 'a.idx'));
  const [tbi, csi] = [await indexed(), await indexed({ csi: true })];

  test('gives the same BGZF for any threads and compression', async () => {
    const filter = { minQ: 10, thin: 300, removeIndv: ['S7'] };
    const first = await bytesOf(
      await filterVcf(memorySource(text), { ...filter, bgzip: true }, { threads: 1 }),
    );
    expect(gunzipSync(first).equals(await bytesOf(await filterVcf(plain, filter)))).toBe(true);
    expect((await indexVcf(memorySource(first))).records).toBeGreaterThan(10_000);
    for (const [index, content] of [bgzip(text, 9973), gzipSync(text)].entries()) {
      expect(
        first.equals(
          await bytesOf(
            await filterVcf(memorySource(content), { ...filter, bgzip: true }, { threads: index + 2 }),
          ),
        ),
      ).toBe(true);
    }
  });

  test.each([
    { chr: ['a', 'c'], notChr: ['a'], minQ: 20 },
    { chr: ['b'], fromBp: 1e6, toBp: 1.1e6 },
    { bed: file('a\t5000\t90000\nc\t2000000\t2000500\n') },
    { positions: file(`c\t${records.at(-5).position}`) },
  ])('an index changes neither the output nor the report of %j', async (filter) => {
    const [without, using] = [await filterVcf(plain, filter), await filterVcf(tbi, filter)];
    expect(await linesOf(using)).toEqual(await linesOf(without));
    expect(using.report()).toEqual(without.report());
  });

  test('a region has the records that overlap it, through either index', async () => {
    const endOf = ({ position, ref = 'A', info }) =>
      info ? Number(info.slice(4)) : position + ref.length - 1;
    const property = fc.asyncProperty(
      fc.constantFrom(tbi, csi),
      fc.constantFrom('a', 'b', 'c'),
      fc.integer({ min: 1, max: 3.1e6 }),
      fc.nat(50_000),
      async (vcf, contig, start, size) => {
        const lines = await linesOf(
          await viewVcf(vcf, { region: { contig, start, end: start + size } }, { threads: 1 }),
        );
        const expected = records.filter(
          (record) => record.contig === contig && record.position <= start + size && endOf(record) >= start,
        );
        expect(lines.map((line) => Number(line.split('\t')[1]))).toEqual(
          expected.map(({ position }) => position),
        );
      },
    );
    await fc.assert(property, { numRuns: 30 });
  });

  test('with an index, the file is not read through', async () => {
    const counting = {
      ...tbi,
      stream: (options) => (options.preview ? tbi.stream(options) : expect.fail('It was read whole.')),
    };
    expect(
      await linesOf(await viewVcf(counting, { region: `b:${records[15_000].position}` })),
    ).toContainEqual(expect.stringContaining(`b\t${records[15_000].position}\t`));
  });

  test('the index of an older file is passed over, with a warning', async () => {
    const task = listening();
    const newer = withIndex(memorySource(bgzip(vcfText(records.slice(40))), 'a.vcf.gz'), await tbi.index());
    expect(await linesOf(await viewVcf(newer, { region: 'c' }, task))).toHaveLength(
      records.filter(({ contig }) => contig === 'c').length,
    );
    expect(task.warnings).toEqual([
      expect.stringContaining('a.idx is damaged, or is not the index of a.vcf.gz'),
    ]);
  });
});
