import { gzipSync } from 'node:zlib';
import { indexVcf, memorySource, withIndex } from '@egps/formats';
import { Random } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filterVcf } from '../filter/filter.ts';
import { bytesOf, inOrder, rowsOf, sampleNames, statsFor, vcfSource, vcfText } from '../testing/vcf.ts';
import { scanAnalysis } from './analysis.ts';
import { mergeAnalysis } from './merge.ts';
import { scanVcf } from './scan.ts';

const task = { threads: 1 };
const populations = [0, 1, 2].map((index) => ({
  name: `P${index}`,
  samples: sampleNames(9).slice(3 * index, 3 * index + 3),
}));
const textOf = (result) => [...scanAnalysis.toText(result)].join('');
const merge = (texts) =>
  mergeAnalysis.run({ parts: texts.map((text, at) => memorySource(text, `part${at + 1}`)) }, {});

function simulated(seed, count, length) {
  const random = new Random(seed);
  return inOrder(
    Array.from({ length: count }, () => {
      const position = 1 + random.below(length);
      const isBlock = random.below(4) === 0;
      const allele = () => (random.below(60) === 0 ? '.' : isBlock ? 0 : random.below(2));
      const kind = isBlock
        ? { alt: '<*>', info: `END=${position + random.below(length / 10)}` }
        : { alt: random.below(9) ? 'C' : 'AT' };
      return {
        contig: 'abc'[random.below(3)],
        position,
        qual: random.below(50),
        ...kind,
        calls: sampleNames(9).map(() => `${allele()}|${allele()}`),
      };
    }),
  );
}

const STORES = [(text) => text, (text) => bgzip(text), (text) => bgzip(text, 211), gzipSync];

test('the merged shards are byte for byte a single run, however the files are cut and stored', async () => {
  const property = fc.asyncProperty(
    fc.nat(),
    fc.integer({ min: 1, max: 150 }),
    fc.array(fc.record({ cut: fc.nat(150), store: fc.constantFrom(...STORES) }), {
      minLength: 1,
      maxLength: 3,
    }),
    fc.integer({ min: 1, max: 7 }),
    fc.record({
      window: fc.integer({ min: 5, max: 200 }),
      step: fc.integer({ min: 5, max: 120 }),
      denominator: fc.constantFrom('window', 'callable'),
    }),
    fc.constantFrom(
      {},
      {},
      { thin: 12 },
      { minQ: 20, maf: 0.2 },
      { notChr: ['b'] },
      { chr: ['a'], fromBp: 100, toBp: 350 },
    ),
    async (seed, count, files, shards, method, filter) => {
      const records = simulated(seed, count, 500);
      const cuts = files
        .map(({ cut }) => cut)
        .toSorted((x, y) => x - y)
        .with(0, 0);
      const meta = '##contig=<ID=a,length=480>\n';
      const vcfs = files.map(({ store }, at) =>
        memorySource(store(vcfText(records.slice(cuts[at], cuts[at + 1]), meta, sampleNames(9)))),
      );
      const options = {
        ...method,
        ...filter,
        populations,
        stats: statsFor(populations),
        ancestral: 'ref',
        rank: true,
      };
      const whole = await scanVcf(vcfSource(records, meta), options, task);
      const parts = [];
      for (let shard = shards; shard >= 1; shard--)
        parts.push(textOf(await scanVcf(vcfs, { ...options, shard: `${shard}/${shards}` }, task)));
      const merged = await merge(parts);
      expect(textOf(merged)).toBe(textOf(whole));
      expect(merged).toEqual(whole);
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

describe('merging refuses', async () => {
  const vcf = vcfSource(simulated(1, 90, 500));
  const part = async (shard, window = 50) => textOf(await scanVcf(vcf, { window, shard }, task));
  const [one, two, three] = [await part('1/3'), await part('2/3'), await part('3/3')];

  test.each([
    ['a missing part', [one, three], 'Of 3 parts, one is missing: 2/3'],
    ['a repeated part', [one, two, three, two], 'part4: part 2/3 is repeated: it is also part2'],
    [
      'a part of another number',
      [one, two, await part('3/4')],
      'part3: it is one of 4 parts, but part1 is one of 3',
    ],
    [
      'a part with other options',
      [one, two, await part('3/3', 60)],
      'part3: it comes from other files or options than part1',
    ],
    ['a part that is cut short', [one, two, three.replace('##end\n', '')], 'part3: the part is cut short'],
    [
      'a part that lost a row',
      [one, two.split('\n').toSpliced(2, 1).join('\n'), three],
      'part2: it should have',
    ],
    ['a table', [textOf(await scanVcf(vcf))], 'part1: it is not a part of a scan'],
  ])('%s', (_, parts, message) => expect(merge(parts)).rejects.toThrow(message));
});

test('a contig that returns is found, in a shard or by the merge', async () => {
  const records = ['a', 'b', 'a'].flatMap((contig, block) =>
    Array.from({ length: 30 }, (_, at) => ({ contig, position: 1000 * block + 10 * at + 1, calls: ['0/1'] })),
  );
  for (const count of [1, 2, 3, 9]) {
    const parts = Array.from({ length: count }, (_, at) =>
      scanVcf(vcfSource(records), { window: 20, shard: `${at + 1}/${count}` }, task),
    );
    await expect(Promise.all(parts).then((results) => merge(results.map(textOf)))).rejects.toThrow(
      'not sorted',
    );
  }
});

test.each([
  { minQ: 20 },
  { maf: 0.3, thin: 900 },
  { maxMissing: 1, removeIndv: ['S0'] },
  { keepOnlyIndels: true, indels: 'fifth' },
])('a scan with %j is a scan of what that filter keeps', async (filter) => {
  const vcf = vcfSource(simulated(2, 900, 100_000));
  const options = { stats: ['pi', 'tajima_d'], window: 20_000, indels: filter.indels };
  const direct = await scanVcf(vcf, { ...options, ...filter }, task);
  const filtered = await filterVcf(vcf, filter, task);
  expect(rowsOf(direct)).toEqual(rowsOf(await scanVcf(memorySource(await bytesOf(filtered)), options, task)));
  expect(direct.removed).toEqual(filtered.report().removed);
});

test.each([
  { chr: ['b'] },
  { notChr: ['b'] },
  { chr: ['c'], fromBp: 400_000, toBp: 900_000 },
  { bed: memorySource('a\t500000\t560000\nc\t1500000\t1500900\n') },
])('an index changes nothing about a scan of %j', async (filter) => {
  const plain = memorySource(bgzip(vcfText(simulated(3, 30_000, 2e6).filter(({ info }) => !info))));
  const indexed = withIndex(plain, memorySource((await indexVcf(plain)).bytes));
  expect(await scanVcf(indexed, filter)).toEqual(await scanVcf(plain, filter));
});
