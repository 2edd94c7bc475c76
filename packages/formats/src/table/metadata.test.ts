import { expect, test } from 'vitest';
import { memorySource } from '../source/blob-source.ts';
import { decimalMarkIn, numberIn } from './cells.ts';
import { readMetadata } from './metadata.ts';

const read = (text) => readMetadata(memorySource(text, 't.csv'), ['a_1', 'b']);

test.each([
  'name\thost\tn\na 1\tcat\t1\nb\t\t2\n',
  '\ufeffname;host;n\r\na 1;cat;1\r\n;;\r\nb;;2',
  'My samples\n\n"name","host","n"\n"a 1","cat",1\nb,,2\n',
  'My samples,2020,\nname,host,n\na 1,cat,1\nb,,2\n',
  '#name\thost\tn\na 1\tcat\t1\nb\t\t2\n',
  '#tip\thost\tn\na 1\tcat\t1\nb\t\t2\n',
  'host,name,n\ncat,a 1,1\n,b,2\n',
  'host\tn\na 1\tcat\t1\nb\t\t2\n',
])('%j is read', async (text) => {
  const { columns, rows } = await read(text);
  expect([columns.slice(1), rows]).toEqual([
    ['host', 'n'],
    [
      ['a 1', 'cat', '1'],
      ['b', '', '2'],
    ],
  ]);
});

test('a table needs no heading, and headings are made distinct', async () => {
  expect(await read('b new\n')).toEqual({ columns: ['Column 1', 'Column 2'], rows: [['b', 'new']] });
  expect((await read('id,x,x,\nb,1,2\n')).columns).toEqual(['id', 'x', 'x (2)']);
});

test.each([
  ['name,note\na_1,x\nb,one, two\n', 't.csv, line 3: the line has 3 fields, but the heading has 2'],
  ['name,note\na_1,"two\r\nlines"\nb,one, two\n', 'line 4: the line has 3'],
  ['a\nb\n', 'not a table of two columns'],
  ['name,note\n', 'a heading but no rows'],
  ['>a\nACGT\n', 'it is a FASTA file'],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  [
    ['1,234.5', '1,500', '2,000,000'],
    [1234.5, 1500, 2e6],
  ],
  [
    ['1.234,5', '1,500', '1 234,5', '−0,5'],
    [1234.5, 1.5, 1234.5, -0.5],
  ],
  [
    ['1,500', '7', '６１．５', '#DIV/0!', '3-'],
    [undefined, 7, 61.5, NaN, undefined],
  ],
])('the cells %j are the numbers %j', (cells, numbers) => {
  expect(cells.map((cell) => numberIn(cell, decimalMarkIn(cells)))).toEqual(numbers);
});

test('text among numbers is warned of', async () => {
  const warnings = [];
  await readMetadata(memorySource('id,n\na,1\nb,about 2\nc,3\n', 't.csv'), ['a'], {
    onWarning: (warning) => warnings.push(warning),
  });
  expect(warnings).toEqual([
    't.csv, line 3: "about 2" is not plainly a number, so the column "n" is taken as text.',
  ]);
});
