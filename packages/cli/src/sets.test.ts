import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cwd, egps } from './testing/folder.ts';

writeFileSync(join(cwd, 'up.txt'), 'a\nc\nx\n');
writeFileSync(join(cwd, 'b.bed'), '1\t50\t120\n');
const SAVED = join(import.meta.dirname, '../../figures/src/saved/fixtures/venn-1.egps.json');

test('sets counts names, merged regions and bases', () => {
  const { stdout, stderr } = egps('sets a.txt b.txt up.txt');
  expect(stdout).toBe('sets\tcount\na\t1\nb\t1\nup\t1\na&up\t1\nb&up\t1\n');
  expect(stderr).toMatch(/Counts are exclusive.*5 members/);
  expect(egps('sets a.bed b.bed').stdout).toBe('sets\tcount\na&b\t1\n');
  expect(JSON.parse(egps('sets a.bed b.bed --count bases --json').stdout)).toMatchObject({
    sets: ['a', 'b', 'a&b'],
    count: [50, 20, 50],
    union: 120,
  });
});

test('a table on standard input says what was assumed', () => {
  const { stdout, stderr } = egps('sets -', 'a,b\nb,c\n');
  expect(stdout).toBe('sets\tcount\nSet 1\t1\nSet 2\t1\nSet 1&Set 2\t1\n');
  expect(stderr).toMatch(/warning: .* 2 sets in columns/);
});

test('draw takes files or a saved view', () => {
  expect(egps('draw a.txt --set up.txt').stdout).toMatch(/Venn diagram of 2 sets with 4 members/);
  expect(egps(`draw ${SAVED}`).stdout).toMatch(/UpSet plot of 2 sets with 220 base pairs/);
  expect(egps(`draw ${SAVED} --diagram proportional --sets Liver,b,c`).stdout).toMatch(
    /proportional Venn diagram of 3 sets with 230/,
  );
});

test.each([
  ['sets a.txt a.bed', 1, /holds regions, but/],
  ['sets a.txt a.vcf.gz', 1, /it is a VCF/],
  ['sets a.txt b.txt --count bases', 2, /only for regions/],
  ['sets a.txt b.txt --in c', 2, /no set "c". There are "a", "b"/],
  ['draw a.nwk --ring', 2, /no figure of sets/],
  [`draw ${SAVED} --set a.txt`, 2, /--set does not apply/],
])('%s fails', (line, status, message) => {
  expect(egps(line)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});
