import { describeSource, readAlignment, readTrees } from '@egps/formats';
import { fileSource } from '@egps/formats/node';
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
