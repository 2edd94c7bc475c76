import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cwd, egps } from './testing/folder.ts';

const FILES = {
  'm.csv': 'gene,s1,s2\nx,0,0\nz,9,12\n=y,3,4\n',
  's.tsv': 'sample\tgroup\ns1\tcase\ns2\tcontrol\n',
  'r.nwk': '((z,x),w);',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);

test.each([
  ['', '((x:5,=y:5):7.5,z:12.5);\n'],
  ['--linkage complete --order ladder', '(z:15,(x:5,=y:5):10);\n'],
  ['--merges --metric manhattan --linkage single', 'left\tright\theight\tsize\n-1\t-3\t7\t2\n1\t-2\t14\t3\n'],
  ['--k 2', "id\tcluster\nx\t1\nz\t2\n'=y\t1\n"],
  ['--kmeans 2 --seed 4', "id\tcluster\nx\t1\nz\t2\n'=y\t1\n"],
  ['--axis columns --top 1', '(s1:3,s2:3);\n'],
])('egps cluster %s', (flags, expected) => {
  expect(egps(`cluster m.csv ${flags}`)).toMatchObject({ status: 0, stdout: expected });
});

test.each([
  ['cluster m.csv --k 2 --merges', 2, 'only one of'],
  ['cluster m.csv --k 4', 2, 'more than the 3 rows'],
  ['cluster m.csv --by columns', 2, '--axis columns'],
  ['cluster a.fa', 1, 'a matrix is needed'],
  ['draw m.csv --cluster none --k 2', 2, 'needs the rows clustered'],
  ['draw m.csv --metadata s.tsv --strip age', 2, 'There are "group"'],
  ['draw a.nwk --top 2', 2, 'no heat map'],
  ['draw m.csv --metadata pops.tsv', 1, 'pops.tsv: the table names no row or column'],
])('egps %s is refused', (line, status, message) => {
  expect(egps(line)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test('egps draw annotates a heat map, takes a tree, and lists what does not match', () => {
  const { stdout, stderr } = egps('draw m.csv --metadata s.tsv --row-tree r.nwk --transform z-score');
  expect([...stdout.matchAll(/>([^<>]+)<\/text>/g)].map(([, text]) => text).join(' ')).toMatch(
    /^z x =y s1 s2 group Row z-score .* group case control$/,
  );
  expect(stderr).toMatch(/"x".*\n.*"w".*\n.*"=y"/);
});

test('a matrix goes through .eheatmap unchanged, and very many cells make a PDF', () => {
  expect(egps('convert m.csv -o m.eheatmap').status).toBe(0);
  expect(egps('convert m.eheatmap --to tsv').stdout).toBe("id\ts1\ts2\nx\t0\t0\nz\t9\t12\n'=y\t3\t4\n");
  const many = `id,a,b\n${Array.from({ length: 900 }, (_, row) => `g${row},${row},${row % 9}\n`).join('')}`;
  expect(egps('draw - -o m.pdf', many).status).toBe(0);
  expect(readFileSync(join(cwd, 'm.pdf'), 'latin1')).toContain('/Subtype /Image');
});
