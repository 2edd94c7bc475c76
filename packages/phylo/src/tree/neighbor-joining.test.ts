import { writeNewick } from '@egps/formats';
import { Random } from '@egps/runtime';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { referenceJoining, splitsOf } from '../testing/reference.ts';
import { treeFromDistances } from './from-distances.ts';

const matrixOf = (square) => ({
  names: square.map((_, tip) => String(tip)),
  values: Float64Array.from(square.flatMap((row, index) => row.slice(0, index))),
});

const nearly = (splits) =>
  Object.fromEntries(Object.entries(splits).map(([key, length]) => [key, expect.closeTo(length, 9)]));

/** The path lengths in a random tree, each tip hung on a random earlier one, times some noise. */
function treeLike(random, count, noise) {
  const paths = [[]];
  const lengths = [];
  while (paths.length < count) {
    const parent = random.below(paths.length);
    paths.push([...paths[parent], lengths.push(random.exponential()) - 1]);
  }
  const tips = paths.map((path) => [...path, lengths.push(random.exponential() ** 2) - 1]);
  const square = tips.map(() => Array(count).fill(0));
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const between = [
        ...tips[i].filter((edge) => !tips[j].includes(edge)),
        ...tips[j].filter((edge) => !tips[i].includes(edge)),
      ];
      square[i][j] = square[j][i] =
        between.reduce((sum, edge) => sum + lengths[edge], 0) * (1 + noise * random.uniform());
    }
  }
  return square;
}

function pathLength({ parents, lengths, labels }, first, second) {
  let [a, b] = [first, second].map((tip) => labels.indexOf(String(tip)));
  let length = 0;
  while (a !== b) {
    if (a < b) [a, b] = [b, a];
    length += lengths[a];
    a = parents[a];
  }
  return length;
}

test('the pruned search joins what the full search joins', async () => {
  const property = fc.asyncProperty(
    fc.nat(),
    fc.integer({ min: 3, max: 160 }),
    fc.constantFrom(0.01, 0.3, 50),
    async (seed, count, noise) => {
      const square = treeLike(new Random(seed), count, noise);
      expect(splitsOf(await treeFromDistances(matrixOf(square)))).toEqual(nearly(referenceJoining(square)));
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

test('additive distances give back their tree, with ties and identical tips too', async () => {
  const distinct = treeLike(new Random(3), 200, 0);
  const picks = Array.from({ length: 300 }, (_, tip) => (tip * 7) % 200);
  const square = picks.map((row) => picks.map((column) => distinct[row][column]));
  const tree = await treeFromDistances(matrixOf(square));
  const errors = square.flatMap((row, i) =>
    row.slice(0, i).map((distance, j) => Math.abs(pathLength(tree, i, j) - distance)),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-9);
});

test("gives the tree of Saitou and Nei's example", async () => {
  const values = Float64Array.of(
    7,
    8,
    5,
    11,
    8,
    5,
    13,
    10,
    7,
    8,
    16,
    13,
    10,
    11,
    5,
    13,
    10,
    7,
    8,
    6,
    9,
    17,
    14,
    11,
    12,
    10,
    13,
    8,
  );
  const tree = await treeFromDistances({ names: '01234567'.split(''), values });
  expect(splitsOf(tree)).toEqual(
    nearly({
      '1,2,3,4,5,6,7': 5,
      1: 2,
      2: 1,
      3: 3,
      4: 1,
      5: 4,
      6: 2,
      7: 6,
      '2,3,4,5,6,7': 2,
      '3,4,5,6,7': 1,
      '4,5,6,7': 2,
      '4,5': 2,
      '6,7': 1,
    }),
  );
});

test('two and three tips, with a negative branch kept', async () => {
  expect(writeNewick(await treeFromDistances({ names: ['a', 'b'], values: Float64Array.of(3) }))).toBe(
    '(a:1.5,b:1.5);',
  );
  expect(
    writeNewick(await treeFromDistances({ names: ['a', 'b', 'c'], values: Float64Array.of(1, 1, 4) })),
  ).toBe('(a:-1,b:2,c:2);');
});

test('names an undefined distance', async () => {
  await expect(
    treeFromDistances({ names: ['a', 'b', 'c'], values: Float64Array.of(1, 1, NaN) }),
  ).rejects.toThrow('between "b" and "c"');
});

test('the tree hangs from the fork nearest its middle', async () => {
  // A caterpillar with equal steps: tip i lies 1 from fork min(max(i, 1), 5).
  const names = 'abcdefg'.split('');
  const fork = (tip) => Math.min(Math.max(tip, 1), 5);
  const values = Float64Array.from(
    names.flatMap((_, row) => names.slice(0, row).map((__, column) => 2 + fork(row) - fork(column))),
  );
  expect(writeNewick(await treeFromDistances({ names, values }))).toBe(
    '(((a:1,b:1):1,c:1):1,d:1,(e:1,(f:1,g:1):1):1);',
  );
});
