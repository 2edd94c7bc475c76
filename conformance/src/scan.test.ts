import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { referenceScan } from '@egps/popgen/internal/reference';
import { afterAll, describe, expect, test } from 'vitest';
import { dataText, egps, expectedTable, parseTable, printsAs } from './corpus.ts';

const folder = mkdtempSync(join(tmpdir(), 'egps-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('1000 Genomes', () => {
  const VCF = 'vcf/1000g_chr21_15.0-15.35Mb.vcf.gz';
  const NAMES = ['CEU', 'CHB', 'YRI'];
  const lists = NAMES.flatMap((name) => ['--pop', `${name}=vcf/pops/${name}.txt`]);
  const scan = (vcf, ...flags) => parseTable(egps('scan', vcf, ...lists, ...flags));
  const at = (rows, start) => rows.find((row) => Number(row.start) === Number(start));

  test.each([
    ['pi_10k', '10kb', '10kb'],
    ['pi_20k_step5k', '20kb', '5kb'],
  ])('%s matches vcftools', (table, window, step) => {
    const rows = scan(VCF, '--stats', 'pi', '--window', window, '--step', step);
    for (const name of NAMES) {
      const expected = expectedTable(`vcf/1000g_${name}.${table}.tsv`);
      expect(
        expected.filter(({ BIN_START, PI }) => !printsAs(at(rows, BIN_START)[`pi_${name}`], PI, 6)),
      ).toEqual([]);
      // vcftools leaves out the windows with no variants.
      expect(rows.filter((row) => row[`pi_${name}`] !== '0')).toHaveLength(expected.length);
    }
  });

  test("Tajima's D matches vcftools", () => {
    // Its bins are [0, 10000), one base before our windows, so every position moves up by one.
    const shifted = join(folder, 'shifted.vcf');
    writeFileSync(
      shifted,
      dataText(VCF).replace(/^(chr21\t)(\d+)/gm, (_, contig, position) => contig + (+position + 1)),
    );
    const rows = scan(shifted, '--stats', 'tajima_d');
    for (const name of NAMES) {
      const expected = expectedTable(`vcf/1000g_${name}.tajimaD_10k.tsv`);
      expect(rows).toHaveLength(expected.length);
      expect(
        expected.filter(
          ({ BIN_START, TajimaD }) => !printsAs(at(rows, +BIN_START + 1)[`tajima_d_${name}`], TajimaD, 6),
        ),
      ).toEqual([]);
    }
  });

  test.each(['CEU_CHB', 'CEU_YRI', 'YRI_CHB'])("Weir and Cockerham's FST of %s matches vcftools", (pair) => {
    const rows = scan(VCF, '--stats', 'fst_wc', '--populations', pair.replace('_', ','));
    const expected = expectedTable(`vcf/1000g_${pair}.weir_fst_10k.tsv`);
    expect(
      expected.filter((row) => !printsAs(at(rows, row.BIN_START)[`fst_wc_${pair}`], row.WEIGHTED_FST, 6)),
    ).toEqual([]);
  });

  test("Weir and Cockerham's FST matches plink2 overall", () => {
    const [whole] = scan(VCF, '--stats', 'fst_wc', '--window', '100Mb');
    const overall = expectedTable('vcf/1000g.plink2_wc_fst.tsv');
    expect(
      overall.filter((row) => !printsAs(whole[`fst_wc_${row['#POP1']}_${row.POP2}`], row.WC_FST, 6)),
    ).toEqual([]);
  });

  test("Hudson's FST matches plink2, in windows and overall", () => {
    const rows = scan(VCF, '--stats', 'fst', '--window', '50kb');
    const windows = expectedTable('vcf/1000g.plink2_hudson_fst_50k.tsv');
    expect(
      windows.filter(
        (row) => !printsAs(at(rows, row.start)[`fst_${row.pop1}_${row.pop2}`], row.hudson_fst, 6),
      ),
    ).toEqual([]);
    const [whole] = scan(VCF, '--stats', 'fst', '--window', '100Mb');
    const overall = expectedTable('vcf/1000g.plink2_hudson_fst.tsv');
    expect(
      overall.filter((row) => !printsAs(whole[`fst_${row['#POP1']}_${row.POP2}`], row.HUDSON_FST, 6)),
    ).toEqual([]);
  });
});

test("Weir and Cockerham's FST of Anopheles, with its missing calls, matches vcftools", () => {
  const lists = ['BFS', 'KES'].flatMap((name) => ['--pop', `${name}=vcf/pops/${name}.txt`]);
  const rows = parseTable(egps('scan', 'vcf/anopheles_ag1000g.vcf.gz', ...lists, '--stats', 'fst_wc'));
  const at = (start) => rows.find((row) => row.start === start).fst_wc_BFS_KES;
  expect(
    expectedTable('vcf/anopheles.weir_fst_10k.tsv').filter(
      (row) => !printsAs(at(row.BIN_START), row.WEIGHTED_FST, 6),
    ),
  ).toEqual([]);
});

test.each([
  ['anopheles_ag1000g.vcf.gz', 'anopheles_populations.txt', 10_000, 2500],
  ['alyrata_allsites.vcf.gz', 'alyrata_groups.tsv', 1000, 300],
  ['alyrata_allsites.vcf.gz', 'alyrata_groups.tsv', 1000, 1000, { denominator: 'callable' }],
  ['pinfestans_sc50.vcf.gz', undefined, 50_000, 50_000],
  ['pinfestans_sc50.vcf.gz', undefined, 50_000, 20_000, { indels: 'fifth' }],
  ['haploid_chrX.vcf', undefined, 100_000, 100_000],
  ['1000g_chrY_haploid.vcf', undefined, 100_000, 40_000],
  ['1000g_chrX_subset.vcf.gz', undefined, 1e6, 1e6],
  ['hapmap_exome_chr22.vcf.gz', undefined, 1e6, 1e6],
])('%s matches the plain reference', (file, table, window, step, method = {}) => {
  const text = dataText(`vcf/${file}`);
  const samples = /^#CHROM.*/m.exec(text)[0].split('\t').slice(9);
  const pairs = table
    ? dataText(`vcf/${table}`)
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split('\t'))
        .filter(([sample]) => samples.includes(sample))
    : samples.map((sample, index) => [sample, `P${index % 2}`]);
  const halves = join(folder, 'halves.tsv');
  writeFileSync(halves, pairs.map((pair) => pair.join('\t')).join('\n'));
  const populations = [...Map.groupBy(pairs, ([, name]) => name)].map(([name, members]) => ({
    name,
    samples: members.map(([sample]) => sample),
  }));

  const flags = [
    '--stats',
    `pi,theta,tajima_d,fu_li_d,fu_li_d_star,fu_fs,fay_wu_h,fay_wu_h_norm,fst,fst_wc,dxy,hka${populations.length === 3 ? ',pbs' : ''}`,
    ...Object.entries({ ...method, ancestral: 'ref' }).flatMap(([key, value]) => [`--${key}`, value]),
    '--window',
    `${window}`,
    '--step',
    `${step}`,
    '--json',
  ];
  const order = ['--populations', populations.map(({ name }) => name).join()];
  const { columns, rows } = JSON.parse(
    egps('scan', `vcf/${file}`, '--pops', table ? `vcf/${table}` : halves, ...order, ...flags),
  );
  const expected = referenceScan(text, { ...method, populations, window, step });
  const nearly = (value) =>
    typeof value === 'string'
      ? value
      : Number.isNaN(value)
        ? null
        : expect.closeTo(value, 11 - Math.max(0, Math.log10(Math.abs(value))));
  expect(columns.toSorted()).toEqual(Object.keys(expected[0]).toSorted());
  expect(expected.some(({ variants }) => variants > 0)).toBe(true);
  expect(rows).toEqual(expected.map((row) => columns.map((name) => nearly(row[name]))));
});
