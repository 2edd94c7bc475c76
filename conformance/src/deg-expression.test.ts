// egps deg against R's t.test, wilcox.test and p.adjust, limma and edgeR.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMatrix, writeMatrix } from '@egps/formats';
import { openSource } from '@egps/formats/node';
import { afterAll, describe, expect, test } from 'vitest';
import { dataPath, dataText, egps, expectedTable, expectedText, parseTable } from './corpus.ts';

const folder = mkdtempSync(join(tmpdir(), 'egps-deg-'));
afterAll(() => rmSync(folder, { recursive: true }));
function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const GEO = 'expression/GSE42872_series_matrix.txt.gz';
const GOLUB = 'expression/golub_all_aml_train.gct';
const AIRWAY = 'expression/airway_rawcounts.csv';
const [geo, golub] = await Promise.all([GEO, GOLUB].map((name) => readMatrix(openSource(dataPath(name)))));
const geoList = file('geo.txt', geo.columnNames.slice(0, 3).join('\n'));
const golubTable = file(
  'golub.tsv',
  golub.columnNames.map((name) => `${name}\t${name.slice(0, 3)}\n`).join(''),
);
const airwayTable = dataPath('expression/airway_metadata.csv');
const airwayPairs = file('pairs.csv', dataText('expression/airway_metadata.csv').replace(/,[^,\n]*$/gm, ''));

const deg = (matrix, groups, flags) => egps('deg', matrix, '--groups', groups, ...flags.split(' '));

/** `columns` has R's column for each of ours. */
function expectAgreement(ours, name, columns, tolerance = 1e-6) {
  const theirs = expectedTable(`expression/${name}.tsv`);
  expect(ours.slice(0, 200).map(({ id }) => id)).toEqual(theirs.map(({ id }) => id));
  for (const [own, other] of Object.entries(columns)) {
    const errors = theirs.map(
      (row, at) => Math.abs(ours[at][own] - row[other]) / (Math.abs(row[other]) || 1),
    );
    expect(Math.max(...errors), `${name}: ${own}`).toBeLessThan(tolerance);
  }
}

const PLAIN = {
  welch: { statistic: 'welch_t', p: 'welch_p', log2fc: 'diff', p_adj: 'welch_BH_of200' },
  student: { statistic: 'student_t', p: 'student_p' },
  'rank-sum': { statistic: 'wilcox_W', p: 'wilcox_p' },
};

function first200({ rowNames, columnNames, values }) {
  const matrix = {
    rowNames: rowNames.slice(0, 200),
    columnNames,
    values: values.slice(0, 200 * columnNames.length),
  };
  return [...writeMatrix(matrix)].join('');
}

describe.each([
  ['GSE42872', first200(geo), geoList],
  ['golub', first200(golub), golubTable],
  ['airway', expectedText('expression/airway.log2_tmm_cpm_plus1.tsv'), airwayTable],
])('the first 200 genes of %s', (name, text, groups) => {
  test.each(Object.entries(PLAIN))('%s is as in R', (method, columns) => {
    const ours = parseTable(deg(file(`${name}.matrix`, text), groups, `--scale log2 --test ${method}`));
    expectAgreement(ours, `${name}.tests`, columns);
  });
});

test('linear values are tested as they are', () => {
  const ours = parseTable(deg(GOLUB, golubTable, '--scale linear --test welch'));
  expectAgreement(ours, 'golub.tests', { statistic: 'welch_t', p: 'welch_p' });
});

test('the paired t of counts is that of log2(TMM-normalised CPM + 1)', () => {
  const ours = parseTable(deg(AIRWAY, airwayTable, '--scale counts --test paired-t'));
  expectAgreement(ours, 'airway.tests', { log2fc: 'diff', p: 'paired_p' });
});

const LIMMA = { log2fc: 'logFC', mean_log2: 'AveExpr', statistic: 't', p: 'P.Value', p_adj: 'adj.P.Val' };

test.each([
  ['GSE42872', 'GSE42872.limma', GEO, geoList, 'log2'],
  ['golub', 'golub.limma', GOLUB, golubTable, 'log2'],
  ['airway_voom', 'airway.voom', AIRWAY, airwayTable, 'counts'],
  ['airway_voom_paired', 'airway.voom_paired', AIRWAY, airwayPairs, 'counts'],
])('%s is as in limma', (run, table, matrix, groups, scale) => {
  const report = JSON.parse(deg(matrix, groups, `--scale ${scale} --json`));
  const keys = ['id', ...Object.keys(LIMMA)];
  const rows = report.id.map((_, at) => Object.fromEntries(keys.map((key) => [key, report[key][at]])));
  expectAgreement(rows, table, LIMMA);
  const summary = expectedTable('expression/limma_summary.tsv').find((row) => row.run === run);
  expect(rows.length).toBe(Number(summary.genes));
  expect(report.prior.degrees / summary.df_prior).toBeCloseTo(1, 6);
  expect(report.prior.variance / summary.s2_prior).toBeCloseTo(1, 6);
  expect(report.p_adj.filter((p) => p < 0.05).length).toBe(Number(summary['BH_below_0.05']));
});

test("TMM is edgeR's, and every row is accounted for", () => {
  const report = JSON.parse(deg(AIRWAY, airwayTable, '--scale counts --json'));
  for (const { sample, lib_size, TMM } of expectedTable('expression/airway.norm_factors.tsv')) {
    const at = report.samples.indexOf(sample);
    expect(report.librarySizes[at]).toBe(Number(lib_size));
    expect(report.normalisationFactors[at]).toBeCloseTo(Number(TMM), 8);
  }
  expect(report.id.length + report.leftOut.zero + report.leftOut.lowCount).toBe(64_102);
});
