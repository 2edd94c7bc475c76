import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeDistanceMatrix } from '../phylip/write.ts';
import { formatNumber } from './number.ts';
import { writeTable } from './write.ts';

test('numbers keep ten significant digits at any size', async () => {
  expect([1 / 3, -2e-7 / 3, 250_000_001, 0.1 + 0.2, -0, NaN].map(formatNumber)).toEqual([
    '0.3333333333',
    '-6.666666667e-8',
    '250000001',
    '0.3',
    '0',
    'NA',
  ]);
  await fc.assert(
    fc.property(fc.double({ min: 1e-40, max: 1e40, noNaN: true }), (value) => {
      expect(Math.abs(Number(formatNumber(value)) / value - 1)).toBeLessThan(5.1e-10);
    }),
  );
});

test('text stays text in a spreadsheet', () => {
  const columns = [
    { name: 'a"b', values: ['=1+1', 'chr1'] },
    { name: 'x', values: Float64Array.of(-1.5, NaN) },
  ];
  expect([...writeTable(columns)].join('')).toBe('"a""b"\tx\n\'=1+1\t-1.5\nchr1\tNA\n');
});

test('a matrix is square, with names in full', () => {
  const matrix = { names: ['a long name here', 'b', 'c'], values: Float64Array.of(0.1, 0.2, NaN) };
  expect([...writeDistanceMatrix(matrix)].join('')).toBe(
    '3\na long name here\t0\t0.1\t0.2\nb\t0.1\t0\tNA\nc\t0.2\tNA\t0\n',
  );
});
