import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cwd, egps } from './testing/folder.ts';

const MODEL = `time_units: years
generation_time: 25
demes:
  - {name: R, epochs: [{start_size: 1e4, end_time: 100000}]}
  - {name: A, ancestors: [R], epochs: [{start_size: 1000, end_size: 5000}]}
  - {name: 'no', ancestors: [R], epochs: [{start_size: 2000, end_time: 2500}]}
migrations: [{demes: [A, 'no'], rate: 1e-4}]
`;
writeFileSync(join(cwd, 'm.yaml'), MODEL);
const SIMULATE = 'simulate m.yaml --samples A=4,no=2 --reference A --seed 3';
const rows = (text) =>
  text
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

test('egps ms writes what ms does, the same on any threads and again from its seeds', () => {
  const line = 'ms 3 40 -s 2 -T -L -r 2 100 -G -1 -eG 0.2 0 -p 3';
  const { stdout } = egps(`${line} --threads 3`);
  expect(stdout).toMatch(
    /^ms 3 40 -s 2 .*-p 3\n\d+ \d+ \d+\n(\n\/\/\n(\[\d+]\([\d():,.e-]+;\n)+time:\t\S+\t\S+\nsegsites: 2\npositions: 0\.\d{3} 0\.\d{3}\n([01]{2}\n){3}){40}$/,
  );
  const [, seeds, ...rest] = stdout.split('\n');
  expect(egps(`${line} -seeds ${seeds} --threads 1`).stdout.split('\n').slice(2)).toEqual(rest);
  expect(egps(line).stdout.split('\n')[1]).not.toBe(seeds);
  expect(egps('ms 2 1 -t 0 --seed 1').stdout).toBe('ms 2 1 -t 0\n1 0 0\n\n//\nsegsites: 0\n');
});

test("a simulated VCF scans to the replicates' own statistics", () => {
  const options = `${SIMULATE} --theta 20 --rho 5 --length 1000 --replicates 5`;
  expect(egps(`${options} -o simulated.vcf`).status).toBe(0);
  const scanned = rows(
    egps('scan simulated.vcf --window 1000 --stats pi,tajima_d,fay_wu_h --ancestral aa').stdout,
  );
  const stats = rows(egps(`${options} --to stats`).stdout);
  expect(scanned).toHaveLength(5);
  for (const [at, [segsites, pi, , d, h]] of stats.entries())
    expect(scanned[at].slice(4).map(Number)).toEqual(
      [segsites, pi / 1000, d, h].map((value) => expect.closeTo(Number(value), 6)),
    );
});

test("eGPS's dialect names its tips, and a converted model simulates alike", () => {
  const options = '--theta 0.5 --trees --to egps';
  const { stdout } = egps(`${SIMULATE} ${options}`);
  expect(stdout).toMatch(
    /^TotalSampleSize 6 \(A 4, no 2\) ; theta 0.5; ref current N 5,000\n\n\/\/\n\(.*no_2:.*:0;\nsegsites/,
  );
  expect(
    egps(`${SIMULATE.replace('m.yaml', '-')} ${options}`, egps('convert m.yaml --to demes').stdout).stdout,
  ).toBe(stdout);
});

test.each([
  ['ms 4 1 -t 1 -I 2 2 2', 1, '"Pop1", "Pop2" may never meet'],
  ['ms 4 1 -t 1 -I 2 2 2 1 -eM 1 0', 1, 'may never meet'],
  ['ms 4 1 -t 1 -G -2', 1, 'grows without bound'],
  ['ms 4 1 -t 1 -I 2 2 1', 2, 'add up to 4'],
  ['ms 4 1 -t 1 -ej 1 2 1', 2, '-ej names population 2'],
  ['ms 4 1 -t 1 -eN 1', 2, '-eN lacks the size'],
  ['ms 4 1 -t 1 2', 2, 'one value too many for -t'],
  ['ms 4 1 -t 1 -c 1 2', 2, '"-c" is not supported'],
  ['ms 4 1', 2, 'nothing to write'],
  ['simulate m.yaml --samples B=2 --theta 1', 2, 'no population "B"'],
  ['simulate m.yaml --samples no=2@5 --theta 1', 2, 'does not exist 5 generations ago'],
])('egps %s is refused', (line, status, message) => {
  expect(egps(line)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test("a model converts to ms's flags", () => {
  expect(egps('convert m.yaml --to ms --samples A=4 --reference R').stdout).toBe(
    '-I 3 0 4 0 -n 2 0.5 -g 2 16.0943791243 -en 0.0025 3 0.2 -em 0.0025 3 2 4 -em 0.0025 2 3 4 -en 0.1 1 1 -em 0.1 3 2 0 -em 0.1 2 3 0 -ej 0.1 3 1 -ej 0.1 2 1\n',
  );
  expect(egps('convert m.yaml --to ms --samples no=4').stderr).toMatch('ms has no ancient samples');
});

test("the simulator's saved view is a model, with its logistic epoch as it is", () => {
  copyFileSync(
    join(import.meta.dirname, '../../figures/src/saved/fixtures/simulator-1.egps.json'),
    join(cwd, 's.egps.json'),
  );
  const { stdout, stderr } = egps('simulate s.egps.json --samples A=2,B=2 --segsites 3 --to stats');
  expect([rows(stdout)[0][0], stderr]).toEqual(['3', expect.not.stringContaining('pieces')]);
  expect(egps('convert s.egps.json --to demes').stderr).toMatch('32 exponential pieces');
  expect(egps('draw s.egps.json').stdout).toMatch('Generations ago');
});
