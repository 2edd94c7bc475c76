import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { distanceAnalysis, treeAnalysis } from '../analyses.ts';
import { streamVcf } from './vcf.ts';

async function distances(texts, options, files = {}) {
  const warnings = [];
  const result = await distanceAnalysis.run(
    { input: texts.map((text) => memorySource(text, 'x')), ...files },
    options,
    { onWarning: (message) => warnings.push(message) },
  );
  return { names: result.names, values: [...result.values], notes: result.notes.join(' '), warnings };
}

const block = (rows: Record<string, string>) =>
  `a\n${Object.entries(rows)
    .map(([name, text]) => `s ${name} 0 ${text.replaceAll('-', '').length} + 99 ${text}\n`)
    .join('')}\n`;
const MAFS = [
  block({ 'a.1': 'AAAA', 'b.1': 'aaac' }) + block({ 'a.1': 'GG' }),
  block({ 'c.1': 'CC-C', 'a.2': 'CTTT' }) + block({ 'b.1': 'TT', 'c.7': 'TG', 'c.8': 'TT' }),
].map((text) => `##maf version=1\n${text}`);

test('MAF blocks add up over files, and what was used is told', async () => {
  expect(await distances(MAFS, { model: 'p' })).toEqual({
    names: ['a', 'b', 'c'],
    values: [1 / 4, 2 / 3, 1 / 2],
    notes: expect.stringMatching(/Used 3 of 4 blocks; 0 had all 3 species.*from 10 columns/),
    warnings: [
      expect.stringContaining('No block has all 3 species'),
      expect.stringContaining('the first is used'),
    ],
  });
  expect(await distances(MAFS, { model: 'p' }, { config: memorySource('c\na\n') })).toMatchObject({
    names: ['c', 'a'],
    values: [2 / 3],
  });
  await expect(distances(MAFS, { species: ['a', 'z'] })).rejects.toThrow(
    'no species "z". It has "a", "b", "c"',
  );
});

const VCF = `##fileformat=VCFv4.2
#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT x y z
1 10 . A G . . . GT 0/0 0/1 1|1
1 20 . C T,* . . . GT 1 0/2 0/.
1 30 . A AT . . . GT 0/0 0/1 1/1
1 40 . T C . . . GT 0/0 0/0 0/0
2 10 . A C,G . . . DP:GT 5:0/1/2/2 5:1/1/1/1 5:./././.
`.replaceAll(' ', '\t');

test('a VCF is spelt as IUPAC codes at the SNPs that vary', async () => {
  const [{ sequences }] = await Array.fromAsync((await streamVcf([memorySource(VCF)])).pieces);
  expect(sequences.map((sequence) => new TextDecoder().decode(sequence))).toEqual(['ATV', 'RNC', 'GNN']);
});

test('its samples and regions can be chosen, and its distances are per variant site', async () => {
  expect(await distances([VCF], { region: '1:1-15' }, { keep: [memorySource('y\nx\n')] })).toMatchObject({
    names: ['x', 'y'],
    values: [0.5],
    notes: expect.stringContaining('per variant site'),
  });
  expect((await distances([VCF], { indv: ['x', 'y'] }, { bed: memorySource('2\t9\t10\n') })).values).toEqual([
    2 / 3,
  ]);
  await expect(distances([VCF], { region: 'chr1' })).rejects.toThrow(
    'no contig "chr1". It is probably called "1"',
  );
  await expect(distances([VCF], { indv: ['x', 'w'] })).rejects.toThrow('no sample "w"');
});

test('a matrix gives a tree, but no bootstrap', async () => {
  const input = [memorySource('3\nA\nB 3\nC 4 5\n')];
  expect([...treeAnalysis.toText(await treeAnalysis.run({ input }, {}))]).toEqual(['(A:1,B:2,C:3);\n']);
  await expect(treeAnalysis.run({ input }, { bootstrap: 10 })).rejects.toThrow(
    'The input is distances already',
  );
});
