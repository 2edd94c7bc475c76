// Ordinary inputs that other tools got wrong.
import { memorySource } from '@egps/formats';
import { describe, expect, test } from 'vitest';
import { listening, rowsOf, vcfSource, vcfText } from '../testing/vcf.ts';
import { scanAnalysis } from './analysis.ts';
import { scanVcf } from './scan.ts';

const site = (position, calls, rest = {}) => ({ position, calls: calls.split(' '), ...rest });
const groups = (...members) =>
  members.map((samples, at) => ({ name: 'ABC'[at], samples: samples.map((index) => `S${index}`) }));

async function scan(records, options = {}) {
  const task = listening();
  const result = await scanVcf(
    Array.isArray(records) ? vcfSource(records) : records,
    { window: 10, ...options },
    task,
  );
  const rows = rowsOf(result);
  return {
    row: rows[0],
    rows,
    notes: scanAnalysis.notes(result).join(' '),
    warnings: task.warnings.join(' '),
  };
}

describe('denominators', () => {
  const records = [
    site(1, '0/0 1/1'),
    site(2, '0/0 0/0', { alt: '.' }),
    site(3, './. ./.', { alt: '.' }),
    site(4, '0/0 ./.', { alt: '.' }),
  ];

  test('sites with no calls stay out of the callable one', async () => {
    const { row, notes } = await scan(records, { denominator: 'callable', stats: ['pi', 'theta'] });
    expect(row).toMatchObject({ length: 3, pi_all: 4 / 13, theta_all: expect.closeTo(6 / 11 / 3, 12) });
    expect(notes).toContain('divided by what was called');
    expect(
      (await scan(records, { denominator: 'callable', stats: ['dxy'], populations: groups([0], [1]) })).row
        .dxy_A_B,
    ).toBe(4 / 8);
  });

  test('a variants-only VCF takes the window or a mask, and is warned of with the callable one', async () => {
    const variants = records.slice(0, 1);
    expect(await scan(variants)).toMatchObject({
      row: { length: 10, pi_all: expect.closeTo(2 / 30, 12) },
      notes: expect.stringContaining('window length'),
    });
    expect((await scan(variants, { mask: memorySource('c\t0\t4\n') })).row).toMatchObject({
      length: 4,
      pi_all: expect.closeTo(2 / 12, 12),
    });
    expect((await scan(variants, { denominator: 'callable' })).warnings).toContain('no invariant records');
  });

  test('a gVCF block counts for each of its bases, in each window that it reaches', async () => {
    const { rows } = await scan(
      [site(3, '0/1 0/0', { alt: 'C,<NON_REF>' }), site(4, '0/0 0/0', { alt: '<NON_REF>', info: 'END=23' })],
      { denominator: 'callable' },
    );
    expect(rows.map(({ length, pi_all }) => [length, pi_all])).toEqual([
      [8, 3 / 48],
      [10, 0],
      [3, 0],
    ]);
  });

  test('an indel as a fifth state is one site, and shortens the window by the rest of REF', async () => {
    const indel = [site(2, '0/1 0/0', { ref: 'ACGT', alt: 'A' })];
    expect((await scan(indel)).row).toMatchObject({ length: 10, variants: 0 });
    expect((await scan(indel, { indels: 'fifth' })).row).toMatchObject({
      length: 7,
      variants: 1,
      pi_all: expect.closeTo(0.5 / 7, 12),
    });
  });

  test('BED starts count from 0, at both edges', async () => {
    const edges = [3, 4, 6, 7].map((position) => site(position, '0/1'));
    const bed = memorySource('c\t3\t6\n');
    for (const key of ['bed', 'mask'])
      expect((await scan(edges, { [key]: bed })).row).toMatchObject({ length: 3, variants: 2 });
    expect((await scan(edges, { excludeBed: bed })).row).toMatchObject({ length: 7, variants: 2 });
  });
});

test("one missing base does not overturn Tajima's D", async () => {
  const columns = (first) => [site(1, first), site(2, '0 0 1 0'), site(3, '0 0 1 1')];
  const [whole, holed] = [
    await scan(columns('0 0 1 1'), { stats: ['tajima_d'] }),
    await scan(columns('0 0 1 .'), { stats: ['tajima_d'] }),
  ];
  expect(whole.row.tajima_d_all).toBeCloseTo(1.09, 2);
  // The first site's π and θ are both 2/3, so the numerator keeps the other two sites' terms.
  expect(holed.row.tajima_d_all / whole.row.tajima_d_all).toBeCloseTo(
    (1 / 2 + 2 / 3 - 12 / 11) / (1 / 2 + 4 / 3 - 18 / 11),
    12,
  );
});

test("haploid calls count, and Weir and Cockerham's FST points to Hudson's", async () => {
  const { row, warnings } = await scan([site(1, '0 1 1 1')], {
    stats: ['pi', 'fst', 'fst_wc'],
    populations: groups([0, 1], [2, 3]),
  });
  expect(row).toMatchObject({ pi_A: 0.1, fst_A_B: 0, fst_wc_A_B: NaN });
  expect(warnings).toContain("Hudson's (fst) takes any ploidy");
});

test('every missing form is accepted, and half a call counts', async () => {
  expect((await scan([site(1, '.|. . ./. 0/. .|1')])).row.pi_all).toBe(0.1);
});

test('0/0 with no reads is warned of, and masked only when asked', async () => {
  const records = [site(1, '0/1:9 0/0:0', { format: 'GT:DP' })];
  expect(await scan(records)).toMatchObject({
    row: { pi_all: 0.05 },
    warnings: expect.stringContaining('--minDP 1'),
  });
  expect(await scan(records, { minDP: 1 })).toMatchObject({ row: { pi_all: 0.1 }, warnings: '' });
});

test('* is no base, and a third allele counts in FST', async () => {
  expect((await scan([site(1, '0/1 2/2', { alt: 'C,*' })], { maxAlleles: 2 })).row.pi_all).toBe(0.1);
  const { row } = await scan([site(1, '0/0 0/0 1/2 1/2', { alt: 'C,G' })], {
    stats: ['fst'],
    populations: groups([0, 1], [2, 3]),
  });
  expect(row.fst_A_B).toBeCloseTo(2 / 3, 12);
});

test('1 against chr1 is reported with the likely name', async () => {
  const records = [site(1, '0/1', { contig: 'chr1' })];
  await expect(scan(records, { chr: ['1'] })).rejects.toThrow(
    'a.vcf has no contig "1". It is probably called "chr1" there',
  );
  for (const key of ['bed', 'excludeBed', 'mask', 'positions']) {
    await expect(scan(records, { [key]: memorySource('1\t1\t5\n', 'x.txt') })).rejects.toThrow(
      'x.txt: a.vcf has no contig "1". It is probably called "chr1"',
    );
  }
});

test.each(['4.0', '4.3', '4.5'])('VCF %s is read', async (version) => {
  expect((await scan(memorySource(vcfText([site(1, '0/1')]).replace('4.2', version)))).row.pi_all).toBe(0.1);
});

describe('three populations', () => {
  const records = [
    site(1, '1/1 0/0 0/0'),
    site(2, '0/1 0/1 0/1'),
    site(11, '1/1 0/0 0/1'),
    site(12, '1/1 0/0 0/0'),
    site(21, '0/0 1/1 1/1'),
    site(21, '0/0 0/0 1/1'),
    site(45, '0/1 0/1 0/1'),
  ];
  const populations = groups([0], [1], [2]);

  test('a negative FST is kept, a clamp is flagged, and empty windows stay', async () => {
    const { rows, notes } = await scan(records, { stats: ['fst', 'pbs'], populations });
    expect(rows.map(({ fst_A_B }) => fst_A_B)).toEqual([expect.closeTo(1 / 3, 12), 1, 1, NaN, -1]);
    expect(rows[2].pbs_A).toBeCloseTo(-Math.log(1e-5) / 2, 9);
    expect(notes).toMatch(/negative FST was clamped to 0 in 2 windows.*clamped to 0.99999 in 2 windows/);
  });

  test('PBS and HKA have their thresholds', async () => {
    const { rows } = await scan(records, {
      stats: ['pbs', 'hka'],
      populations,
      minDensity: 0.1,
      minInformative: 2,
    });
    expect(rows.map(({ pbs_A }) => Number.isNaN(pbs_A))).toEqual([false, false, false, true, true]);
    expect(rows.map(({ hka_A_B }) => hka_A_B)).toEqual([1, 0.05, NaN, NaN, NaN]);
  });

  test('ranks count from the tail of a sweep, and ties share the larger', async () => {
    const { rows, notes } = await scan(records, { stats: ['pi', 'fst'], populations, rank: true });
    expect(rows.map(({ fst_A_B_rank }) => fst_A_B_rank)).toEqual([3 / 4, 2 / 4, 2 / 4, NaN, 1]);
    expect(rows.map(({ pi_A_rank }) => pi_A_rank)).toEqual([1, 3 / 5, 3 / 5, 3 / 5, 1]);
    expect(notes).toContain('from the lowest for pi and from the highest for fst');
  });
});

test("Fu's Fs says so when the data are not phased", async () => {
  const { row, warnings } = await scan([site(1, '0/1 0/1'), site(2, '0/1 0/0')], { stats: ['fu_fs'] });
  expect(row.fu_fs_all).toBeNaN();
  expect(warnings).toContain('not so phased at 2 sites');
});

test('a file for each chromosome may lack samples, as that of Y does', async () => {
  const files = [vcfSource([site(1, '0/1 0/0')]), vcfSource([site(1, '1', { contig: 'Y' })], '', ['S1'])];
  const task = listening();
  expect(
    rowsOf(await scanVcf(files, { window: 10 }, task)).map(({ chrom, pi_all }) => [chrom, pi_all]),
  ).toEqual([
    ['c', 0.05],
    ['Y', 0],
  ]);
  expect(task.warnings).toEqual([expect.stringContaining('without 1 sample that it lacks: "S0"')]);
});

describe('ancestral states', () => {
  const records = [2, 3, 5, 6, 12, 13].map((position) => site(position, '0 0 0 0 1'));
  const stats = ['fay_wu_h'];
  // With REF ancestral a site adds 0.3 to H, and with ALT, −1.2.
  const maf = `##maf version=1
a score=0
s ref.c  1 5 + 20 AA-AAA
s out.x  0 5 + 99 aCT-GC
s else.y 0 6 + 99 CCCCCC

a score=0
s ref.c  7 2 - 20 TT
s out.z  0 2 + 99 GT
`;
  const outgroup = {
    stats,
    ancestral: 'outgroup',
    alignment: memorySource(maf, 'x.maf'),
    reference: 'ref',
    outgroup: 'out',
  };

  test('must be chosen', () => expect(scan(records, { stats })).rejects.toThrow('REF often is not'));

  test('come from the column of the MAF, on either strand', async () => {
    const { rows, notes } = await scan(records, { ...outgroup, window: 1 });
    const values = records.map(({ position }) => rows.find(({ start }) => start === position).fay_wu_h_all);
    expect(values).toEqual(
      [0.3, -1.2, NaN, -1.2, 0.3, -1.2].map((value) => (value ? expect.closeTo(value, 12) : NaN)),
    );
    expect(notes).toContain('not among their alleles: 1 site');
  });

  test('need both assemblies', () =>
    expect(scan(records, { ...outgroup, outgroup: 'chimp' })).rejects.toThrow(
      'x.maf: it has no assembly "chimp". It has "ref", "out", "else"',
    ));
});
