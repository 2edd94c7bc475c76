import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { sumOfPairs } from '@egps/phylo/internal/align';
import { expect, test } from 'vitest';
import { dataPath, dataText, egps, expectedTable } from './corpus.ts';

const FAMILIES = readdirSync(dataPath('unaligned')).flatMap(
  (file) => /^(\w+)\.ref\.fasta$/.exec(file)?.[1] ?? [],
);

const recordsOf = (fasta) =>
  fasta
    .split(/^>/m)
    .slice(1)
    .map((record) => record.split('\n'));
const rowsOf = (fasta) => recordsOf(fasta).map((lines) => lines.slice(1).join(''));
const namesOf = (fasta) => recordsOf(fasta).map(([name]) => name);

function score(family, ...words) {
  const [ours, reference] = [
    egps('align', `unaligned/${family}.fasta`, ...words),
    dataText(`unaligned/${family}.ref.fasta`),
  ];
  expect(namesOf(ours)).toEqual(namesOf(reference));
  return sumOfPairs(rowsOf(reference), rowsOf(ours));
}

test('the mean SP of the built-in aligner is 0.85 or more', { timeout: 600_000 }, () => {
  expect(FAMILIES).toHaveLength(24);
  const mean = FAMILIES.reduce((sum, family) => sum + score(family), 0) / FAMILIES.length;
  console.log(`Mean SP: ${mean.toFixed(4)}`);
  expect(mean).toBeGreaterThanOrEqual(0.85);
});

// The scores were worked out by another scorer, so these check ours too.
test.each(['BB40010', 'PF00127', 'RF00101'])(
  'MAFFT and ClustalW give their recorded scores on %s',
  { timeout: 120_000 },
  (family) => {
    const recorded = expectedTable('aligner_scores.tsv').find((row) => row.family === family);
    expect(score(family, '--engine', 'mafft', '--strategy', 'fft-ns-2').toFixed(4)).toBe(recorded.mafft_SP);
    expect(score(family, '--engine', 'clustalw').toFixed(4)).toBe(recorded.clustalw_SP);
  },
);

test.each([
  ['--strategy g-ins-i --iterations 2 --blosum 45', '--globalpair --maxiterate 2 --bl 45'],
  ['--strategy e-ins-i --gap-open 3 --gap-extend 0.2', '--genafpair --maxiterate 1000 --op 3 --ep 0.2'],
  ['--strategy fft-ns-i', '--retree 2 --maxiterate 2'],
  ['--strategy auto', '--auto'],
])('MAFFT with %s gives what it gives by itself', { timeout: 120_000 }, (ours, theirs) => {
  const file = 'unaligned/BB40010.fasta';
  const direct = execFileSync('mafft', ['--quiet', ...theirs.split(' '), dataPath(file)], {
    encoding: 'utf8',
  });
  expect(rowsOf(egps('align', file, '--engine', 'mafft', ...ours.split(' ')))).toEqual(rowsOf(direct));
});

test("each of ClustalW's options changes its alignment", { timeout: 120_000 }, () => {
  const results = [
    '--guide full',
    '--guide quick',
    '--matrix pam',
    '--gap-open 2',
    '--gap-extend 3',
    '--iterations 2',
  ].map((words) => egps('align', 'unaligned/PF00127.fasta', '--engine', 'clustalw', ...words.split(' ')));
  expect(new Set(results).size).toBe(results.length);
});
