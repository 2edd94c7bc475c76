import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { scanAnalysis } from './analysis.ts';
import { vcfSource } from '../testing/vcf.ts';

const vcfs = [vcfSource([{ position: 5, calls: ['0/1', '0/0', '1/1', '1/1'] }])];

async function run(files, options = {}) {
  const warnings = [];
  const result = await scanAnalysis.run({ vcfs, ...files }, options, {
    onWarning: (message) => warnings.push(message),
  });
  return {
    sizes: result.populations.map(({ name, samples }) => `${name}:${samples}`).join(),
    warnings,
    result,
  };
}

const table = (text) => ({ table: memorySource(text, 'pops.tsv') });
const list = (name, text) => ({ name, source: memorySource(text, `${name}.txt`) });

test('columns follow the order of the statistics and of the populations', async () => {
  const { result } = await run(
    { lists: [list('B', 'S2\nS3\nS3'), list('A', 'S0\nS1')] },
    { stats: ['fst', 'pi'], window: 10 },
  );
  expect([...scanAnalysis.toText(result)].join('')).toBe(
    'chrom\tstart\tend\tlength\tvariants\tfst_B_A\tpi_B\tpi_A\nc\t1\t10\t10\t1\t0.6666666667\t0\t0.05\n',
  );
});

test('populations can be chosen from a table, and ordered', async () => {
  const files = table('S0\tA\nS1\tA\nS2\tB\nS3\tC\n');
  expect((await run(files)).sizes).toBe('A:2,B:1,C:1');
  expect((await run(files, { populations: ['C', 'A'] })).sizes).toBe('C:1,A:2');
  await expect(run(files, { populations: ['D'] })).rejects.toThrow('Its populations are "A", "B", "C"');
});

test('an unknown sample is an error that gives its file and line', async () => {
  await expect(run({ lists: [list('A', 'S0\n\nS9\nS8\n')] })).rejects.toThrow(
    'A.txt, line 3: a.vcf has no sample "S9", nor 1 other ("S8")',
  );
  await expect(run(table('S0\tA\nS1\tA\nS2\tB\ns3\tB\n'))).rejects.toThrow(
    'pops.tsv, line 4: a.vcf has no sample "s3". It does have "S3".',
  );
});

test.each([
  ['S0\tA\nS1\tA\nS2\tB\nS3\tB\nS4\tB\nS5\tC\n', 'A:2,B:2', 'pops.tsv has 2 samples that a.vcf lacks'],
  ['S0\tA\nS1\tNA\nS2\tB\n', 'A:1,B:1', 'Left out, with no population in pops.tsv: "S3", "S1"'],
  ['Probe\tOrt\nS0\tA\nS1\tA\nS2\tB\nS3\tB\n', 'A:2,B:2', 'line 1: "Probe" is no sample'],
  ['S0\tA\nS1\tA\nS1\tB\nS2\tB\nS3\tB\n', 'A:2,B:3', 'Counted in more than one population: "S1"'],
])('the table %j is used with a warning', async (text, sizes, warning) => {
  expect(await run(table(text))).toMatchObject({ sizes, warnings: [expect.stringContaining(warning)] });
});

test('a name is found however its accents are stored', async () => {
  const accented = [vcfSource([{ position: 5, calls: ['0/1', '0/0'] }], '', ['Zo\u00eb', 'b'])];
  expect((await run({ vcfs: accented, ...table('Zoe\u0308\tA\nb\tA\n') })).sizes).toBe('A:2');
  expect((await run({ vcfs: accented, keep: [memorySource('Zoe\u0308\n')] })).sizes).toBe('all:1');
});
