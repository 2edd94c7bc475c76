import { expect, test } from 'vitest';
import { dataText, egps, expectedTable, parseTable } from './corpus.ts';

const SIZES = expectedTable('sets/genes.sizes.tsv');
const GENES = SIZES.map(({ set }) => `sets/genes/${set}.txt`);
const bed = (name) => `sets/bed/${name}.bed`;
const TISSUES = ['Cerebellum', 'Cortex', 'Heart', 'Liver', 'Lung', 'Spleen'].map(bed);
const countsOf = (...words) =>
  Object.fromEntries(parseTable(egps('sets', ...words)).map(({ sets, count }) => [sets, count]));

test("the exclusive counts of five gene lists are R's", () => {
  const expected = expectedTable('sets/genes.exclusive_regions.tsv');
  expect(countsOf(...GENES)).toEqual(Object.fromEntries(expected.map((row) => [row.exactly_in, row.genes])));
  expect(JSON.parse(egps('sets', ...GENES, '--json')).sizes).toEqual(
    SIZES.map(({ distinct }) => Number(distinct)),
  );
});

test('the exclusive base pairs of six BED files are those of bedtools multiinter', () => {
  const expected = expectedTable('sets/bed.exclusive_bp.tsv');
  expect(countsOf(...TISSUES, '--count', 'bases')).toEqual(
    Object.fromEntries(expected.map((row) => [row.exactly_in.replaceAll(',', '&'), row.bp])),
  );
});

test('peaks that overlap within a file have the base pairs of bedtools jaccard, and merge alike in either order', () => {
  const { a, b, ...expected } = expectedTable('sets/bed.pairs.tsv').at(-1);
  const { count, union } = JSON.parse(egps('sets', bed(a), bed(b), '--count', 'bases', '--json'));
  expect([count[2], union]).toEqual([Number(expected.intersection_bp), Number(expected.union_bp)]);
  const [forward, backward] = [countsOf(bed(a), bed(b)), countsOf(bed(b), bed(a))];
  expect(backward).toEqual({ [a]: forward[a], [b]: forward[b], [`${b}&${a}`]: forward[`${a}&${b}`] });
});

test('a table of 0 and 1 gives all its 100 sets, with the sums of its columns', () => {
  const [heading, ...rows] = dataText('sets/tcga_gbm_mutations.csv')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(',').slice(1));
  expect(JSON.parse(egps('sets', 'sets/tcga_gbm_mutations.csv', '--json'))).toMatchObject({
    names: heading,
    sizes: heading.map((_, at) => rows.filter((row) => row[at] === '1').length),
    union: rows.filter((row) => row.includes('1')).length,
    warnings: [],
  });
});
