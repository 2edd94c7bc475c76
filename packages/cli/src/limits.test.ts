// Past its limit, each job is refused before its work. docs/formats.md states the limits.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cwd, egps, header, record } from './testing/folder.ts';

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('');
const basesOf = (at) =>
  at
    .toString(4)
    .padStart(8, '0')
    .replace(/./g, (digit) => 'ACGT'[digit]);
const model = (count) =>
  `time_units: generations\ndemes:\n${lines(count, (at) => `- {name: d${at}, epochs: [{start_size: 9}]}\n`)}`;

const FILES = {
  'many.fa': lines(30_001, (at) => `>s${at}\n${basesOf(at)}\n`),
  'long.fa': `>a\n${'A'.repeat(15e6 + 1)}\n>b\nAC\n`,
  'far.vcf': header + record(1) + record(3e9),
  'block.vcf': `${header}1\t1\t.\tA\t.\t.\t.\tEND=3000000000\tGT${'\t0|0'.repeat(4)}\n`,
  'many.tsv': lines(201, (at) => `a\tp${at}\n`),
  'tall.tsv': `id\ta\tb\n${lines(30_001, (at) => `g${at}\t${100 + at}\t${100 + (at % 97)}\n`)}`,
  'one.yaml': model(1),
  'many.yaml': model(1001),
  'mixed.yaml': `${model(150)}migrations:\n- {rate: 0.0001, demes: [${lines(150, (at) => `d${at},`)}]}\n`,
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);

test.each([
  ['distance many.fa', 1, 'up to 30,000 sequences'],
  ['tree many.fa', 1, 'up to 30,000 sequences'],
  ['tree a.fa --bootstrap 100001', 2, 'to 100000'],
  ['align many.fa', 1, 'up to 30,000 sequences'],
  ['align long.fa', 1, 'up to 15,000,000 letters'],
  ['scan far.vcf --window 1', 2, 'too many to hold'],
  ['scan block.vcf --window 1 --denominator callable', 2, 'too many to hold'],
  ['scan a.vcf.gz --pops many.tsv --stats fst', 2, 'up to 200 populations'],
  ['cluster tall.tsv', 1, 'up to 30,000 rows'],
  ['map tall.tsv --window 15000 --step 1', 2, 'Use a larger step'],
  ['simulate one.yaml --samples d0=10000001 --theta 1', 2, '10,000,000 samples'],
  ['simulate one.yaml --samples d0=2 --theta 1 --rho 1e9', 2, 'to 100000'],
  ['simulate one.yaml --samples d0=2 --theta 1e30', 1, 'too many to hold'],
  ['simulate many.yaml --samples d0=2 --theta 1', 1, 'up to 1,000 populations'],
  ['simulate mixed.yaml --samples d0=2 --theta 1', 1, '20,000 migrations'],
  ['ms 2 1 -t 1e8 -seeds 1 2 3', 1, 'too many to hold'],
  ['ms 2 1 -t 1 -r 1e9 1000', 2, 'to 100000'],
  ['ms 4 1 -t 1 -I 2 2 2 1e15', 2, 'would migrate more than'],
  [`ms 2 1 -t 1 ${lines(500, (at) => `-es ${at + 1} 1 1 `)}`, 2, '501 populations'],
  ['draw a.nwk --width 1e9', 2, 'to 30000'],
  ['draw a.nwk --width 30000 --height 30000 --dpi 2400 -o huge.png', 2, 'dpi'],
])('case %# of a job that is too large', (line, status, words) => {
  expect(egps(line)).toMatchObject({ status, stderr: expect.stringContaining(words) });
});

test('any number of threads gives the usual result', () => {
  const run = (threads) => egps(`align a.fa --method progressive --threads ${threads}`);
  expect(run(999_999_999_999)).toMatchObject({ status: 0, stdout: run(1).stdout });
});
