import { memorySource, writeTable } from '@egps/formats';
import { expect, test } from 'vitest';
import { findOutliers, windowsAsBed } from './outliers.ts';
import { readScanTable } from './read.ts';
import { scanColumns } from './table.ts';

const TABLE = `chrom start end length variants pi_A_1 pi_B fst_wc_A_1_B fu_li_d_star_B pi_B_rank
1 1 10 10 2 0.5 0.25 NA -1 0.5
1 11 20 10 0 1e-7 0.75 -0.1 NA 1
`.replaceAll(' ', '\t');

test('a table is read back, also as a spreadsheet saves it', async () => {
  for (const text of [
    `${TABLE}Total\t12\t30\t20\t2\t1\t1\t1\t1\t1\n`,
    TABLE,
    TABLE.replaceAll('\t', ',').replaceAll('\n', '\r\n'),
    TABLE.replaceAll('\t', ';').replaceAll('.', ','),
  ]) {
    const table = await readScanTable(memorySource(text));
    expect([...writeTable(scanColumns(table))].join('')).toBe(TABLE);
    expect(table.series.slice(2)).toMatchObject([
      { statistic: 'fst_wc', populations: ['A_1', 'B'] },
      { statistic: 'fu_li_d_star', populations: ['B'] },
    ]);
  }
});

test.each([
  [TABLE.replace('0.75', 'x'), 'line 3: pi_B is "x", not a plain number'],
  [TABLE.replace('1\t1\t10', '1\t21\t30'), 'line 3: the window "1:11-20" is out of order'],
])('a faulty table is refused (%#)', (text, message) =>
  expect(readScanTable(memorySource(text))).rejects.toThrow(message),
);

test('outliers are a share of the windows with a value, with their ties, and go to BED from 0', async () => {
  const values = Float64Array.of(5, NaN, 1, 9, 5, 2);
  expect(findOutliers(values, { tail: 'top', percent: 40 })).toEqual({ threshold: 5, windows: [0, 3, 4] });
  expect(findOutliers(values, { tail: 'bottom', percent: 1 })).toEqual({ threshold: 1, windows: [2] });
  const table = await readScanTable(memorySource(TABLE));
  expect([...windowsAsBed(table, table.series[1], [1])]).toEqual(['1\t10\t20\tpi_B=0.75\n']);
});
