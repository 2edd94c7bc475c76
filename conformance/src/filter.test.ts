import { expect, test } from 'vitest';
import { dataText, egps, expectedTable } from './corpus.ts';

const recordsIn = (text) => text.split('\n').filter((line) => line !== '' && !line.startsWith('#'));

test.each(expectedTable('vcf/filter_counts.tsv'))(
  '$file $vcftools_options keeps what vcftools keeps',
  (row) => {
    const flags = row.vcftools_options.replace('pops/', 'vcf/pops/').split(' ');
    const text = egps('filter', `vcf/${row.file}`, ...flags);
    const samples = /^#CHROM.*/m.exec(text)[0].split('\t').length - 9;
    expect([samples, recordsIn(text).length]).toEqual([+row.samples_kept, +row.sites_kept]);
  },
);

test.each(expectedTable('vcf/inventory.tsv').filter(({ file }) => !file.startsWith('hts-specs')))(
  '$file passes an empty filter unchanged',
  ({ file }) => {
    expect(egps('filter', `vcf/${file}`) === dataText(`vcf/${file}`)).toBe(true);
  },
);

test("a region read through htslib's index is that part of the file", () => {
  const name = 'vcf/1000g_chr21_15.0-15.35Mb.vcf.gz';
  const positions = (text) => recordsIn(text).map((line) => Number(line.split('\t', 2)[1]));
  const expected = positions(dataText(name)).filter(
    (position) => position >= 15_100_000 && position <= 15_120_000,
  );
  expect(expected.length).toBeGreaterThan(100);
  expect(positions(egps('view', name, '--region', 'chr21:15,100,000-15,120,000'))).toEqual(expected);
});
