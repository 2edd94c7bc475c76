import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRegion } from '../region.ts';
import { readIdList } from '../samples/ids.ts';
import { memorySource } from '../source/blob-source.ts';
import { basesWithin, complement, firstWithin, intersect, toIntervals } from './intervals.ts';
import { readBed, readPositions } from './read.ts';

const read = async (reader, text) => Object.fromEntries(await reader(memorySource(text, 'x')));

test.each([
  'a\t0\t5\nb\t9\t12\na\t5\t7\n',
  'track name=x\r\n#chrom\tstart\tend\r\nb\t9\t12\tgene one\t0\t+\r\na\t0\t7',
  'chrom,start,end\n"a",0,7\n"b",9,12\n,,\n',
  '\ufeffa 0 7\n\nb  9 12\nb 30 30\n',
])('reads the BED file %j', async (text) => {
  expect(await read(readBed, text)).toEqual({ a: [1, 7], b: [10, 12] });
});

test.each([
  ['a\t0\t5\na\t7\n', 'x, line 2: expected a contig, a start and an end'],
  ['a\tNA\t5\na\t7\t9\n', 'x, line 1: expected'],
  ['a\t9\t5\n', 'x, line 1: the region ends before it starts'],
  ['a\t-1\t5\n', 'x, line 1: expected'],
])('refuses the BED file %j', (text, message) => expect(read(readBed, text)).rejects.toThrow(message));

test('a line above the rows that is no header is passed over with a warning', async () => {
  const warnings = [];
  await readBed(memorySource('b\tNA\tNA\nchrom\tstart\tend\na\t0\t5\n', 'x'), {
    onWarning: (message) => warnings.push(message),
  });
  expect(warnings).toEqual(['x, line 1: it is no row, so it was taken for a title.']);
});

test('reads positions and IDs', async () => {
  expect(await read(readPositions, 'CHROM\tPOS\na\t5\na:6\nb 9\n')).toEqual({ a: [5, 6], b: [9, 9] });
  for (const text of ['rs1\r\n"rs2",x\r\n', '# note\nrs1, rs2'])
    expect([...(await readIdList(memorySource(text)))]).toEqual(['rs1', 'rs2']);
});

test('intervals behave as sets of bases', async () => {
  const spans = fc.array(fc.tuple(fc.integer({ min: 1, max: 60 }), fc.nat(9)));
  const intervalsOf = (own) =>
    toIntervals(
      own.map(([start]) => start),
      own.map(([start, more]) => start + more),
    );
  const has = (own, base) => own.some(([start, more]) => base >= start && base <= start + more);
  const property = fc.property(
    spans,
    spans,
    fc.integer({ min: 1, max: 60 }),
    fc.nat(30),
    (kept, cut, start, more) => {
      const left = intersect(intervalsOf(kept), complement(intervalsOf(cut)));
      const bases = Array.from({ length: more + 1 }, (_, at) => start + at).filter(
        (base) => has(kept, base) && !has(cut, base),
      );
      expect([basesWithin(left, start, start + more), firstWithin(left, start, start + more)]).toEqual([
        bases.length,
        bases[0],
      ]);
    },
  );
  await fc.assert(property);
});

test.each([
  ['chr1', 'chr1', 1, Infinity],
  [' chr1:1,000-2,000 ', 'chr1', 1000, 2000],
  ['2L:1.5Mb–2Mb', '2L', 1.5e6, 2e6],
  ['X 500..600', 'X', 500, 600],
  ['X:500-', 'X', 500, Infinity],
  ['X:500', 'X', 500, 500],
  ['HLA-A*01:01', 'HLA-A*01:01', 1, Infinity],
  ['HLA-A*01:01:5-9', 'HLA-A*01:01', 5, 9],
])('reads the region %j', (text, contig, start, end) => {
  expect(parseRegion(text, (name) => name === 'HLA-A*01:01')).toEqual({ contig, start, end });
});

test.each(['', 'chr1:', 'chr1:9-5', 'chr1:a-b'])('refuses the region %j', (text) => {
  expect(() => parseRegion(text)).toThrow(/not a region|ends before/);
});
