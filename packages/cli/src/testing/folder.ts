// The built command, in a folder of small files.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bgzip } from '@egps/tooling/bgzip';
import { afterAll } from 'vitest';

// EGPS_NODE runs the command on another Node than the tests: CI gives it the system's Node 20.
export const node = process.env.EGPS_NODE ?? process.execPath;
const script = join(import.meta.dirname, '../../dist/egps.js');
export const cwd = mkdtempSync(join(tmpdir(), 'egps-'));
afterAll(() => rmSync(cwd, { recursive: true }));

export const words = (line) => [script, ...line.split(' ').filter(Boolean)];
export const egps = (line, input?) => spawnSync(node, words(line), { cwd, input, encoding: 'utf8' });

export const header =
  '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\tc\td\n';
export const record = (position, calls = '0|1\t0|0\t1|1\t1|1') =>
  `1\t${position}\t.\tA\tC\t.\t.\t.\tGT\t${calls}\n`;
export const vcf = header + record(5) + record(2500);
const long = bgzip(header + Array.from({ length: 40_000 }, (_, index) => record(index + 1)).join(''));
export const files = {
  'a.vcf.gz': bgzip(vcf, 50),
  'a.bed': '#chrom\tstart\tend\n1\t0\t100\n',
  'a.maf': '##maf version=1\na score=0\ns x.1 4 1 + 9 A\ns y.1 0 1 + 9 C\n',
  'a.txt': 'a\nb\n',
  'b.txt': 'c\nd\n',
  'pops.tsv': 'a\tA\nb\tA\nc\tB\nd\tB\n',
  'a.fa': '>x one\nAAAAAAAAAA\n>y\nAAAAAAAAGG\n>z\nCCAAAAAAGG\n',
  'a.nwk': '((a:1,b:2):3,c:4):100;\n(a,b);\n',
  'long.vcf.gz': long,
  'cut.vcf.gz': long.subarray(0, -500),
  'corrupt.vcf.gz': long.with(-500, long.at(-500) ^ 4),
  'short.vcf': vcf + record(2600, '0|1'),
  'unsorted.vcf': vcf + record(7),
  'typo.txt': 'a\nB\n',
  'ragged.fa': '>x\nACGT\n>y\nACGT\n>z\nACG\n',
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
