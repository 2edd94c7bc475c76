import { expect, test } from 'vitest';
import { detectFormat } from '../detect.ts';
import { memorySource } from '../source/blob-source.ts';
import { readPopulationTable, readSampleList } from './read.ts';

const list = async (text) => (await readSampleList(memorySource(text, 'a.txt'))).map(({ sample }) => sample);
const table = async (text) =>
  (await readPopulationTable(memorySource(text, 'a.tsv'))).map(
    ({ sample, population }) => `${sample}=${population}`,
  );

test.each([
  'a 1\nb|2\n',
  '\ufeffSample ID\r\n a 1\u00a0\r\n\r\n# note\r\n"b|2"',
  'a 1,\nb|2,\n,\n',
  'a 1, b|2\n',
  '#FID\tIID\n0\ta 1\n0\tb|2\n',
])('reads the list %j', async (text) => expect(await list(text)).toEqual(['a 1', 'b|2']));

test.each([
  'a\tX\r\nb\tY\r\n',
  'a  X\nb Y',
  'sample,population\na, X\n"b","Y"\n,\n',
  'sep=;\nID;Pop\na;X\nb;Y\n',
  'Table S1\n\nsample\tsex\tpop\na\tf\tX\nb\tm\tY\n',
  'population\tsample\nX\ta\nY\tb\n',
  '#FID\tIID\tPOP\n0\ta\tX\n0\tb\tY\n',
  '\ta\tX\n\tb\tY\n',
  '# my samples\na\tX\tnote\nb\tY\n',
])('reads the table %j', async (text) => expect(await table(text)).toEqual(['a=X', 'b=Y']));

test('keeps names with spaces and commas, and notes blank populations', async () => {
  expect(await table('a 1,"North, far"\nb,NA\nc,\n')).toEqual(['a 1=North, far', 'b=', 'c=']);
});

test('refuses one kind of file in place of the other', async () => {
  await expect(list('a\tX\nb\tY\n')).rejects.toThrow(
    'a.txt, line 1: a list has one sample a line, but this line also has "X"',
  );
  await expect(table('a\nb\n')).rejects.toThrow('a.tsv: it has no column of populations');
  await expect(list('##fileformat=VCFv4.2\n')).rejects.toThrow(
    'it is a VCF, but a list of samples is needed here',
  );
  await expect(list('# none\n')).rejects.toThrow('it names no samples');
});

test.each([
  ['a\nb\nc\n', 'sample-list'],
  ['a\tX\nb\tX\nc\tY\nd\tY\n', 'population-table'],
  ['g1\t0.5\ng2\t0.7\ng3\t1.5\ng4\t0.5\n', undefined],
  ['[&U] (a,b);', 'newick'],
  ['{"egps":1}', 'saved-view'],
])('detects %j as %s', async (text, format) =>
  expect((await detectFormat(memorySource(text))).format).toBe(format),
);
