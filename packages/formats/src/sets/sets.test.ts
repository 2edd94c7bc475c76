import { expect, test } from 'vitest';
import { memorySource } from '../source/blob-source.ts';
import { parseSet, readSets } from './read.ts';
import { memberText, writeMembers } from './sets.ts';

async function read(files, options = {}) {
  const warnings = [];
  const sources = Object.entries(typeof files === 'string' ? { 'f.txt': files } : files).map(([name, text]) =>
    memorySource(text, name),
  );
  const sets = await readSets(sources, options, { onWarning: (warning) => warnings.push(warning) });
  return {
    sets: sets.map(({ name, members }) => `${name}=${members.map(memberText).join('|')}`).join(' '),
    warnings: warnings.join('\n'),
  };
}

test.each([
  ['bare returns', 'a\rb\rc\r'],
  ['a mark, blanks and comments', '\ufeff# mine\r\n a \r\n\r\nb\u00a0\r\n"c"'],
  ['a heading', 'Gene symbol\na\nb\nc\n'],
  ["R's row numbers", '"","x"\n"1","a"\n"2","b"\n"3","c"\n'],
  ['further columns', 'hit,fold,p\na,1.5,0.1\nb,2,0.2\nc,3,0.3\n'],
  ['one line', 'a, b, c'],
  ['one line with spaces', 'a b c'],
  ['repeats', 'a\nb\na\nc\n'],
])('a list with %s', async (_, text) => {
  expect(
    (await read({ 'in/x.txt': text, 'y.list.txt': '(+)-catechin\nHomo sapiens\n1,2-diol\n' })).sets,
  ).toBe('x=a|b|c y.list=(+)-catechin|Homo sapiens|1,2-diol');
});

test('files of one name are told apart by their folders, and an empty file is an empty set', async () => {
  expect(await read({ 'r/a/up.txt': 'x\n', 'r/b/up.txt': '' })).toEqual({
    sets: 'a/up=x b/up=',
    warnings: 'The set "b/up" is empty.',
  });
});

test.each([
  [
    'tabs and short columns',
    'a\tb\tc\nd\t\te\nf\n',
    'Set 1=a|d|f Set 2=b Set 3=c|e',
    /3 sets in columns, with members, not names/,
  ],
  ['commas', 'a,b\nc,a\n,d\n', 'Set 1=a|c Set 2=b|a|d', /2 sets in columns/],
  ['single spaces', 'a b c\nd a e\nf  g\n', 'Set 1=a|d|f Set 2=b|a Set 3=c|e|g', /columns/],
  ['names and padding', 'Liver;Lung\nTP53;MYC1\nRB1;NA\n', 'Liver=TP53|RB1 Lung=MYC1', /with their names/],
  ['numbers', '7157\t672\n1956\t7157\n4609\t\n', 'Set 1=7157|1956|4609 Set 2=672|7157', /columns/],
  [
    'regions',
    'chr1\t1\t100\tchr2\t3\t300\n\t\t\tchr1\t50\t60\n',
    'Set 1=chr1:2-100 Set 2=chr2:4-300|chr1:51-60',
    /2 sets/,
  ],
  ['a line a set', 'A\tx\ty\nB\ty\tz\tw\n', 'A=x|y B=y|z|w', /one on each line/],
  [
    'lines of regions',
    'A\tchr1,100,201\tchr2,5,9\nB\tchr1,150,160\n',
    'A=chr1:101-201|chr2:6-9 B=chr1:151-160',
    /one on each line/,
  ],
  ['0 and 1', 'id,A,B\nx,1,0\ny,1,1\nz,0,0\n', 'A=x|y B=y', /^$/],
  ["R's TRUE and FALSE", '"A" "B"\n"x" TRUE FALSE\n"y" TRUE TRUE\n', 'A=x|y B=y', /^$/],
  ['0 and 1 with no names', 'A\tB\n1\t0\n1\t1\n', 'A=1|2 B=2', /^$/],
  [
    '0 and 1 among other columns',
    'film;year;A;B\nx;1995;1;0\ny;1996;NA;1\n',
    'A=x B=y',
    /left out: "year"[^]*count as 0/,
  ],
  [
    'grouped thousands',
    'chr1\t1,000\t2,500\nchr2\t1 500 000\t1 600 000\n',
    'f=chr1:1001-2500|chr2:1500001-1600000',
    /^$/,
  ],
  [
    '0 and 1 as exponents, under a title',
    'Mine,today\nid,A,B,C\nx,1.00E+00,0.00E+00,1\n',
    'A=x B= C=x',
    /"B" is empty/,
  ],
  ['BED', 'track name=x\nchr1\t0\t10\tp1\t5\t+\nchr1\t10\t20\tp2\t5\t-\n', 'f=chr1:1-10|chr1:11-20', /^$/],
])('one file with %s', async (_, text, sets, warnings) => {
  expect(await read(text)).toEqual({ sets, warnings: expect.stringMatching(warnings) });
});

test('options settle what is ambiguous, and nothing is then assumed', async () => {
  const text = 'a\tb\nc\td\n';
  expect(await read(text, { layout: 'rows' })).toEqual({ sets: 'a=b c=d', warnings: '' });
  expect(await read(text, { layout: 'columns', header: 'yes' })).toEqual({ sets: 'a=c b=d', warnings: '' });
  expect((await read('chr1:1-5\nchr1:3-9\n', { members: 'text' })).sets).toBe('f=chr1:1-5|chr1:3-9');
  expect((await read({ 'p.gmt': 'A\thttp://x\tg1\tg2\nB\t\tg2\n' })).sets).toBe('A=g1|g2 B=g2');
});

test('dates that were genes are kept, with a warning, and repeats are counted', async () => {
  const { sets, warnings } = await read('TP53\n1-Mar\nRB1\nRB1\n');
  expect(sets).toBe('f=TP53|1-Mar|RB1');
  expect(warnings).toMatch(/4 entries, of which 3 differ[^]*look like dates: "1-Mar"/);
});

test.each([
  ['id,A,B\nx,1,0\ny,z,1,1\nw,0,1\nv,1,1\n', /line 3: the line has 4 fields, but the heading has 3/],
  ['id,A,B\nx,1,0\ny,1\nw,0,1\n', /line 3: the line has 2 fields/],
  ['id,A,B\nx,1,0\ny,2,1\nz,0,1\n', /line 3: "2" in the column "A" is neither 0 nor 1/],
  ['a,b\nc,a\nd,e,f\n', /line 3: the line has 3 fields, but line 1 has 2/],
  ['chr1\t1\t5\nchr1\t9\t7\nchr1\t1\t8\n', /line 2: the region "chr1 9 7" ends before it starts/],
  ['chr1\t1\t5\nchr1\tx\t7\nchr1\t1\t8\n', /line 2: expected a contig, a start and an end/],
  ['gene,s1,s2\na,1.5,2.5\nb,0.1,3.2\n', /a table of measurements/],
  ['>a\nACGT\n', /it is a FASTA file/],
  ['# nothing\n', /f.txt: there are no members/],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('pasted regions may be written in three ways, and what is written is read back', () => {
  const { members } = parseSet('x', 'chr1 100 200\nchr2:1,001-2,000\nchr3\t0\t1\n');
  expect(members.map(memberText)).toEqual(['chr1:101-200', 'chr2:1001-2000', 'chr3:1-1']);
  for (const own of [members, ['=1+1', 'a "b"', 'c d'], ['a, b', 'c; d'], ['Homo sapiens']])
    expect(parseSet('x', writeMembers(own)).members).toEqual(own);
});
