// Each mean must lie within four standard errors of theory. The seeds are fixed.
import { describe, expect, test } from 'vitest';
import { waitFor } from './plan/curve.ts';
import { phasesOf } from './plan/from-demography.ts';
import { simulate } from './simulate.ts';

const N = 10_000;
const constant = (size, endTime = 0) => ({ endTime, startSize: size, endSize: size, shape: 'constant' });
const deme = (name, epochs, startTime = Infinity, ancestors = [], proportions = ancestors.map(() => 1)) => ({
  name,
  epochs,
  startTime,
  ancestors,
  proportions,
});
const modelOf = (demes, others = {}) => ({ demes, migrations: [], pulses: [], ...others });
const ONE = modelOf([deme('A', [constant(N)])]);
const sumTo = (n, term) =>
  Array.from({ length: n - 1 }, (_, at) => term(at + 1)).reduce((sum, value) => sum + value, 0);

async function run(model, options) {
  const all = [];
  for await (const replicate of simulate(model, { reference: N, seed: 1, replicates: 8000, ...options }))
    all.push(replicate);
  return all;
}

const column = (all, name) => all.map(({ statistics }) => statistics[name]);

function errorsFrom(values, expected) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  return Math.abs(mean - expected) / Math.sqrt(variance / values.length);
}

/** It must also fail for time that is scaled wrongly by a factor of two, as it is with another reference size. */
async function expectTmrca(model, options, expected) {
  const errors = await Promise.all(
    [N, 2 * N, N / 2].map(async (reference) =>
      errorsFrom(column(await run(model, { ...options, reference }), 'tmrca'), expected),
    ),
  );
  expect(errors.map((error) => error < 4)).toEqual([true, false, false]);
}

describe('at a constant size', () => {
  const [n, theta] = [10, 6];
  const [a, b] = [sumTo(n, (i) => 1 / i), sumTo(n, (i) => 1 / i ** 2)];

  test.each([0, 8])('with rho %d the means and the spectrum are those of theory', async (rho) => {
    await expectTmrca(ONE, { samples: { A: n }, rho, replicates: 2000 }, 1 - 1 / n);
    const all = await run(ONE, { samples: { A: n }, theta, rho });
    for (const [name, expected] of Object.entries({ segsites: theta * a, pi: theta, theta, fay_wu_h: 0 }))
      expect(errorsFrom(column(all, name), expected), name).toBeLessThan(4);
    const counts = all.map(({ positions, haplotypes }) =>
      Array.from(positions, (_, site) => haplotypes.filter((own) => own[site]).length),
    );
    for (let i = 1; i < n; i++)
      expect(
        errorsFrom(
          counts.map((own) => own.filter((count) => count === i).length),
          theta / i,
        ),
      ).toBeLessThan(4);
    expect(
      errorsFrom(
        all.map(({ positions }) => positions.filter((at) => at < 0.25).length),
        (theta * a) / 4,
      ),
    ).toBeLessThan(4);
  });

  test("S has Watterson's variance", async () => {
    const squares = column(await run(ONE, { samples: { A: n }, theta }), 'segsites').map(
      (count) => (count - theta * a) ** 2,
    );
    expect(errorsFrom(squares, theta * a + theta ** 2 * b)).toBeLessThan(4);
  });

  test("the times at two sites have Griffiths's covariance, which another rho would not give", async () => {
    const all = await run(ONE, { samples: { A: 2 }, rho: 2, length: 2, trees: true, replicates: 60_000 });
    const products = all.map(({ trees }) =>
      [trees[0], trees.at(-1)].reduce(
        (product, { newick }) => product * (2 * /:([^,]+),/.exec(newick)[1] - 1),
        1,
      ),
    );
    expect([2, 1, 4].map((rho) => errorsFrom(products, (rho + 18) / (rho ** 2 + 13 * rho + 18)) < 4)).toEqual(
      [true, false, false],
    );
  });
});

describe('a size that changes', () => {
  const changing = (shape, startSize, endSize) =>
    modelOf([
      deme('A', [constant(startSize, 2000), { endTime: 0, startSize, endSize, shape, capacity: 12_000 }]),
    ]);
  const SIZES = {
    exponential: (old, young, share) => young * (old / young) ** share,
    linear: (old, young, share) => young + (old - young) * share,
    logistic: (old, young, share) =>
      12_000 / (1 + (12_000 / young - 1) ** (1 - share) * (12_000 / old - 1) ** share),
  };

  test.each([
    ['exponential', 1037.708],
    ['linear', 1318.734],
    ['logistic', 1258.135],
  ])('%s time is rescaled exactly', (shape, generations) => {
    const [curve] = phasesOf(changing(shape, 1000, 10_000), N, [])[0].curves;
    const half = waitFor(curve, 0, 0.1 / 4);
    expect(4 * N * (half + waitFor(curve, half, 0.1 / 4))).toBeCloseTo(generations, 2);
  });

  test.each(
    Object.keys(SIZES).flatMap((shape) => [
      [shape, 300, 10_000],
      [shape, 3000, 200],
    ]),
  )('%s from %d to %d gives the pairwise time of numerical integration', async (shape, old, young) => {
    let [apart, mean] = [1, 0];
    for (let generation = 0.05; generation < 2000; generation += 0.1) {
      const staying = Math.exp(-0.1 / (2 * SIZES[shape](old, young, generation / 2000)));
      [apart, mean] = [apart * staying, mean + 0.05 * apart * (1 + staying)];
    }
    await expectTmrca(changing(shape, old, young), { samples: { A: 2 } }, (mean + apart * 2 * old) / (4 * N));
  });
});

describe('with several populations', () => {
  const split = [
    deme('R', [constant(N, 20_000)]),
    deme('A', [constant(N)], 20_000, ['R']),
    deme('B', [constant(N, 8000)], 20_000, ['R']),
  ];

  test('lineages meet only after their split', () =>
    expectTmrca(modelOf(split), { samples: { A: 1, B: 1 } }, 1));

  test('an ancient sample waits for its time', () =>
    expectTmrca(ONE, { samples: ['A=1', 'A=1@12000'] }, 0.8));

  test('a lineage migrates from the destination back to the source', () => {
    const migrations = [{ source: 'A', dest: 'B', rate: 2 / (4 * N), startTime: Infinity, endTime: 0 }];
    return expectTmrca(
      modelOf([deme('A', [constant(N)]), deme('B', [constant(9 * N)])], { migrations }),
      { samples: { A: 1, B: 1 } },
      1,
    );
  });

  test('a pulse, or a second ancestor, takes its share of the lineages', async () => {
    const tiny = [
      split[0],
      deme('A', [constant(1e-3)], 20_000, ['R']),
      deme('B', [constant(N)], 20_000, ['R']),
    ];
    const pulses = [{ sources: ['A'], dest: 'B', proportions: [0.3], time: 4000 }];
    await expectTmrca(modelOf(tiny, { pulses }), { samples: { A: 1, B: 1 } }, 0.3 * 0.1 + 0.7);
    await expectTmrca(
      modelOf([...tiny, deme('C', [constant(N)], 4000, ['A', 'B'], [0.3, 0.7])]),
      { samples: { A: 1, C: 1 } },
      0.3 * 0.1 + 0.7,
    );
  });

  test('lineages that may never meet are refused, but only if they are sampled', async () => {
    const apart = modelOf([deme('A', [constant(N)]), deme('B', [constant(N)])], {
      migrations: [{ source: 'A', dest: 'B', rate: 0.1, startTime: 500, endTime: 0 }],
    });
    expect(() => simulate(apart, { samples: { B: 2 } })).toThrow('may never meet');
    expect(await run(apart, { samples: { A: 2 }, replicates: 3 })).toHaveLength(3);
  });
});
