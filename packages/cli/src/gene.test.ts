import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cwd, egps } from './testing/folder.ts';

const rows = { a: 'ATGGCTAAATAA', b: 'ATGGCAAAATAA', c: 'ATGGCATAATAA' };
writeFileSync(
  join(cwd, 'g.maf'),
  `a score=0\n${Object.entries(rows)
    .map(([name, text]) => `s ${name}.chr1 0 12 + 99 ${text}\n`)
    .join('')}`,
);
const GTF = 'chr1\tx\tCDS\t1\t12\t.\t+\t0\tgene_id "G"; transcript_id "T";\n';
writeFileSync(join(cwd, 'g.gtf'), GTF);
const gene = (line, input?) => egps(`gene --maf g.maf ${line}`, input);

test('a gene gives an alignment, distances, a tree or a link', () => {
  const { stdout, stderr } = gene('G --gtf g.gtf --part fourfold --as alignment');
  expect([stdout, stderr]).toEqual([
    '>a\nT\n>b\nA\n>c\nA\n',
    expect.stringContaining('Early stops in c (codon 3)'),
  ]);
  expect(JSON.parse(gene('G --gtf - --as distance --model count --json', GTF).stdout).distances[0]).toEqual([
    0, 1, 2,
  ]);
  expect(gene('chr1:1-12 --model count').stdout).toMatch(/^\((?=.*a:1\b)(?=.*b:0\b)(?=.*c:1\b).*\);\n$/);
  expect(gene('G --gtf g.gtf --as link --browser ensembl').stdout).toBe(
    'https://www.ensembl.org/Homo_sapiens/Location/View?r=1:1-12\n',
  );
});

test.each([
  ['H --gtf g.gtf', 1, 'g.gtf: it has no gene "H"'],
  ['G --gtf g.maf', 1, 'it is a MAF file, but a GTF or GFF3 file is needed'],
  ['G', 2, 'give a GTF or GFF3'],
  ['chr1:1-12 --part cds', 2, 'A region has no transcripts or parts'],
  ['chr1:1-12 --species a,b', 2, '--keep'],
])('%s is refused', (line, status, message) => {
  expect(gene(line)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});
