import { memorySource } from '@egps/formats';
import { Random } from '@egps/runtime';
import { expect, test } from 'vitest';
import { setsAnalysis } from './analysis.ts';
import { overlapSets, queryOverlaps, totalCount } from './overlaps.ts';

const named = (...lists) => lists.map((members, at) => ({ name: 'ABCDEF'[at], members }));
const regions = (...edges) => edges.map(([start, end, contig = 'chr1']) => ({ contig, start, end }));
const countsOf = ({ names, intersections }) =>
  Object.fromEntries(
    intersections.map(({ sets, count }) => [
      sets
        .map((set) => names[set])
        .toSorted()
        .join(''),
      count,
    ]),
  );

test('counts are exclusive and sum to the union; a query is inclusive', () => {
  const overlaps = overlapSets(named(['a', 'b', 'c', 'd', 'd'], ['c', 'd', 'e'], ['d', 'f', 'a']));
  expect(countsOf(overlaps)).toEqual({ A: 1, B: 1, C: 1, AB: 1, AC: 1, ABC: 1 });
  expect(overlaps).toMatchObject({ union: 6, sizes: [4, 3, 3], unit: 'members' });
  const members = (query) => queryOverlaps(overlaps, query).flatMap((each) => each.members);
  expect(members({ in: [0, 1], out: [] })).toEqual(['c', 'd']);
  expect(members({ in: [0], out: [1] })).toEqual(['b', 'a']);
});

test('case counts, with a warning, unless it is ignored', () => {
  const [sets, warnings] = [named(['TP53'], ['Tp53']), []];
  expect(countsOf(overlapSets(sets, {}, { onWarning: (warning) => warnings.push(warning) }))).toEqual({
    A: 1,
    B: 1,
  });
  expect(warnings).toEqual([expect.stringContaining('"TP53", "Tp53"')]);
  expect(countsOf(overlapSets(sets, { ignoreCase: true }))).toEqual({ AB: 1 });
});

test('regions merge through a chain, not where they only touch, and across spellings of a contig', () => {
  const sets = named(
    regions([1, 10], [31, 40], [1, 5, 'chr2']),
    regions([10, 20], [41, 50]),
    regions([20, 30, '1']),
  );
  const overlaps = overlapSets(sets);
  expect(countsOf(overlaps)).toEqual({ A: 2, B: 1, ABC: 1 });
  expect(overlaps.intersections.at(-1).members).toEqual(regions([1, 30]));
  expect(countsOf(overlapSets(sets, { count: 'bases' }))).toEqual({ A: 24, B: 19, C: 10, AB: 1, BC: 1 });
});

test.each([1, 2, 3, 4, 5])(
  'random regions (seed %d) agree with a count base by base, in any order of the sets',
  (seed) => {
    const random = new Random(seed);
    const draw = () =>
      regions(
        ...Array.from({ length: 25 }, () => 1 + random.below(2000)).map((start) => [
          start,
          start + random.below(40),
        ]),
      );
    const sets = named(draw(), draw(), draw(), draw());
    const holders = (from, to) =>
      sets
        .filter(({ members }) => members.some(({ start, end }) => start <= from && to <= end))
        .map(({ name }) => name);
    const [bases, merged, open] = [{}, {}, new Set()];
    const add = (counts, names) =>
      names.length > 0 && (counts[names.join('')] = (counts[names.join('')] ?? 0) + 1);
    for (let base = 1; base < 2100; base++) {
      add(bases, holders(base, base));
      for (const name of holders(base, base)) open.add(name);
      if (holders(base, base + 1).length > 0) continue;
      add(
        merged,
        [...open].toSorted((a, b) => a.localeCompare(b)),
      );
      open.clear();
    }
    for (const order of [sets, sets.toReversed()]) {
      expect(countsOf(overlapSets(order))).toEqual(merged);
      expect(countsOf(overlapSets(order, { count: 'bases' }))).toEqual(bases);
    }
  },
);

test('no set is left out, however many there are', () => {
  const sets = Array.from({ length: 70 }, (_, at) => ({
    name: `s${at}`,
    members: ['all', `own${at}`, `pair${at >> 1}`],
  }));
  const overlaps = overlapSets(sets);
  expect([overlaps.intersections.length, totalCount(overlaps.intersections)]).toEqual([106, 106]);
  expect(overlaps.sizes).toEqual(sets.map(() => 3));
});

test('names and regions are not compared, and names have no bases', () => {
  expect(() => overlapSets(named(['a'], regions([1, 2])))).toThrow(/"B" holds regions, but "A" holds names/);
  expect(() => overlapSets(named(['a']), { count: 'bases' })).toThrow(/only for regions/);
});

test.each([
  [{}, 'sets count,a 1,b 1,a&b 1,b&c 1'],
  [{ sets: ['c', 'a'], empty: true }, 'sets count,c 1,a 2,c&a 0'],
  [{ in: ['b'], out: ['c'], list: true }, "sets member,b '=z,a&b y"],
])('the analysis with %j', async (options, table) => {
  const files = Object.entries({ a: 'x\ny\n', b: 'y\n=z\nw\n', c: 'w\n' }).map(([name, text]) =>
    memorySource(text, `${name}.txt`),
  );
  const result = await setsAnalysis.run({ files }, options);
  expect([...setsAnalysis.toText(result)].join('').trim().replaceAll('\t', ' ').replaceAll('\n', ',')).toBe(
    table,
  );
  expect(setsAnalysis.notes(result)[0]).toMatch(/^Counts are exclusive/);
});

test('a wrong call is told as one, after the warnings on the files', async () => {
  const warnings = [];
  const files = [memorySource('x\nx\ny\n', 'a.txt'), memorySource('y\n', 'b.txt')];
  const run = setsAnalysis.run({ files }, { in: ['c'] }, { onWarning: (warning) => warnings.push(warning) });
  await expect(run).rejects.toMatchObject({
    name: 'UsageError',
    message: 'There is no set "c". There are "a", "b".',
  });
  expect(warnings).toEqual(['The set "a" has 3 entries, of which 2 differ. Each counts once.']);
});
