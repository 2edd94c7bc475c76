// The expected values are from R 4.2.
import { expect, test } from 'vitest';
import { benjaminiHochberg } from './adjust.ts';
import { normalQuantile, normalTails, studentTails } from './distributions.ts';
import { digamma, logGamma, trigamma } from './gamma.ts';
import { lowess } from './lowess.ts';
import { pairedTest, studentTest, welchTest } from './t-tests.ts';
import { rankSumTest, signedRankTest } from './wilcoxon.ts';

const series = (length, term) => Float64Array.from({ length }, (_, at) => term(at + 1));
function expectClose(ours, theirs, digits = 9) {
  expect(ours.length).toBe(theirs.length);
  for (const [at, value] of theirs.entries()) expect(ours[at] / value).toBeCloseTo(1, digits);
}
const both = (...results) => results.flatMap(({ statistic, p }) => [statistic, p]);

test('the normal distribution, far into its tails', () => {
  expectClose(
    [0.3, -1.99, 2.01, 8, 30].map(normalTails),
    [0.76417715562209, 0.046590935500424, 0.044431188858863, 1.2441921148544e-15, 9.8134278542964e-198],
  );
  expectClose(
    [1e-4, 0.3, 0.975].map(normalQuantile),
    [-3.71901648545568, -0.52440051270804, 1.95996398454005],
  );
  expect([0, Infinity, NaN].map(normalTails)).toEqual([1, 0, NaN]);
});

test("Student's t", () => {
  expectClose(
    [0.01, 1.5, -2.5, 40, 1e6, 3].map((t, at) => studentTails(t, [1, 3.7, 10, 7.3, 4, 60_000][at])),
    [
      0.99363401447018, 0.21359816920201, 0.031446844236609, 8.0371351679137e-10, 5.99999999996e-24,
      0.0027009041463149,
    ],
  );
  expect(studentTails(0, 5)).toBe(1);
});

test('the gamma functions', () => {
  expectClose(
    [logGamma(0.3), digamma(0.3), trigamma(0.3), digamma(40), trigamma(40)],
    [1.095797994818076, -3.502524222200132, 12.245364546107732, 3.676327374034843, 0.025315103841291],
    12,
  );
});

test('an undefined P value counts as no test', () => {
  const adjusted = [...benjaminiHochberg([0.01, NaN, 0.04, 0.03, 0.04, 0.9])];
  expect(adjusted.map((p) => p.toFixed(10))).toEqual(
    [0.05, NaN, 0.05, 0.05, 0.05, 0.9].map((p) => p.toFixed(10)),
  );
});

test('t tests', () => {
  const [x, y] = [series(9, (i) => Math.sin(i) + 0.3), series(9, (i) => 2 * Math.cos(2 * i))];
  expectClose(
    both(welchTest(x, y.slice(0, 5)), studentTest(x, y.slice(0, 5)), pairedTest(x, y)),
    [
      1.4063100277318, 0.2163329797898, 1.69011347992522, 0.11679409981924, 1.05325834625893,
      0.32299226776372,
    ],
  );
});

test('differences that are equal but for rounding have no t', () => {
  expect(pairedTest(Float64Array.of(1.1, 2.1, 7.1), Float64Array.of(1, 2, 7)).p).toBeNaN();
});

test.each([
  [4, [12, 0.34285714285714, 7, 0.625, 12, 0.30649216504158, 7, 0.625]],
  [12, [92, 0.26566958415121, 47, 0.5693359375, 90, 0.30829112773218, 41.5, 0.47493607557212]],
  [49, [1535, 0.017169099844375, 733, 0.23489000732863, 1501, 0.031364837124245, 576.5, 0.11718025237579]],
  [50, [1576, 0.024836366983857, 746, 0.29715485844531, 1538.5, 0.044940720756568, 589.5, 0.15870047215036]],
])("Wilcoxon's tests of %i and as many, without ties and with", (n, expected) => {
  const plain = [series(n, (i) => Math.sin(i) + 0.3), series(n, (i) => Math.cos(2 * i))];
  const tied = plain.map((own) => own.map((value) => Math.round(3 * value)));
  const results = [plain, tied].flatMap(([x, y]) => [rankSumTest(n, n)(x, y), signedRankTest(n)(x, y)]);
  expectClose(both(...results), expected);
});

test('unequal groups are exact, and a zero difference is dropped', () => {
  const unequal = rankSumTest(3, 45)(
    series(3, Math.sin),
    series(45, (i) => Math.cos(2 * i)),
  );
  const withZero = signedRankTest(5)(Float64Array.of(1, 2, 4, 8, 9), Float64Array.of(1, 0, 1, 1, 14));
  expectClose(both(unequal, withZero), [101, 0.16894079555967, 7, 0.58388242077037]);
});

test('lowess, with ties and outliers', () => {
  const x = series(500, (i) => Math.round(100 * Math.sin(i) ** 3) / 10 + 0);
  const y = series(500, (i) => x[i - 1] ** 2 / 20 + Math.cos(7 * i) + (i % 50 === 0 ? 20 : 0));
  expectClose(
    [-12, -7.77, 0, 3.21, 10].map(lowess(x, y, 0.5)),
    [4.697681006996214, 3.23333478770404, 0.049935940714281, 0.692363347352505, 4.729512005488079],
    7,
  );
});
