import { describeSource, readAlignment, readDistances, readTrees } from '@egps/formats';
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

// EMBOSS leaves the rows of two MSF files uneven, and horai.nuc has more sites than it declares.
const isAnswered = ({ file, columns }) => /^\d+$/.test(columns) && file !== 'paml/horai.nuc';

test.each(expectedTable('alignments.tsv').filter(isAnswered))(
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
      row.gaps === 'NA' ? gaps : +row.gaps,
    ]);
  },
);

// To these two a bare apostrophe opens a quoted label, so they lose tips.
const isMisread = ({ file, reader }) => file === 'geba_apostrophes.nwk' && reader !== 'DendroPy';

test.each(expectedTable('trees.tsv').filter((row) => row.trees !== 'NA' && !isMisread(row)))(
  '$file is read as $reader reads it',
  async (row) => {
    const { trees, tips, totalLength } = JSON.parse(egps('info', `trees/${row.file}`, '--json'));
    const [{ parents }] = await readTrees(source(`trees/${row.file}`));
    expect([trees, tips, parents.length - tips]).toEqual([+row.trees, +row.tips, +row.internal_nodes]);
    expect(Number((totalLength ?? 0).toPrecision(10))).toBe(Number(row.total_length));
  },
);

test('the files with no answer are read, or refused with the cause', async () => {
  expect(await describeSource(source('alignments/msf/DOA_prot.msf'))).toMatchObject({
    sequences: 12,
    columns: 250,
  });
  expect(await describeSource(source('distances/Hum_Dist.meg'))).toMatchObject({ taxa: 15 });
  expect((await readDistances(source('distances/Distance_Data.meg'))).values.at(-1)).toBe(0.349);
  await expect(readAlignment(source('alignments/paml/horai.nuc'))).rejects.toThrow(
    '4,860 sites, but "human" has 4,869',
  );
  await expect(
    describeSource(source('emf/Homo_sapiens.GRCh37.73.resequencing.chromosome.21.emf')),
  ).rejects.toThrow('resequencing kind');
});

test.each(expectedTable('maf.tsv'))('$file has its blocks and species', async ({ file, blocks, species }) => {
  expect(await describeSource(source(`maf/${file}`))).toMatchObject({ blocks: +blocks, species: +species });
});

test("EMF converts to what Ensembl's converter wrote", () => {
  const name = 'emf/Compara.13_eutherian_mammals_EPO.chr1_26.emf';
  const rowsIn = (text) => text.match(/^s .*/gm).map((line) => line.split(/\s+/));
  expect(rowsIn(egps('convert', name, '--to', 'maf'))).toEqual(rowsIn(dataText(`${name}2maf.maf`)));
});
