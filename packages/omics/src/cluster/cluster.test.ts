import { parseNewick, writeNewick } from '@egps/formats';
import { describe, expect, test } from 'vitest';
import { largestError, listening, matrixOf, randomRows } from '../testing/matrices.ts';
import { cutDendrogram, dendrogramTree, leafOrder } from './dendrogram.ts';
import { dendrogramOfTree } from './from-tree.ts';
import { clusterMatrix } from './hierarchical.ts';
import { kMeans } from './k-means.ts';

const LINKAGES = ['single', 'complete', 'average', 'weighted', 'ward'];
const apart = (a, b) => Math.hypot(...a.map((value, at) => value - b[at]));

/** From the definitions, with no formula for updates. A cluster is its rows, each with its weight in weighted linkage. */
function linkageOf(linkage, a, b) {
  const pairs = a.flatMap(([row, weight]) => b.map(([other, own]) => [apart(row, other), weight * own]));
  const centre = (members) =>
    members[0][0].map((_, at) => members.reduce((sum, [row]) => sum + row[at], 0) / members.length);
  if (linkage === 'ward')
    return Math.sqrt((2 * a.length * b.length) / (a.length + b.length)) * apart(centre(a), centre(b));
  if (linkage === 'single' || linkage === 'complete')
    return Math[linkage === 'single' ? 'min' : 'max'](...pairs.map(([distance]) => distance));
  return pairs.reduce(
    (sum, [distance, weight]) => sum + distance * (linkage === 'weighted' ? weight : 1 / pairs.length),
    0,
  );
}

/** Replays the merges: each must have its own height, and none that is left may be lower. */
function expectGreedy(rows, linkage, { left, right, heights }) {
  const clusters = new Map(rows.map((row, at) => [at, [[row, 1]]]));
  for (const [merge, height] of heights.entries()) {
    const all = [...clusters.values()];
    const least = Math.min(...all.flatMap((a, at) => all.slice(0, at).map((b) => linkageOf(linkage, a, b))));
    const sides = [left[merge], right[merge]].map((node) => clusters.get(node));
    expect(linkageOf(linkage, ...sides)).toBeCloseTo(height, 9);
    expect(least).toBeCloseTo(height, 9);
    for (const node of [left[merge], right[merge]]) clusters.delete(node);
    clusters.set(
      rows.length + merge,
      sides.flat().map(([row, weight]) => [row, weight / 2]),
    );
  }
  expect(clusters.size).toBe(1);
}

describe('hierarchical clustering', () => {
  const shapes = {
    scattered: randomRows(70, 4),
    'tied and repeated': randomRows(60, 2).map((row) => row.map(Math.round)),
    'in a chain': Array.from({ length: 40 }, (_, at) => [1.3 ** ((at * 7) % 40), 0]),
    two: randomRows(2, 3),
  };
  test.each(LINKAGES.flatMap((linkage) => Object.keys(shapes).map((shape) => [linkage, shape])))(
    '%s linkage always merges the nearest pair of rows that are %s',
    async (linkage, shape) => {
      expectGreedy(shapes[shape], linkage, await clusterMatrix(matrixOf(shapes[shape]), { linkage }));
    },
  );

  test("the first eight states of USArrests have R's heights and cutree", async () => {
    const byColumn = [
      [13.2, 10, 8.1, 8.8, 9, 7.9, 3.3, 5.9],
      [236, 263, 294, 190, 276, 204, 110, 238],
      [58, 48, 80, 50, 91, 78, 77, 72],
      [21.2, 44.5, 31, 19.5, 40.6, 38.7, 11.1, 15.8],
    ];
    const dendrogram = await clusterMatrix(matrixOf(byColumn), { axis: 'columns' });
    const heights = [
      16.8062488379, 23.1941803046, 36.7348608273, 41.1799852074, 53.0226113154, 69.7004461924,
      136.1956847091,
    ];
    expect(largestError(dendrogram.heights, heights)).toBeLessThan(1e-10);
    expect([...cutDendrogram(dendrogram, 3)]).toEqual([1, 1, 1, 2, 1, 2, 3, 1]);
    expect([...cutDendrogram(dendrogram, 1)]).toEqual([1, 1, 1, 1, 1, 1, 1, 1]);
    expect([...cutDendrogram(dendrogram, 8)]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(() => cutDendrogram(dendrogram, 9)).toThrow('from 1 to 8');
  });

  test('in single precision, single linkage on a line finds the gaps between neighbours', async () => {
    const points = randomRows(8300, 1);
    const sorted = points.flat().sort((a, b) => a - b);
    const gaps = sorted
      .slice(1)
      .map((point, at) => point - sorted[at])
      .sort((a, b) => a - b);
    expect(
      largestError((await clusterMatrix(matrixOf(points), { linkage: 'single' })).heights, gaps),
    ).toBeLessThan(1e-7);
  }, 60_000);

  test('the order of the input is kept where it can be, or the smaller side goes first', async () => {
    const matrix = matrixOf([[0], [1], [5], [20], [22], [100]]);
    expect([...leafOrder(await clusterMatrix(matrix))]).toEqual([0, 1, 2, 3, 4, 5]);
    expect([...leafOrder(await clusterMatrix(matrix, { order: 'ladder' }))]).toEqual([5, 3, 4, 2, 0, 1]);
  });

  test('constant rows, missing cells and rows with nothing in common do not stop it', async () => {
    const task = listening();
    const rows = [
      [1, 2, 3, NaN],
      [2, 4, 6, 1],
      [7, 7, 7, 7],
      [NaN, NaN, NaN, NaN],
    ];
    const { heights } = await clusterMatrix(matrixOf(rows), { metric: 'pearson' }, task);
    expect(largestError(heights, [0, 1, 1], 1)).toBeLessThan(1e-12);
    expect(task.warnings).toEqual([
      expect.stringContaining('correlate with nothing: 1 row ("r2")'),
      expect.stringContaining('3 pairs of rows'),
    ]);
  });

  test('too many rows are refused, and a run can be cancelled', async () => {
    await expect(clusterMatrix(matrixOf(randomRows(30_001, 1)))).rejects.toThrow(
      /30,001.*k-means.*fewer rows/,
    );
    const stop = new AbortController();
    const task = { signal: stop.signal, onProgress: () => stop.abort(new Error('enough')) };
    await expect(clusterMatrix(matrixOf(randomRows(2000, 5)), {}, task)).rejects.toThrow('enough');
  });
});

describe('k-means', () => {
  // With no ties, and of one length about zero, so that ranks and dot products tell them apart too.
  const PROFILES = [
    [-8, -4, 0, 4, 8],
    [8, 0, -4, -8, 4],
    [0, 8, 4, -4, -8],
  ];
  const planted = randomRows(90, 5).map((row, at) =>
    row.map((value, column) => (column === at % 20 ? NaN : 0.3 * (value - 5) + PROFILES[at % 3][column])),
  );

  test.each(['euclidean', 'manhattan', 'pearson', 'spearman', 'cosine', 'dot'])(
    'finds planted clusters by %s',
    async (metric) => {
      const { clusters, converged } = await kMeans(matrixOf(planted), { k: 3, metric });
      expect([[...clusters], converged]).toEqual([planted.map((_, at) => 1 + (at % 3)), true]);
    },
  );

  test("ends with each row nearest to its own cluster's mean, the same for a seed", async () => {
    const rows = randomRows(200, 3);
    const [first, again, other] = await Promise.all(
      [4, 4, 5].map(async (seed) => [...(await kMeans(matrixOf(rows), { k: 6, seed })).clusters]),
    );
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
    const means = [1, 2, 3, 4, 5, 6].map((cluster) => {
      const members = rows.filter((_, at) => first[at] === cluster);
      return [0, 1, 2].map((column) => members.reduce((sum, row) => sum + row[column], 0) / members.length);
    });
    const nearest = rows
      .map((row) => means.map((mean) => apart(row, mean)))
      .map((all) => 1 + all.indexOf(Math.min(...all)));
    expect(nearest).toEqual(first);
  });

  test('says when rows are too alike, or empty', async () => {
    const task = listening();
    expect([...(await kMeans(matrixOf([[1], [1], [NaN], [2]]), { k: 3 }, task)).clusters]).toEqual([
      1, 1, 0, 2,
    ]);
    expect(task.warnings).toEqual([
      'k-means found only 2 clusters of the 3.',
      'With no values, and so in no cluster: 1 row.',
    ]);
  });
});

test('a tree stands in for a dendrogram, in its own order, and what does not match is listed', () => {
  const [names, task] = [['a', 'lost', 'b c', 'd', 'e'], listening()];
  const dendrogram = dendrogramOfTree(parseNewick('(e:3,(d:1,(b_c:0.5,x:1):0,a:1):2);')[0], names, task);
  expect([...leafOrder(dendrogram)]).toEqual([4, 3, 2, 0, 1]);
  expect(writeNewick(dendrogramTree(dendrogram, names))).toBe("(e:3,(d:1,('b c':1,a:1):0):2);");
  expect([...cutDendrogram(dendrogram, 2)]).toEqual([1, 0, 1, 1, 2]);
  expect(task.warnings).toEqual([
    'The matrix lacks 1 tip of the tree: "x".',
    'The tree lacks 1 row, put last: "lost".',
  ]);
  expect(() => dendrogramOfTree(parseNewick('(p,q);')[0], names)).toThrow('fewer than two');
});
