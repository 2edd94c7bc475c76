import { memorySource } from '@egps/formats';
import { Random } from '@egps/runtime';
import { describe, expect, test } from 'vitest';
import { degAnalysis } from './analysis.ts';
import { differentialExpression } from './differential-expression.ts';
import { fitPrior } from './moderated.ts';
import { tmmFactors } from './tmm.ts';

const LIST = 'a\nb\nc\n';
const PAIRS = 'sample\tgroup\tpair\nd\tT\t2\na\tC\t1\nb\tC\t2\nc\tC\t3\ne\tT\t3\nf\tT\t1\n';
const table = (...rows) =>
  ['ID a b c d e f', ...rows].map((row) => `${row.replaceAll(' ', '\t')}\n`).join('');
const USUAL = ['g1 1 2 6 4 8 12', 'g2 5.1 5.3 5.2 5.0 5.4 5.1', 'g3 7 7.5 7.2 9 9.1 9.6'];

async function run(matrix, groups, options = {}) {
  const warnings = [];
  const result = await degAnalysis.run(
    { matrix: memorySource(matrix, 'm.rnaExp'), groups: groups && memorySource(groups, 'groups.txt') },
    { scale: 'log2', ...options },
    { onWarning: (warning) => warnings.push(warning) },
  );
  return { ...result, warnings: warnings.join('\n'), notes: degAnalysis.notes(result).join('\n') };
}

function simulated(rows, columns, valueAt) {
  const names = (length) => Array.from({ length }, (_, at) => `n${at}`);
  const values = Float64Array.from({ length: rows * columns }, (_, at) =>
    valueAt(Math.floor(at / columns), at % columns),
  );
  return { rowNames: names(rows), columnNames: names(columns), values };
}
const THREES = { reference: { name: 'C', columns: [0, 1, 2] }, compared: { name: 'T', columns: [3, 4, 5] } };

describe('groups', () => {
  test.each([
    ["eGPS's list", LIST, {}, 5],
    ['a list with a heading', `sample\r\n${LIST}`, {}, 5],
    ['the first group named', 'd T\ne T\nf T\na C\nb C\nc C\n', {}, -5],
    ['a table whose first sample is not in the matrix', 'x,T\na,C\nb,C\nc,C\nd,T\ne,T\nf,T\n', {}, -5],
    ['a chosen reference', 'd,T\ne,T\nf,T\na,C\nb,C\nc,C\n', { reference: 'C' }, 5],
    ['the column called condition', 'id,sex,condition\na,m,C\nb,f,C\nc,m,C\nd,f,T\ne,m,T\nf,m,T\n', {}, 5],
    ['two of three groups', 'a,C\nb,C\nc,X\nd,X\ne,T\nf,T\n', { compare: 'T' }, 8.5],
    ['names of columns', undefined, { samples: ['C=a,b', 'T=d,e'] }, 4.5],
  ])('from %s', async (_, groups, options, change) => {
    expect((await run(table(...USUAL), groups, options)).log2FoldChange[0]).toBe(change);
  });

  test('pairs are matched by name, not by order', async () => {
    const { statistic, tested } = await run(table(...USUAL), PAIRS, { test: 'paired-t', reference: 'C' });
    expect(tested.columnNames.join('')).toBe('abcfde');
    // The differences are 11, 2 and 2.
    expect(statistic[0]).toBeCloseTo(5 / 3, 12);
  });

  test('the moderated t uses pairs unless it is told not to', async () => {
    expect((await run(table(...USUAL), PAIRS)).notes).toContain(', paired');
    expect((await run(table(...USUAL), PAIRS, { pairing: 'none' })).notes).toContain('unpaired');
  });

  test.each([
    ['a\nB\nc\n', {}, 'groups.txt, line 2: the matrix has no column of numbers called "B". It has "b".'],
    ['a\nb\nc\nd\ne\nf\n', {}, 'leaves none for the other group'],
    ['a,C\nb,C\nc,X\nd,X\ne,T\nf,T\n', {}, 'There are 3 groups'],
    ['a,C\nb,C\na,T\nd,T\n', {}, '"a" has two lines that differ'],
    [LIST, { test: 'signed-rank' }, 'needs pairs'],
    [PAIRS.replace('f\tT\t1', 'f\tT\t2'), { test: 'paired-t' }, '"2" has 2 samples in the group "T"'],
    [PAIRS, { reference: 'X' }, 'There is no group "X". There are "T", "C".'],
    ['a,C\nd,T\n', {}, '1 sample against 1 are too few'],
    [LIST, { test: 'voom' }, 'Voom is for counts'],
  ])('%j with %j is refused', async (groups, options, message) => {
    await expect(run(table(...USUAL), groups, options)).rejects.toThrow(message);
  });
});

test.each([
  ['linear', undefined, Math.log2(8 / 3)],
  ['linear', 'medians', 2],
  ['linear', 'difference', Math.log2((5 * 9 * 13) / (2 * 3 * 7)) / 3],
  ['log2', 'means', Math.log2((16 + 256 + 4096) / (2 + 4 + 64))],
  ['log2', 'medians', 6],
])('the fold change of %s values by %s', async (scale, foldChange, expected) => {
  expect((await run(table(...USUAL), LIST, { scale, foldChange })).log2FoldChange[0]).toBeCloseTo(
    expected,
    12,
  );
});

describe('pitfalls', () => {
  const counts = ['g1 100 120 90 300 310 280', 'g2 50 60 40 55 45 52'];

  test.each([
    [USUAL, 'linear', 'logged twice'],
    [counts, 'log2', 'look like read counts'],
    [USUAL, 'counts', 'look like logarithms'],
    [counts, undefined, 'taken as read counts'],
  ])('values that contradict the scale are warned of', async (rows, scale, warning) => {
    expect((await run(table(...rows), LIST, { scale, test: 'welch', minCount: 0 })).warnings).toContain(
      warning,
    );
  });

  test('values that suit the scale are not', async () => {
    expect((await run(table(...USUAL), LIST)).warnings).toBe('');
  });

  test('all 0 against all 5 is significant when moderated, and flagged when not', async () => {
    const matrix = table('step 0 0 0 5 5 5', ...USUAL);
    expect((await run(matrix, LIST)).p[0]).toBeLessThan(0.001);
    const { p, pAdjusted, warnings } = await run(matrix, LIST, { test: 'welch' });
    expect([p[0], pAdjusted[0]]).toEqual([NaN, NaN]);
    expect(warnings).toContain('1 row has no P value');
  });

  test('rows of zeros, with missing values or with low counts are left out and counted', async () => {
    const matrix = table(
      'none 0 0 0 0 0 0',
      'gap 1 NA 3 4 5 6',
      'low 10 10 9 0 0 0',
      'kept 10 10 10 0 0 0',
      ...counts,
    );
    const { ids, rows, notes } = await run(matrix, LIST, { scale: 'counts', test: 'moderated' });
    expect([ids, [...rows]]).toEqual([
      ['kept', 'g1', 'g2'],
      [3, 4, 5],
    ]);
    expect(notes).toContain(
      '1 with a missing value, 1 with only zeros, 1 without a count of 10 in 3 samples',
    );
  });

  test('dates and repeated names are warned of, and each row keeps its own result', async () => {
    const matrix = table('1-Mar 1 2 3 2 3 4', '1-Mar 1 2 3 5 6 7', ...USUAL);
    const { ids, log2FoldChange, warnings } = await run(matrix, LIST);
    expect([...ids.slice(0, 2), ...log2FoldChange.slice(0, 2)]).toEqual(['1-Mar', '1-Mar', 1, 4]);
    expect(warnings).toMatch(/look like dates[^]*repeats 1 row name/);
  });

  test('an unquoted comma is reported with its line and the counts of fields', async () => {
    const matrix = 'id,about,a,b,c,d\ng1,kinase,1,2,3,4\ng2,binds A, B,1,2,3,4\ng3,none,1,2,3,4\n';
    await expect(run(matrix, 'a\nb\n')).rejects.toThrow(
      'line 3: the line has 7 fields, but the heading has 6',
    );
  });
});

describe('on simulated data', () => {
  test('the prior is the one that the variances were drawn from', () => {
    const random = new Random(1);
    const scaled = (degrees) =>
      Array.from({ length: degrees }, () => random.normal() ** 2).reduce((a, b) => a + b) / degrees;
    const { degrees, variance } = fitPrior(
      Float64Array.from({ length: 40_000 }, () => (0.3 * scaled(4)) / scaled(6)),
      4,
    );
    expect(degrees).toBeCloseTo(6, 0);
    expect(variance).toBeCloseTo(0.3, 2);
  });

  test.each([
    ['moderated', false],
    ['moderated', true],
    ['voom', false],
    ['voom', true],
  ])('%s (paired: %s) holds its level where nothing changes', async (method, paired) => {
    const random = new Random(2);
    const log = (row, column) =>
      6 + (row % 7) + (paired ? Math.sin(row * (column % 3)) : 0) + 0.3 * random.normal();
    const matrix = simulated(
      6000,
      6,
      method === 'voom' ? (row, column) => Math.round((column + 1) * 2 ** log(row, column)) : log,
    );
    const { p } = await differentialExpression(matrix, { ...THREES, paired }, { test: method });
    expect(Math.abs(p.filter((own) => own < 0.05).length / p.length - 0.05)).toBeLessThan(0.01);
  });

  test('TMM undoes the reads that a few genes take from the rest', async () => {
    const counts = simulated(
      1000,
      2,
      (row, column) => (100 + row) * (column === 1 && row % 10 === 0 ? 11 : 1),
    );
    const { sizes, factors } = await tmmFactors(counts);
    expect(sizes[1] / sizes[0]).toBeGreaterThan(1.9);
    expect((sizes[1] * factors[1]) / (sizes[0] * factors[0])).toBeCloseTo(1, 9);
  });

  test('the work can be cancelled', async () => {
    const matrix = simulated(10, 6, (row, column) => row + Math.sin(column));
    await expect(
      differentialExpression(matrix, THREES, {}, { signal: AbortSignal.abort(new Error('stop')) }),
    ).rejects.toThrow('stop');
  });
});

test.each(['NA', 'n/a', '#N/A', 'NULL', '<NA>'])('a sample whose group is %s is in none', async (word) => {
  const groups = `sample,group\na,${word}\nb,+\nc,+\nd,-\ne,-\nf,-\n`;
  const annotated = table(`group ${word} + + - - -`, ...USUAL);
  // g1 has the means 4 and 8 without its first sample.
  expect((await run(table(...USUAL), groups)).log2FoldChange[0]).toBeCloseTo(4, 12);
  expect((await run(annotated, undefined, { groupColumn: 'group' })).log2FoldChange[0]).toBeCloseTo(4, 12);
});
