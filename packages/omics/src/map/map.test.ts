import { memorySource } from '@egps/formats';
import { Random } from '@egps/runtime';
import { expect, test } from 'vitest';
import { mapAnalysis } from './analysis.ts';
import { fitCurve } from './curve.ts';
import { mapColumns } from './report.ts';
import { windowStarts } from './windows.ts';

/** Rows of two intensities whose log ratio has the variance 3·exp(−0.3 A), and no true change. */
function unchanged(seed, count = 8000) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, at) => {
    const a = 14 + 2.5 * random.normal();
    const m = Math.sqrt(3 * Math.exp(-0.3 * a)) * random.normal();
    return [`p${at}`, 2 ** (a + m / 2), 1.3 * 2 ** (a - m / 2)];
  });
}

async function run(tables, options = {}, heading = '#Gene\tA\tB') {
  const warnings = [];
  const files = tables.map((rows, at) =>
    memorySource([heading, ...rows.map((row) => row.join('\t'))].join('\n'), `${at + 1}.pro`),
  );
  const result = await mapAnalysis.run({ files }, options, {
    onWarning: (warning) => warnings.push(warning),
  });
  return { ...result, warnings: warnings.join('\n') };
}

const shareUnder = (p) => p.filter((own) => own < 0.05).length / p.length;

test.each([1, 2, 3, 4, 5])(
  'with no true change, 4 to 7 percent of P values are under 0.05 (seed %i)',
  async (seed) => {
    const { runs, warnings } = await run([unchanged(seed)]);
    expect(shareUnder(runs[0].p)).toBeGreaterThan(0.04);
    expect(shareUnder(runs[0].p)).toBeLessThan(0.07);
    expect(runs[0].curve.beta).toBeCloseTo(-0.3, 1);
    expect(runs[0].factors[0] / runs[0].factors[1]).toBeCloseTo(1.3, 1);
    expect(warnings).toBe('');
  },
);

test('combined runs hold the level too, and are matched by name', async () => {
  const result = await run([unchanged(1), unchanged(2).toReversed(), unchanged(3).slice(1)]);
  const { combined, runs } = result;
  expect(shareUnder(combined.p)).toBeGreaterThan(0.04);
  expect(shareUnder(combined.p)).toBeLessThan(0.07);
  expect([combined.ids[0], ...combined.runCount.slice(0, 2)]).toEqual(['p0', 2, 3]);
  expect(combined.z[0]).toBeCloseTo((runs[0].z[0] + runs[1].z[7999]) / Math.SQRT2, 12);
  expect(combined.secondBestP[0]).toBe(Math.max(runs[0].p[0], runs[1].p[7999]));
  expect(mapColumns(result).at(-1).values[0]).toBeNaN();
});

test('repeated names are combined within a table, but not across files', async () => {
  const [one, other] = [1, 2].map((seed) =>
    unchanged(seed, 900).map((row, at) => (at < 2 ? row.with(0, 'twin') : row)),
  );
  const apart = await run([one, other]);
  expect([apart.combined.ids.length, apart.combined.runCount[0]]).toEqual([902, 1]);
  expect(apart.warnings).toContain('not combined across runs for 1 name');
  const joined = one.map((row, at) => [...row, ...other[at].slice(1)]);
  const { combined } = await run([joined], { columns: 'A,B,C,D' }, 'Gene\tA\tB\tC\tD');
  expect([combined.ids.length, combined.runCount[0]]).toEqual([900, 2]);
});

test('a change is found, P has a floor, and a row with a missing value is counted', async () => {
  const { runs } = await run([[['up', 2 ** 26, 2 ** 16], ['gap', 'NA', 5], ...unchanged(1, 2000)]]);
  expect(runs[0].m[0]).toBeCloseTo(10 + Math.log2(1.3), 1);
  expect([runs[0].p[0], runs[0].missing, runs[0].ids[1]]).toEqual([2e-50, 1, 'p0']);
});

test('the last window ends at the last point', () => {
  expect([windowStarts(650, 400, 100), windowStarts(600, 400, 100)]).toEqual([
    [0, 100, 200, 250],
    [0, 100, 200],
  ]);
});

test('the curve is recovered from exact variances, and γ leaves out far windows', () => {
  const a = Float64Array.of(8, 10, 13, 20);
  const curve = fitCurve({
    a,
    variance: a.map((own) => 7 * Math.exp(-0.4 * own)),
    shift: Float64Array.of(2, 0.3, -0.3, 0),
  });
  for (const [key, value] of Object.entries({ alpha: 7, beta: -0.4, gamma: 0.06 }))
    expect(curve[key]).toBeCloseTo(value, 9);
});

const some = unchanged(1, 1500);
const changed = (change) => some.map(([name, x, y], at) => [name, ...change(x, y, at)]);

test.each([
  [
    [some.slice(0, 500)],
    {},
    '1.pro: there are 500 proteins with distinct intensities, but 3 windows of 400 at a step of 100 need 501',
  ],
  [[changed((x, y) => [Math.log2(x), Math.log2(y)])], {}, 'look like logarithms'],
  [[changed((x, y, at) => [at === 3 ? -2 : x, y])], {}, 'the row "p3" has -2 in the column "A"'],
  [[changed((x) => [x, 2 * x])], {}, 'no noise to model'],
  [[changed((x) => [x, 0])], {}, 'most of its intensities are 0'],
  [[some, some], {}, '2.pro: it repeats an earlier run'],
  [[some], { columns: 'A,b' }, 'no column of numbers called "b". It has "B"'],
  [[some], { columns: 'A' }, 'two columns for each run'],
])('data that do not suit are refused (%#)', async (tables, options, message) => {
  await expect(run(tables, options)).rejects.toThrow(message);
});

test.each([
  [some, { central: 70 }, '70% is outside 30 to 60'],
  [some, { central: 0.2 }, '20% is outside 30 to 60'],
  [changed((x, y) => [x, 4 * y]), { norm: 'none' }, 'Check the normalisation'],
  [changed((x, y, at) => [x, at < 9 ? 0 : y]), {}, '9 proteins have an intensity of 0'],
  [
    changed((x, _, at) => [x, x * 2 ** (Math.sin(at) * (Math.log2(x) / 20) ** 4)]),
    {},
    'rises with intensity',
  ],
])('doubtful data are warned of (%#)', async (rows, options, warning) => {
  expect((await run([rows], options)).warnings).toContain(warning);
});
