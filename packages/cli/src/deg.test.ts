import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@egps/runtime';
import { expect, test } from 'vitest';
import { cwd, egps } from './testing/folder.ts';

const random = new Random(1);
const proteins = Array.from({ length: 700 }, (_, at) => {
  const level = 2 ** (14 + 2 * random.normal());
  return `p${at}\t${level * (at === 0 ? 16 : 2 ** (0.2 * random.normal()))}\t${level}\n`;
});
writeFileSync(
  join(cwd, 'm.rnaExp'),
  'ID\ta\tb\tc\td\n=g1\t1\t3\t8\t8\ng2\t0\t0\t5\t6\ng3\t2\t2\t2\t2\nzero\t0\t0\t0\t0\n',
);
writeFileSync(join(cwd, 'x.pro'), `#Gene\tA\tB\n${proteins.join('')}`);

test('deg writes its table, and says what it left out', () => {
  const { stdout, stderr } = egps('deg m.rnaExp --groups - --scale linear --test student', 'a\nb\n');
  // With two degrees of freedom, P is 1 − t / √(t² + 2).
  expect(stdout.split('\n').map((line) => line.split('\t').slice(0, 4).join(' '))).toEqual([
    'id log2fc statistic p',
    `'=g1 2 6 ${(1 - 6 / Math.sqrt(38)).toPrecision(10)}`,
    `g2 Infinity 11 ${Number((1 - 11 / Math.sqrt(123)).toPrecision(10))}`,
    'g3 0 NA NA',
    '',
  ]);
  expect(stderr).toContain('Rows left out: 1 with only zeros.');
});

test.each([
  ['deg m.rnaExp', 2, '--groups FILE'],
  ['deg m.rnaExp --groups typo.txt', 1, 'typo.txt, line 2'],
  ['deg a.vcf.gz --groups a.txt', 1, 'a matrix is needed here'],
  ['map m.rnaExp', 1, 'MAP learns the noise from many proteins'],
  ['map x.pro --central 0.1 --window 20', 2, 'fewer than 5 proteins'],
])('%s fails clearly', (line, status, message) => {
  const result = egps(line);
  expect([result.status, result.stdout]).toEqual([status, '']);
  expect(result.stderr).toContain(message);
});

test("deg's table is drawn as a volcano plot, and with its means as an MA plot", () => {
  const line = 'deg m.rnaExp --groups a.txt --scale linear --test student';
  const svg = egps('draw - --raw-p --label-names g2', egps(line).stdout).stdout;
  for (const text of ['>=g1<', '>g2<', 'Up (2)', '1 off the scale', '1 with NA']) expect(svg).toContain(text);
  expect(egps('draw - --plot ma', egps(line).stdout).stderr).toContain('--means');
  expect(egps('draw - --plot ma', egps(`${line} --means`).stdout).stdout).toContain('Mean expression');
});

test("map's table is drawn as an MA plot", () => {
  const { stdout } = egps('map x.pro --norm none');
  expect(stdout.split('\n')[0]).toBe('id\tA.norm\tB.norm\tm\ta\tz\tp\tp_adj');
  expect(egps('draw - --top-labels 1', `My proteins\n\n${stdout.replace('p_adj', 'P adj')}`).stdout).toMatch(
    /MA plot[^]*>p0</,
  );
  expect(egps('draw - --plot variance', stdout).status).toBe(2);
  expect(egps('draw -', stdout.replace(/\t[^\t]+\n$/, '\t1.5\n')).stderr).toContain(
    'line 701: "1.5" in the column p_adj is not a P value',
  );
});
