import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { detectFormat } from '../detect.ts';
import { memorySource } from '../source/blob-source.ts';
import { writeEheatmap, writeMatrix } from './eheatmap.ts';
import { readMatrix } from './read.ts';

async function read(content) {
  const warnings = [];
  const matrix = await readMatrix(memorySource(content, 'm.txt'), {
    onWarning: (warning) => warnings.push(warning),
  });
  return { ...matrix, warnings };
}

const PLAIN = {
  rowNames: ['a', 'b c'],
  columnNames: ['01', 's2'],
  values: Float64Array.of(1.5, NaN, -2000, 0),
};

test.each([
  ['tabs', 'gene\t01\ts2\na\t1.5\t\nb c\t-2000\t0\n', 'matrix'],
  ['commas and quotes', '"","01","s2"\r\n"a",1.5,NA\r\n"b c",-2e3,0\r\n', 'matrix'],
  [
    'semicolons and decimal commas, under a title',
    'Table 1;;\n;;\nGen;01;s2\na;1,5;#N/A\nb c;−2.000,0;0\n',
    'matrix',
  ],
  ["R's table, with no corner", '"01" "s2"\n"a" 1.5 NA\n"b c" -2000 0\n', 'matrix'],
  ['a heading that is a comment', '# made by hand\n#gene\t01\ts2\na\t1.5\tnan\nb c\t-2000\t0', 'matrix'],
  ['thousands marked by points', 'gene;01;s2\na;1,5;\nb c;-2.000;0\n', 'matrix'],
  ['a break in a name, and a row of no units', 'gene,01,s2\n,-,-\na,1.5,\n"b\nc",-2000,0\n', 'matrix'],
  ['the names last', '01,s2,gene\n1.5,NA,a\n-2000,0,b c\n', 'matrix'],
  ['GCT 1.2', '#1.2\n2\t2\nName\tDescription\t01\ts2\na\t7\t1.5\t\nb c\t8\t-2000\t0\n', 'gct'],
  ['GCT 1.3', '#1.3\n2\t2\t0\t1\nid\t01\ts2\ndose\t5\t10\na\t1.5\tNaN\nb c\t-2000\t0\n', 'gct'],
  [
    'GEO',
    '!Series_title\t"x"\n!series_matrix_table_begin\n"ID_REF"\t"01"\t"s2"\n"a"\t1.5\tnull\n"b c"\t-2000\t0\n!series_matrix_table_end\n',
    'geo',
  ],
  ['xlsx', readFileSync(new URL('fixtures/plain.xlsx', import.meta.url)), 'matrix'],
])('%s', async (_, content, format) => {
  expect(await read(content)).toMatchObject({ ...PLAIN, warnings: [] });
  expect((await detectFormat(memorySource(content))).format).toBe(format);
});

test('text beside and above the numbers, and what GEO says of its samples, are annotations', async () => {
  expect(await read('id,symbol,x,y\nsex,,M,F\n1,TP53,1,2\n2,MYC,3,4\n')).toMatchObject({
    rowNames: ['1', '2'],
    rowAnnotations: [{ name: 'symbol', values: ['TP53', 'MYC'] }],
    columnAnnotations: [{ name: 'sex', values: ['M', 'F'] }],
  });
  const geo =
    '!Sample_characteristics_ch1\t"age: 5"\t"sex: F"\n!Sample_characteristics_ch1\t"sex: M"\t""\nID_REF\tx\ty\na\t1\t2\n!series_matrix_table_end\n';
  expect((await read(geo)).columnAnnotations).toEqual([
    { name: 'age', values: ['5', ''] },
    { name: 'sex', values: ['M', 'F'] },
  ]);
});

test.each([
  ['x,y\n1.5,2\n3,4\n', ['1', '2'], 'seems to have no names'],
  ['gene,x,y\n#N/A,1,2\nTotal,1,2\n', ['#N/A', 'Total'], 'ends with a row "Total"'],
])('%j is read, with a warning', async (text, rowNames, warning) => {
  expect(await read(text)).toMatchObject({
    rowNames,
    columnNames: ['x', 'y'],
    warnings: [expect.stringContaining(warning)],
  });
});

test('genes that became dates and names that repeat are kept by their places, with warnings', async () => {
  const { rowNames, values, warnings } = await read(
    'gene,x,y\n1-Mar,1,2\nMYC,3,4\n1-Mar,5,6\nTP53,7,8\nEGFR,9,9\n',
  );
  expect([rowNames[2], values[0], values[4]]).toEqual(['1-Mar', 1, 5]);
  expect(warnings).toEqual([
    expect.stringContaining('look like dates: "1-Mar"'),
    expect.stringContaining('repeats 1 row name: "1-Mar"'),
  ]);
});

test.each([
  [
    'gene,about,x,y\na,kinase,1,2\nb,receptor, type 2,3,4\n',
    /line 3: the line has 5 fields, but the heading has 4.*quotes/,
  ],
  ['gene,x,y\na,1,2\nb,3\nc,5,6\n', /line 3: the line has 2 fields/],
  ['gene,x,y\na,1,2\nb,3,high\nc,5,6\n', /line 3: "high" in the column "y" is not a finite number/],
  ['gene,x,y\na,1,-Inf\nb,3,4\nc,5,6\n', /line 2: "-Inf"/],
  ['gene\tx\ty\na\t1,500\t2\n', /either of two numbers/],
  ['gene,x,y\n', /no rows/],
  ['>a\nACGT\n', /FASTA file, but a matrix is needed/],
  ['!Series_title\t"x"\nID_REF\tx\ty\na\t1\t2\n', /no end line.*cut short/],
  [
    '##fileformat=eGPS heatmap\nid,x,y\na,1,2\n###\n$display:colAnnotation:input=T#123\n',
    /line 5.*3 characters, but the matrix has 2 columns/,
  ],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('what is written reads back, and no name is a formula', async () => {
  const columnAnnotations = [{ name: 'kind', values: ['', 'b'], colors: [['b', '#0a00ff']] }];
  const matrix = {
    rowNames: ['=SUM(1)', '#2', 'say "x"'],
    columnNames: ['@a', 'b,c'],
    values: Float64Array.of(0.1 + 0.2, NaN, 1e-300, 2, 3, 4),
  };
  const text = [...writeMatrix(matrix)].join('');
  expect(text).not.toMatch(/(^|\t)[=@]/m);
  expect(await read(text)).toMatchObject(matrix);
  const whole = { ...matrix, columnAnnotations, parameters: [['gapSize', '3']] };
  expect(await read([...writeEheatmap(whole)].join(''))).toMatchObject(whole);
});

test.each([
  ['chr1\t0\t100\nchr2\t5\t50\n', 'bed'],
  ['chrom\tstart\tend\nchr1\t0\t100\nchr2\t5\t50\nchr3\t5\t50\n', 'bed'],
  ['gene\tx\ty\na\t0\t100\nb\t5\t50\nc\t5\t50\n', 'matrix'],
  ['sample\tpop\tage\na\tX\t3\nb\tX\t5\n', 'population-table'],
])('%j is told apart as %s', async (text, format) => {
  expect((await detectFormat(memorySource(text))).format).toBe(format);
});
