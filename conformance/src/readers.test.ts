import { describeSource, readAlignment, readTrees } from '@egps/formats';
import { fileSource } from '@egps/formats/node';
import { readVcfRegion } from '@egps/formats/tabix';
import { expect, test } from 'vitest';
import { dataPath, dataText, egps, expectedTable } from './corpus.ts';

const source = (name) => fileSource(dataPath(name));

test.each(expectedTable('vcf/inventory.tsv'))(
  'VCF $file has its samples and records',
  async ({ file, samples, records }) => {
    expect(await describeSource(source(`vcf/${file}`))).toMatchObject({
      format: 'vcf',
      samples: +samples,
      records: +records,
    });
  },
);

test("a region read through htslib's index is that part of the file", async () => {
  const name = 'vcf/1000g_chr21_15.0-15.35Mb.vcf.gz';
  const region = { contig: 'chr21', start: 15_100_000, end: 15_120_000 };
  const positions = (lines) => lines.map((line) => Number(line.split('\t', 2)[1]));
  const expected = positions(dataText(name).split('\n')).filter(
    (position) => position >= region.start && position <= region.end,
  );
  expect(expected.length).toBeGreaterThan(100);
  expect(positions(await readVcfRegion(source(name), source(`${name}.tbi`), region))).toEqual(expected);
});

test.each(expectedTable('alignments.tsv').filter(({ file }) => file.startsWith('fasta/')))(
  '$file is read as $reader reads it',
  async (row) => {
    const { names, sequences, columns } = await readAlignment(source(`alignments/${row.file}`));
    const gaps = sequences.reduce(
      (sum, letters) => sum + letters.filter((letter) => letter === 45).length,
      0,
    );
    expect([names.length, columns, names[0].split(' ')[0], gaps]).toEqual([
      +row.sequences,
      +row.columns,
      row.first_name,
      +row.gaps,
    ]);
  },
);

const isNewick = ({ file }) => !/#NEXUS/i.test(dataText(`trees/${file}`).slice(0, 100));
// To these two a bare apostrophe opens a quoted label, so they lose tips.
const isMisread = ({ file, reader }) => file === 'geba_apostrophes.nwk' && reader !== 'DendroPy';

test.each(expectedTable('trees.tsv').filter((row) => row.trees !== 'NA' && isNewick(row) && !isMisread(row)))(
  '$file is read as $reader reads it',
  async (row) => {
    const { trees, tips, totalLength } = JSON.parse(egps('info', `trees/${row.file}`, '--json'));
    const [{ parents }] = await readTrees(source(`trees/${row.file}`));
    expect([trees, tips, parents.length - tips]).toEqual([+row.trees, +row.tips, +row.internal_nodes]);
    expect(Number((totalLength ?? 0).toPrecision(10))).toBe(Number(row.total_length));
  },
);
