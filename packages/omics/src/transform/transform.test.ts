import { expect, test } from 'vitest';
import { largestError, listening, matrixOf } from '../testing/matrices.ts';
import { boxCoxPower } from './box-cox.ts';
import { transformMatrix } from './transform.ts';

const rows = [
  [1, 3, NaN, 5],
  [0.1, 0.1, 0.1, 0.1],
  [-2, 0, 0, 6],
];

test.each([
  [
    { transform: 'z-score' },
    [-1, 0, NaN, 1, 0, 0, 0, 0, ...[-3, -1, -1, 5].map((value) => value / Math.sqrt(12))],
    'set to zero: 1 row ("r1")',
  ],
  [{ transform: 'min-max' }, [0, 0.5, NaN, 1, 0, 0, 0, 0, 0, 0.25, 0.25, 1], 'set to zero: 1 row'],
  [{ transform: 'min-max', by: 'columns' }, [1, 1, NaN, 4.9 / 5.9, 0.7, 1 / 30, 1, 0, 0, 0, 0, 1]],
  [{ log: 2, top: 2 }, [1, 2, NaN, Math.log2(6), NaN, 0, 0, Math.log2(7)], 'missing: 1 value'],
  [{ log: 'e', logShift: 'none', top: 1 }, [0, Math.log(3), NaN, Math.log(5)], 'missing: 3 values'],
  [{ log: 12, logShift: 'minimum', top: 1 }, [1, 3, 3, 9].map((value) => Math.log(value) / Math.log(12))],
  [{ transpose: true, top: 2 }, [3, 0.1, 0, 5, 0.1, 6]],
])('%j', (options, expected, warning) => {
  const [matrix, task] = [matrixOf(rows), listening()];
  expect(largestError(transformMatrix(matrix, options, task).values, expected, 1)).toBeLessThan(1e-14);
  expect(task.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  expect(matrix).toEqual(matrixOf(rows));
});

test('names and annotations follow their rows', () => {
  const matrix = { ...matrixOf(rows), columnAnnotations: [{ name: 'time', values: ['a', 'b', 'c', 'd'] }] };
  expect(transformMatrix(matrix, { transpose: true, top: 2 })).toMatchObject({
    rowNames: ['c1', 'c3'],
    rows: Int32Array.of(1, 3),
    rowAnnotations: [{ values: ['b', 'd'] }],
  });
});

// The least of R's ks.test statistics against the fitted normal.
test.each([
  [[1, 2, 4, 8, 16, 32, 64], 0],
  [[0.8, 1.1, 1.3, 2.9, 9.5, 1.7, 4.2], -0.5],
  [[3, 9, 10, 10.5, 11, 8, 6.5], 2],
])('Box-Cox takes %j to the power %d, in any unit', (values, power) => {
  const expected = values.map((value) => (power ? (value ** power - 1) / power : Math.log(value)));
  const task = listening();
  const { values: found } = transformMatrix(
    matrixOf([values, values.with(0, 0)]),
    { transform: 'box-cox' },
    task,
  );
  expect(largestError(found, [...expected, ...values.with(0, 0)], 1)).toBeLessThan(1e-13);
  expect(task.warnings).toEqual(['Box-Cox needs positive values, and leaves 1 row ("r1") unchanged.']);
  expect(boxCoxPower(Float64Array.from(values, (value) => 1e12 * value))).toBe(power);
});

test.each([1, 0.5, 'x'])('a logarithm cannot have the base %s', (log) => {
  expect(() => transformMatrix(matrixOf(rows), { log })).toThrow('log cannot be');
});
