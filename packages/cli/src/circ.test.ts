import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { simulateCiri } from '@egps/omics/internal';
import { Random } from '@egps/runtime';
import { expect, test } from 'vitest';
import { cwd, egps } from './testing/folder.ts';

const circles = [9, 40, 60].map((reads, at) => ({
  contig: at === 2 ? '=c' : `c${at}`,
  isoforms: [
    {
      exons: [
        [1, 120],
        [301, 400],
      ],
      reads,
    },
  ],
}));
const { list, library } = simulateCiri(circles, new Random(1));
const files = { 'jav.gz': gzipSync(list), lib: library, few: '0:\t44,284\t143,383\t218\n' };
for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

test('a row an isoform, for the circRNAs that the filters keep', () => {
  expect(egps('circ jav.gz --library lib').stdout).toBe(
    "circrna\tlength\treads\tstate\texons\nc1:1|400\t220\t40\tFull\t1-120,301-400\n'=c:1|400\t220\t60\tFull\t1-120,301-400\n",
  );
  const report = JSON.parse(
    egps('circ - --library lib --min-reads 1 --max-reads 59 --top-rank 60 --json', list).stdout,
  );
  expect(report).toMatchObject({
    total: 3,
    circRnas: [{ id: 'c1:1|400', isoforms: [{ length: 220, reads: 40 }] }],
  });
});

test('a page is drawn, with rings if there is a library', () => {
  const { stdout, stderr } = egps('draw jav.gz --panels 1 --page 2');
  expect(stdout.match(/>\S+:1\|400</g)).toEqual(['>c1:1|400<']);
  expect(stderr).toMatch(/rings need insert lengths/);
  expect(egps('draw jav.gz --library lib --region c0 --min-reads 1').stdout).toContain('9 reads (100%)');
});

test.each([
  ['circ jav.gz', 2, /with --library/],
  ['circ jav.gz --library few', 1, /few: it has no insert lengths.*fewer than 2,000/],
  ['circ lib --library lib', 1, /lib: it is CIRI-AS's library file/],
  ['circ a.fa --library lib', 1, /a.fa: it is a FASTA file/],
  ['circ jav.gz --library lib --region c:9-1', 2, /ends before it starts/],
  ['draw jav.gz --page 2', 2, /no page 2: the filters keep 2 circRNAs, on 1 page/],
  ['draw a.nwk --panels 2', 2, /no list of circRNAs/],
])('%s is refused', (line, status, message) => {
  expect(egps(line)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});
