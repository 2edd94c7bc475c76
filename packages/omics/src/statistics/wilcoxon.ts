// As in R: exact below 50 values if there are no ties or zeros, and else normal, with corrections for ties and continuity.
import { normalTails } from './distributions.ts';
import { sumOf } from './moments.ts';
import { ranksOf } from './order.ts';
import type { TestResult } from './t-tests.ts';

export type TwoSampleTest = (x: Float64Array, y: Float64Array) => TestResult;

const FEWEST_APPROXIMATED = 50;

/** From the ways to reach each value of a symmetric statistic, the two-sided P value of each. */
function twoSided(ways: Float64Array): Float64Array {
  const total = sumOf(ways);
  let below = 0;
  const lower = ways.map((count) => Math.min(1, (2 * (below += count)) / total));
  return lower.map((_, value) => lower[Math.min(value, ways.length - 1 - value)]!);
}

/** For each size up to `most`, how many subsets of the ranks 1…`count` have each sum. */
function subsetSums(count: number, most: number): Float64Array[] {
  const ways = Array.from({ length: most + 1 }, () => new Float64Array(most * count + 1));
  ways[0]![0] = 1;
  for (let rank = 1; rank <= count; rank++)
    for (let size = Math.min(rank, most); size > 0; size--) {
      const [own, smaller] = [ways[size]!, ways[size - 1]!];
      for (let sum = rank; sum <= size * rank; sum++) own[sum]! += smaller[sum - rank]!;
    }
  return ways;
}

function approximate(statistic: number, mean: number, variance: number): TestResult {
  const distance = Math.max(0, Math.abs(statistic - mean) - 0.5);
  return { statistic, p: variance > 1e-9 ? normalTails(distance / Math.sqrt(variance)) : NaN };
}

/** The test for groups of these sizes. Its statistic is W: the number of pairs in which x is the greater. */
export function rankSumTest(m: number, n: number): TwoSampleTest {
  const [count, least] = [m + n, (m * (m + 1)) / 2];
  const exact =
    Math.max(m, n) < FEWEST_APPROXIMATED
      ? twoSided(subsetSums(count, m)[m]!.slice(least, least + m * n + 1))
      : undefined;
  const both = new Float64Array(count);
  return (x, y) => {
    both.set(x);
    both.set(y, m);
    const { ranks, ties } = ranksOf(both);
    const statistic = sumOf(ranks.subarray(0, m)) - least;
    if (exact && ties === 0) return { statistic, p: exact[statistic]! };
    return approximate(statistic, (m * n) / 2, ((m * n) / 12) * (count + 1 - ties / (count * (count - 1))));
  };
}

/** The test for so many pairs. Its statistic is V: the sum of the ranks of the positive differences. */
export function signedRankTest(pairs: number): TwoSampleTest {
  const bySize = pairs < FEWEST_APPROXIMATED ? subsetSums(pairs, pairs) : undefined;
  const exact =
    bySize &&
    twoSided(
      Float64Array.from({ length: (pairs * (pairs + 1)) / 2 + 1 }, (_, sum) =>
        bySize.reduce((ways, own) => ways + own[sum]!, 0),
      ),
    );
  return (x, y) => {
    const differences = x.map((value, at) => value - y[at]!).filter((difference) => difference !== 0);
    const n = differences.length;
    const { ranks, ties } = ranksOf(differences.map(Math.abs));
    const statistic = sumOf(ranks.filter((_, at) => differences[at]! > 0));
    if (exact && ties === 0 && n === pairs) return { statistic, p: exact[statistic]! };
    return approximate(statistic, (n * (n + 1)) / 4, (n * (n + 1) * (2 * n + 1)) / 24 - ties / 48);
  };
}
