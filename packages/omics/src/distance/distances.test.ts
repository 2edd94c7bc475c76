import { expect, test } from 'vitest';
import { largestError, listening, matrixOf, randomRows } from '../testing/matrices.ts';
import { rowDistances } from './distances.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const ranks = (values) =>
  values.map((value) => sum(values.map((other) => (other < value ? 1 : other === value ? 0.5 : 0))));
const dot = (a, b) => sum(a.map((value, at) => value * b[at]));
const centred = (values) =>
  values.map((value) => (new Set(values).size > 1 ? value - sum(values) / values.length : 0));
const cosine = (a, b) => 1 - (dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0);
const TEXTBOOK = {
  euclidean: (a, b, width) => Math.sqrt((sum(a.map((value, at) => (value - b[at]) ** 2)) * width) / a.length),
  manhattan: (a, b, width) => (sum(a.map((value, at) => Math.abs(value - b[at]))) * width) / a.length,
  cosine,
  pearson: (a, b) => cosine(centred(a), centred(b)),
  spearman: (a, b) => cosine(centred(ranks(a)), centred(ranks(b))),
  dot: (a, b) => -dot(a, b) / a.length,
};

function textbook(rows, metric) {
  const all = rows.flatMap((a, row) =>
    rows.slice(0, row).map((b) => {
      const shared = (_, at) => !Number.isNaN(a[at] + b[at]);
      return a.some(shared) ? TEXTBOOK[metric](a.filter(shared), b.filter(shared), a.length) : NaN;
    }),
  );
  const origin =
    metric === 'dot' ? all.reduce((least, value) => (value < least ? value : least), Infinity) : 0;
  return all.map((value) => value - origin);
}

test.each(Object.keys(TEXTBOOK).flatMap((metric) => [0, 0.3].map((missing) => [metric, missing])))(
  '%s distances, with %f missing, are those of the textbook across tiles, with ties and constant rows',
  async (metric, missing) => {
    const rows = randomRows(270, 7, missing).map((row, at) =>
      at % 50 === 3
        ? row.map((value) => (Number.isNaN(value) ? NaN : 0.1))
        : at % 3
          ? row
          : row.map(Math.round),
    );
    const { values, backend } = await rowDistances(matrixOf(rows), { metric });
    expect(backend).toBe('cpu');
    expect(largestError(values, textbook(rows, metric), 1)).toBeLessThan(1e-10);
  },
);

// R 4: dist(x, method) and 1 - cor(t(x), use = "pairwise", method), in the order of our triangle.
test.each([
  ['euclidean', [5.36190264738, 13.69306393763, 14.66287829862, 6.32455532034, 7.90569415042, 8.21583836258]],
  ['manhattan', [11.25, 25, 31.6666666667, 12, 15, 15]],
  [
    'pearson',
    [0.287611242618, 1.803904711523, 1.987829161147, 0.407072938718, 1.198132981306, 1.239892106042],
  ],
  ['spearman', [0.262135212627, 1.948683298051, 1.866025403784, 0.589608659166, 1.105409255339, 1.5]],
])('%s distances with missing values are those of R', async (metric, expected) => {
  const rows = [
    [1, 2, 3, 4, 10],
    [2, NaN, 1, 7, 7],
    [NaN, 5, 5, 0, -1],
    [3, 1, 4, 1, 5],
  ];
  expect(largestError((await rowDistances(matrixOf(rows), { metric })).values, expected)).toBeLessThan(1e-10);
});

test.each([1e-120, 1, 1e120])('near rows keep their digits beside far ones, in units of %d', async (unit) => {
  const rows = [
    [0, 0],
    [0, 1],
    [1, 1],
    [0, 1],
    [1e9, 1e9],
    [1e9 + 3, 1e9 + 4],
  ].map((row) => row.map((value) => value * unit));
  expect(largestError((await rowDistances(matrixOf(rows))).values, textbook(rows, 'euclidean'))).toBeLessThan(
    1e-12,
  );
});

test('the threads change nothing, and a GPU that is not there gives way to the CPU', async () => {
  const [matrix, task] = [matrixOf(randomRows(300, 20, 0.05)), listening()];
  expect(await rowDistances(matrix, { backend: 'gpu' }, { ...task, threads: 3 })).toEqual(
    await rowDistances(matrix, {}, { threads: 1 }),
  );
  expect(task.warnings).toEqual(['That GPU is not to be had here, so the CPU is used.']);
});
