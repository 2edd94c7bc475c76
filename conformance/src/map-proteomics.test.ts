// MAP against a table that was computed apart from this code, and against the windows that its authors published.
import { readMatrix } from '@egps/formats';
import { openSource } from '@egps/formats/node';
import { centralRanks, fitWindows, upperFence } from '@egps/omics/internal';
import { expect, test } from 'vitest';
import { dataPath, dataText, egps, parseTable } from './corpus.ts';

const PRO = 'map/conditionA_vs_D_rep1.pro';

test.each([
  ['none', [1, 1], [23.334, -0.56432, 0.051651], 1070, [0.352204, 1.0329]],
  ['total', [0.959516, 1.04405], [23.894, -0.5675, 0.012196], 1435, [0.23048, 0.8352]],
  ['trimmed', [0.929835, 1.081618], [24.006, -0.56793, 0.001982], 1821, [0.134218, 0.523]],
])('with normalisation %s', (norm, factors, curve, significant, [m, z]) => {
  const report = JSON.parse(egps('map', PRO, '--norm', norm, '--json'));
  const [model] = report.models;
  expect(model.factors.map((factor) => Number(factor.toFixed(6)))).toEqual(factors);
  for (const [at, own] of [model.alpha, model.beta, model.gamma].entries())
    expect(Math.abs(own / curve[at] - 1)).toBeLessThan(0.01);
  expect(Math.abs(report.p.filter((p) => p < 0.05).length / significant - 1)).toBeLessThan(0.01);
  expect([report.id.length, report.id[0]]).toEqual([10_165, 'UBE2Q1']);
  expect(report.m[0]).toBeCloseTo(m, 6);
  expect(report.z[0]).toBeCloseTo(z, 3);
});

test('two columns of a table give what their .pro file gives', () => {
  const table = egps(
    'map',
    'map/zmap_raw_protein_intensity.txt',
    '--columns',
    'ConditionA_rep1,ConditionD_rep1',
  );
  expect(table).toBe(egps('map', PRO));
});

// That run is of reverse-zMAP, which shares the windows' fit but trims each sample alone and takes A from the second.
test('the variances of the published windows', async () => {
  const { rowNames, columnNames, values } = await readMatrix(
    openSource(dataPath('map/hcc_protein_intensity.txt')),
  );
  const cell = (row, name) => values[row * columnNames.length + columnNames.indexOf(name)];
  const seen = new Set(['']);
  const rows = [...rowNames.keys()].filter(
    (row) =>
      seen.size < seen.add(rowNames[row]).size && !Number.isNaN(cell(row, 'T112') + cell(row, 'Set1_MIX')),
  );
  expect(rows.length).toBe(8567);
  const raw = ['T112', 'Set1_MIX'].map((name) => Float64Array.from(rows, (row) => cell(row, name)));
  const totals = raw.map((own) => {
    const fence = upperFence(own);
    return own.reduce((sum, value) => sum + (value <= fence ? value : 0), 0);
  });
  const factors = totals.map((total) => (totals[0] + totals[1]) / 2 / total);
  expect(factors.map((factor) => factor.toFixed(7))).toEqual(['1.0774079', '0.9329695']);

  const [x, y] = raw.map((own, at) => own.map((value) => Math.log2(factors[at] * value + 0.5)));
  const order = [...x.keys()].sort((a, b) => y[a] - y[b]);
  const points = {
    m: Float64Array.from(order, (at) => x[at] - y[at]),
    a: Float64Array.from(order, (at) => y[at]),
  };
  const starts = Array.from({ length: 82 }, (_, at) => 100 * at);
  const { windows } = await fitWindows(points, starts, 400, centralRanks(400, 50), async () => {});
  const published = parseTable(dataText('map/hcc_T112_mean_A_estimated_variance.txt'));
  const errors = starts.map((_, at) =>
    Math.max(
      Math.abs(windows.variance[at] - published[at].variance),
      Math.abs(windows.shift[at] - published[at].intercept),
    ),
  );
  // The rest differ in which of some proteins with equal A fall inside.
  expect(errors.filter((error) => error < 1e-9).length).toBeGreaterThanOrEqual(75);
  expect(Math.max(...errors)).toBeLessThan(0.006);
});
