import { bgzip } from '@egps/tooling/bgzip';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { READS } from './batch.ts';
import { RecordReader } from './record-reader.ts';

const line = (alt, format, calls, position = 1) =>
  ['c', position, '.', 'A', alt, '.', '.', '.', format, ...calls].join('\t');

async function read(text, groupOf, blockBytes?) {
  const reader = new RecordReader({
    samples: groupOf.map((_, index) => `S${index}`),
    groupOf: Int32Array.from(groupOf),
    reads: READS.callsOfSingleBases,
  });
  const bytes = new Uint8Array(blockBytes ? bgzip(text, blockBytes) : Buffer.from(text));
  const sites = [];
  const batch = { file: 'a.vcf', bytes, blockOffset: blockBytes && 0, startsLine: true };
  const { fault, lines } = reader.read(batch, ({ alleles, counts, counted, groups }) =>
    sites.push([...counts.subarray(0, counted ? alleles * groups : 0)]),
  );
  return { sites, fault, lines };
}

const site = (samples) =>
  fc
    .record({
      alts: fc.oneof(
        fc.constant(['C']),
        fc.array(fc.constantFrom('C', 'g', '*', '<*>', '<NON_REF>'), { maxLength: 12 }),
      ),
      format: fc.constantFrom('GT', 'GT', 'GT:DP', 'DP:GT:AD'),
      ploidies: fc.constantFrom([2], [2], [1], [1, 2], [1, 2, 3, 4]),
      lead: fc.constantFrom('', '', '', '|'),
    })
    .chain((shape) => {
      const allele = fc.oneof({ arbitrary: fc.nat(shape.alts.length), weight: 6 }, fc.constant('.'));
      const call = fc.record({
        alleles: fc
          .constantFrom(...shape.ploidies)
          .chain((n) => fc.array(allele, { minLength: n, maxLength: n })),
        mark: fc.constantFrom('|', '/'),
        depth: fc.nat(300),
      });
      return fc.array(call, { minLength: samples, maxLength: samples }).map((calls) => ({ ...shape, calls }));
    });

test('the kernel counts what splitting the text counts', async () => {
  const file = fc.integer({ min: 1, max: 140 }).chain((samples) =>
    fc.record({
      groupOf: fc.array(fc.integer({ min: -1, max: 3 }), { minLength: samples, maxLength: samples }),
      sites: fc.array(site(samples), { minLength: 1, maxLength: 5 }),
      ending: fc.constantFrom('\n', '\n', '\r\n', '\t\n', ' \n'),
      blockBytes: fc.constantFrom(undefined, 37, 1000),
    }),
  );
  const property = fc.asyncProperty(file, async ({ groupOf, sites, ending, blockBytes }) => {
    const groups = Math.max(...groupOf) + 1;
    const lines = sites.map(({ alts, format, calls, lead }) => {
      const columns = calls.map(({ alleles, mark, depth }) =>
        format
          .replace('GT', lead + alleles.join(mark))
          .replace('DP', depth)
          .replace('AD', '1,2'),
      );
      return line(alts.join() || '.', format, columns) + ending;
    });
    const expected = sites.map(({ alts, calls }) => {
      const counts = Array((alts.length + 1) * groups).fill(0);
      for (const [sample, { alleles }] of calls.entries()) {
        for (const allele of alleles) {
          const counted = allele !== '.' && groupOf[sample] >= 0 && !/[*<]/.test(alts[allele - 1] ?? 'A');
          if (counted) counts[allele * groups + groupOf[sample]]++;
        }
      }
      return counts;
    });
    expect(await read(lines.join(''), groupOf, blockBytes)).toEqual({ sites: expected, lines: lines.length });
  });
  await fc.assert(property, { numRuns: 600 });
});

test('a line that is as long as fixed calls would be, but is not, is read rightly', async () => {
  expect((await read(`${line('C', 'GT', ['1', '0/1/1'])}\n`, [0, 1])).sites).toEqual([[0, 1, 1, 2]]);
});

test('indels, symbolic alleles and lines without GT are passed over', async () => {
  const lines = [
    line('AT', 'GT', ['0/1']),
    line('C,<DEL>', 'GT', ['0/1']),
    line('C', 'DP', ['7']),
    line('C', 'GT', ['']),
  ];
  expect((await read(`${lines.join('\n')}\n\n#note\n`, [0])).sites).toEqual([[], [], [], [0, 0]]);
});

test.each([
  [line('C', 'GT', ['0/1']), 'the line has 10 columns, but the header has 11'],
  [line('C', 'GT', ['0/1', '0/0', '1/1']), 'the line has 12 columns, but the header has 11'],
  [line('AT', 'GT', ['0/1']), 'the line has 10 columns, but the header has 11'],
  ['c\t5', 'the line has 2 columns, but the header has 11'],
  [line('C', 'GT', ['0/1', '0/2']), 'sample "S1" has the genotype "0/2", but ALT ("C") has no such allele'],
  [
    line('C', 'GT:DP', ['0/1:3', 'Jan-00:3']),
    'sample "S1" has the genotype "Jan-00", which is not allele numbers joined by / or |',
  ],
  [
    line('C', 'GT', ['0/', '0/1']),
    'sample "S0" has the genotype "0/", which is not allele numbers joined by / or |',
  ],
  [
    line('C', 'GT', ['0 /1', '0/1']),
    'sample "S0" has the genotype "0 /1", which is not allele numbers joined by / or |',
  ],
  [line('C', 'GT', ['0/1', '0/1'], '1e+05'), 'POS is "1e+05", not a whole number'],
  [line('"C,G"', 'GT', ['0/1', '0/1']), 'REF "A" and ALT "\\"C,G\\"" are not a list of alleles'],
  [
    '#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tS1\tS0',
    'a second #CHROM line names other samples than the first, or another order',
  ],
])('refuses %j', async (bad, problem) => {
  const good = line('C', 'GT', ['0/1', '0/1']);
  expect(await read(`${good}\n${bad}\n${good}\n`, [0, 0])).toMatchObject({ lines: 2, fault: { problem } });
});
