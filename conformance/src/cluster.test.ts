import { expect, test } from 'vitest';
import { egps, expectedTable, parseTable } from './corpus.ts';

const LINKAGES = { mcquitty: 'weighted', 'ward.D2': 'ward' };
const expected = expectedTable('expression/ALL.hclust_heights.tsv');

test.each(Object.keys(expected[0]))("%s has the heights of R's hclust", (column) => {
  const [metric, linkage] = column.split('_');
  const flags = `--axis columns --metric ${metric} --linkage ${LINKAGES[linkage] ?? linkage} --merges`;
  const merges = parseTable(egps('cluster', 'expression/ALL_top200.tsv', ...flags.split(' ')));
  expect(merges).toHaveLength(127);
  expect(merges.filter(({ height }, at) => !(Math.abs(height / expected[at][column] - 1) < 1e-8))).toEqual(
    [],
  );
});

test.each([
  ['expression/GSE42872_series_matrix.txt.gz', 'geo', 33_297, 6],
  ['expression/airway_rawcounts.csv', 'matrix', 64_102, 8],
  ['expression/cyano_cluster3.txt', 'matrix', 90, 5],
  ['expression/golub_all_aml_train.gct', 'gct', 7129, 38],
  ['expression/lincs_p100.gct', 'gct', 96, 96],
  ['eheatmap/testData_noParameters_10rows.txt', 'matrix', 10, 10],
  ['eheatmap/testData_withParameters2.eheatmap', 'eheatmap', 20, 10],
])('%s is read whole', (file, format, rows, columns) => {
  expect(JSON.parse(egps('info', file, '--json'))).toMatchObject({ type: 'matrix', format, rows, columns });
});

test.each([
  [1, ['GeneClass', 'Path3', '#ff8aff', 'Haila', '#13ccff']],
  [2, ['CellType', '8h', '#2fa25f']],
])('.eheatmap file %d is drawn with its annotations and colours', (number, expectedParts) => {
  const svg = egps('draw', `eheatmap/testData_withParameters${number}.eheatmap`);
  expect(expectedParts.filter((part) => !svg.includes(part))).toEqual([]);
  expect(svg.includes('GeneClass')).toBe(number === 1);
});
