import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { commandLine } from './command-line.ts';
import { resolveOptions } from './options.ts';
import { parseSize } from './size.ts';

const choices = [{ value: 'pi' }, { value: 'fst' }];
const analysis = {
  name: 'scan',
  inputs: { vcfs: {}, lists: { flag: 'pop' }, table: { flag: 'pops' } },
  options: {
    window: { type: 'size', default: 10_000 },
    stats: { type: 'choices', choices, default: ['pi'] },
    populations: { type: 'names' },
  },
};

test.each([
  ['500', 500],
  ['10kb', 10_000],
  ['10 K', 10_000],
  ['1.5Mb', 1_500_000],
  ['1.001kb', 1001],
  ['10,000', 10_000],
  ['1e4', 10_000],
  ['20bp', 20],
])('%s is %d bases', (text, bases) => expect(parseSize(text)).toBe(bases));

test.each(['', '0', '-5', '1.5', '10.000', '1,5kb', '1,500kb', '10kbb', 'ten', '1e99'])(
  '%j is no size',
  (text) => expect(parseSize(text)).toBeUndefined(),
);

test('fills in defaults and reads typed values', () => {
  expect(resolveOptions(analysis.options, {})).toEqual({ window: 10_000, stats: ['pi'] });
  expect(
    resolveOptions(analysis.options, { window: '2kb', stats: 'FST, pi,fst', populations: 'a\\,b,c' }),
  ).toEqual({
    window: 2000,
    stats: ['fst', 'pi'],
    populations: ['a,b', 'c'],
  });
});

test('a wrong value names the option and what it may be', () => {
  expect(() => resolveOptions(analysis.options, { stats: 'pie' }, (key) => `--${key}`)).toThrow(
    '--stats cannot be "pie". Choose from pi, fst.',
  );
  expect(() => resolveOptions(analysis.options, { window: 0.5 })).toThrow('window cannot be "0.5"');
});

test.skipIf(process.platform === 'win32')('a shell reads the command line back as the same words', () => {
  const odd = `it's $HOME; "x" *.vcf`;
  const inputs = {
    vcfs: [{ name: odd }, { name: '-a.vcf' }],
    lists: [{ name: 'A b', source: { name: 'a.txt' } }],
  };
  const line = commandLine(analysis, inputs, { window: 50_000, populations: ['A b'] });
  const words = execFileSync('sh', ['-c', `printf '%s\\n' ${line}`], { encoding: 'utf8' });
  expect(words.trimEnd().split('\n')).toEqual([
    'egps',
    'scan',
    odd,
    './-a.vcf',
    '--pop',
    'A b=a.txt',
    '--window',
    '50kb',
    '--stats',
    'pi',
    '--populations',
    'A b',
  ]);
});

test.each([
  ['names', {}],
  ['names', [null]],
  ['choices', [1]],
  ['sample-sets', {}],
  ['sample-sets', [null]],
  ['sample-sets', [{ name: 'a', samples: 3 }]],
])('a list of %s cannot be %j', (type, list) => {
  expect(() => resolveOptions({ list: { type, choices } }, { list })).toThrow(
    expect.objectContaining({ name: 'UsageError' }),
  );
});
