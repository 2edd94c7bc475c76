import { memorySource, parseNewick, readAlignment, readDistances, writeNewick } from '@egps/formats';
import { Random } from '@egps/runtime';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildTree } from '../build-tree.ts';
import { splitsOf } from '../testing/reference.ts';
import { treeFromDistances } from './from-distances.ts';
import { rootAbove, rootAtMidpoint, rootOnOutgroup } from '../edit/rooting.ts';

const rounded = (tree) => writeNewick(tree, (length) => String(Number(length.toFixed(6))));

/** Tips are named by their numbers. With `clock`, all lie equally far from the root. */
function randomTree(seed, tips, clock = false) {
  const random = new Random(seed);
  const clades = Array.from({ length: tips }, (_, tip) => ({ text: String(tip), height: 0 }));
  for (let height = 0; clades.length > (clock ? 1 : 3);) {
    height += 0.01 + random.exponential();
    const taken = [0, 1].map(() => clades.splice(random.below(clades.length), 1)[0]);
    clades.push({
      text: `(${taken.map((own) => `${own.text}:${clock ? height - own.height : 0.01 + random.exponential()}`).join()})`,
      height,
    });
  }
  return parseNewick(clock ? `${clades[0].text};` : `(${clades.map(({ text }) => `${text}:1`).join()});`)[0];
}

function distancesOn({ parents, lengths, labels }) {
  const pathOf = (name) => {
    const path = [];
    for (
      let node = labels.findLastIndex((label, at) => label === name && parents[at + 1] !== at);
      node > 0;
      node = parents[node]
    )
      path.push(node);
    return new Set(path);
  };
  const names = labels.filter((_, node) => parents[node + 1] !== node).toSorted((a, b) => a - b);
  const paths = names.map(pathOf);
  const values = paths.flatMap((path, row) =>
    paths
      .slice(0, row)
      .map((other) => [...path.symmetricDifference(other)].reduce((sum, node) => sum + lengths[node], 0)),
  );
  return { names, values: Float64Array.from(values) };
}

const near = (values) => Array.from(values, (value) => expect.closeTo(value, 8));

test.each(['nj', 'bionj'])('%s recovers additive trees exactly', async (method) => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.integer({ min: 3, max: 60 }), async (seed, tips) => {
      const tree = randomTree(seed, tips);
      const expected = Object.entries(splitsOf(tree)).map(([split, length]) => [
        split,
        expect.closeTo(length, 8),
      ]);
      expect(splitsOf(await treeFromDistances(distancesOn(tree), { method }))).toEqual(
        Object.fromEntries(expected),
      );
    }),
    { numRuns: 25 },
  );
});

test('UPGMA recovers clock-like trees, and averages by the number of tips', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.integer({ min: 2, max: 60 }), async (seed, tips) => {
      const matrix = distancesOn(randomTree(seed, tips, true));
      expect([...distancesOn(await treeFromDistances(matrix, { method: 'upgma' })).values]).toEqual(
        near(matrix.values),
      );
    }),
    { numRuns: 25 },
  );
  const matrix = await readDistances(memorySource('4\na\nb 2\nc 4 6\nd 10 10 16\n'));
  expect(rounded(await treeFromDistances(matrix, { method: 'upgma' }))).toBe(
    '(((a:1,b:1):1.5,c:2.5):3.5,d:6);',
  );
});

const FIVE =
  '5\nA\nB 0.131646\nC 0.095159 0.077834\nD 0.126667 0.102978 0.023185\nE 0.118657 0.086919 0.021227 0.006619\n';

test("Swift NJ gives the desktop program's tree", async () => {
  const tree = await treeFromDistances(await readDistances(memorySource(FIVE)), { method: 'snj' });
  expect(rounded(tree)).toBe(
    '((A:0.078089,B:0.053557):0.009103,(C:0.002468,(D:0.007814,E:0):0.018759):0.009103);',
  );
});

test('Swift NJ ends with every tip and no negative branch, with twins and when all pairs are blocked', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.integer({ min: 2, max: 12 }), async (seed, tips) => {
      const random = new Random(seed);
      const names = Array.from({ length: tips }, (_, tip) => String(tip));
      const { labels, lengths } = await treeFromDistances(
        { names, values: Float64Array.from({ length: (tips * (tips - 1)) / 2 }, () => random.below(30)) },
        { method: 'snj' },
      );
      expect([labels.length, labels.filter(Boolean).toSorted()]).toEqual([2 * tips - 1, names.toSorted()]);
      expect(lengths.subarray(1).every((length) => length >= 0)).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test('re-rooting keeps support with its split, and names on their nodes', () => {
  const [tree] = parseNewick('((C,D)1,(A,(B,X)3)2,E);');
  expect(writeNewick(rootOnOutgroup(tree, ['X']).tree)).toBe('(X,((((C,D)1,E)2,A)3,B));');
  const [named] = parseNewick('(((a:1,b:1)95/100:1,c:1)Apes:1,(d:1,e:1)80:3);');
  expect(writeNewick(rootOnOutgroup(named, ['a']).tree)).toBe(
    '(a:0.5,(((d:1,e:1)80:4,c:1)Apes:1[&&NHX:B=95/100],b:1):0.5);',
  );
});

test('rooting changes no distance, and the midpoint has the farthest tips on both sides', async () => {
  await fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 3, max: 30 }), fc.nat(), (seed, tips, pick) => {
      const tree = randomTree(seed, tips);
      const { values } = distancesOn(tree);
      const middle = rootAtMidpoint(rootAbove(tree, 1 + (pick % (tree.parents.length - 1))).tree).tree;
      expect([...distancesOn(middle).values]).toEqual(near(values));
      const depths = [0];
      for (let node = 1; node < middle.parents.length; node++)
        depths.push(depths[middle.parents[node]] + middle.lengths[node]);
      expect(Math.max(...depths)).toBeCloseTo(Math.max(...values) / 2, 9);
    }),
  );
});

test('a ladder 100,000 deep is rooted without recursion', () => {
  const [ladder] = parseNewick(`${'('.repeat(100_000)}a:1${',b:1):1'.repeat(100_000)};`);
  expect(rootAtMidpoint(ladder).tree.parents).toHaveLength(200_001);
});

test('an outgroup that is no clade is warned of, and an unknown one refused', () => {
  const [tree] = parseNewick('((a,b),(c,d),(e,f));');
  const warnings = [];
  rootOnOutgroup(tree, ['a', 'b', 'c', 'd'], { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([]);
  rootOnOutgroup(tree, ['a', 'c'], { onWarning: (message) => warnings.push(message) });
  expect(warnings).toHaveLength(1);
  expect(() => rootOnOutgroup(tree, ['z'])).toThrow('no tip named "z"');
});

test.each(['nj', 'bionj', 'upgma', 'snj'])(
  'with %s, a split that k sites show has support 1 − e^−k',
  async (method) => {
    // One site joins a and b, three join e and f, and nothing conflicts. The first is drawn in 63% of replicates.
    const changed = { a: [0], b: [0], c: [], d: [], e: [1, 2, 3], f: [1, 2, 3] };
    const fasta = Object.entries(changed).map(
      ([name, sites]) =>
        `>${name}\n${Array.from({ length: 300 }, (_, at) => (sites.includes(at) ? 'G' : 'A')).join('')}\n`,
    );
    const alignment = await readAlignment(memorySource(fasta.join('')));
    const options = { method, model: 'p', bootstrap: 1000, outgroup: ['c'] };
    const { tree } = await buildTree(alignment, options, { threads: 1 });
    const support = (tip) => Number(tree.labels[tree.parents[tree.labels.indexOf(tip)]]);
    expect(Math.abs(support('a') - 63.2)).toBeLessThan(5);
    expect(Math.abs(support('e') - 95)).toBeLessThan(3);
    expect((await buildTree(alignment, options, { threads: 3 })).tree).toEqual(tree);
  },
);
