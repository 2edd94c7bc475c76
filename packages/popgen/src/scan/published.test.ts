import { describe, expect, test } from 'vitest';
import { branchStatistic } from '../reference/statistics.ts';
import { rowsOf, sampleNames, vcfSource } from '../testing/vcf.ts';
import { fuFs } from './fu-fs.ts';
import { scanVcf } from './scan.ts';

/** Haploid calls with these counts of each allele, filled up with missing ones. */
const callsWith = (counts, size) =>
  counts
    .flatMap((count, allele) => Array(count).fill(allele))
    .concat(Array(size).fill('.'))
    .slice(0, size);

describe('published values', () => {
  const stats = ['pi', 'theta', 'tajima_d', 'fu_li_d', 'fu_li_d_star', 'fay_wu_h', 'fay_wu_h_norm'];
  const fromSpectrum = async (derivedCounts, n) => {
    const records = derivedCounts.map((count, index) => ({
      position: index + 1,
      calls: callsWith([n - count, count], n),
    }));
    return rowsOf(await scanVcf(vcfSource(records), { stats, ancestral: 'ref', window: 100 }))[0];
  };

  test("BioPerl's five haplotypes, by DnaSP", async () => {
    expect(await fromSpectrum([4, 2, 1, 2], 5)).toMatchObject({
      pi_all: expect.closeTo(0.02, 12),
      theta_all: expect.closeTo(0.0192, 12),
      tajima_d_all: expect.closeTo(0.27345, 5),
      fu_li_d_all: expect.closeTo(0.75653, 5),
      fu_li_d_star_all: expect.closeTo(0.27345, 5),
      fay_wu_h_all: expect.closeTo(-0.5, 12),
      fay_wu_h_norm_all: expect.closeTo(-0.436151, 6),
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
      fu_li_d_all: expect.closeTo(-1.074963, 6),
      fu_li_d_star_all: expect.closeTo(-1.084329, 6),
      fay_wu_h_all: expect.closeTo(-2.073684, 6),
      fay_wu_h_norm_all: expect.closeTo(-0.595955, 6),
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

test.each([
  [5, 5, 2, -3.068052935, 9],
  [100, 30, 12.345, -0.736418377, 9],
  [2000, 213, 9.03, -192.243356861, 8],
  [2000, 3, 25, 126.843160843, 8],
  [5008, 1500, 10, -4323.491009, 6],
])('Fs of %i sequences, %i haplotypes and θ = %f is %f', (n, k, theta, fs, digits) => {
  expect(fuFs(n, k, theta)).toBeCloseTo(fs, digits);
});

test("Fs of BioPerl's five haplotypes comes from the calls", async () => {
  const haplotypes = ['AAGTG', 'ATGCG', 'ATCTG', 'ATCTA', 'ATGTA'];
  const records = [1, 2, 3, 4].map((site) => ({
    position: site,
    calls: haplotypes.map((each) => Number(each[site] !== haplotypes[0][site])),
  }));
  expect(rowsOf(await scanVcf(vcfSource(records), { stats: ['fu_fs'] }))[0].fu_fs_all).toBeCloseTo(
    -3.068052935,
    9,
  );
});

test('three simulated populations have the Fs and H of PopGenome, and the PBS of scikit-allel', async () => {
  const haplotypes = `
    01001100100000000000000000000 00001100100000000000000000000 00001100100001000000000000000
    00000010001000000000001000000 00001100100000000000000001000 00001100100000000000000000000
    00001100100000000000000001000 00001100100000001000000000000 00000100100000000000000000000
    00100010000000000100000000000 00000100110000000000000010000 00000010000000000000000000010
    00000010000000000000000000010 00000010000000100000000000010 00000010000000000000000000010
    00000100100000000000000000000 00000010000000010000000000000 10000010000100010011110100000
    00000010000000010000000000000 00000010000010010000000000101 10000011000100010000110100000
    00010010000000010000000000101 10000011000100010000110100000 00000010000000010000000000101`
    .trim()
    .split(/\s+/);
  const records = Array.from(haplotypes[0], (_, site) => ({
    position: site + 1,
    calls: haplotypes.map((each) => Number(each[site])),
  }));
  const populations = ['A', 'B', 'C'].map((name, at) => ({
    name,
    samples: sampleNames(24).slice(8 * at, 8 * at + 8),
  }));
  const expected = {
    fu_fs: [-1.88005629, -0.00542969222, -0.4111831587],
    // PopGenome gives the two estimates of θ.
    fay_wu_h: [2.678571429 - 5.607142857, 3.428571429 - 2.285714286, 5.178571429 - 2.535714286],
    fay_wu_h_norm: [-1.326746361, 0.5631654708, 1.031990209],
    pbs: [0.3956356265, 0.0262629109, 0.4051422182],
  };
  const options = { populations, stats: Object.keys(expected), ancestral: 'ref', window: 100 };
  const [row] = rowsOf(await scanVcf(vcfSource(records), options));
  for (const [statistic, values] of Object.entries(expected))
    expect(populations.map(({ name }) => row[`${statistic}_${name}`])).toEqual(
      values.map((value) => expect.closeTo(value, 8)),
    );
});

test('the PBS that the scan is held equal to has the check value', () => {
  expect(branchStatistic(0.2, 0.3, 0.1)).toBeCloseTo(0.237229, 6);
});
