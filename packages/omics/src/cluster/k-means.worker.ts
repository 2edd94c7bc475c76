// Lloyd's algorithm, started by greedy k-means++ (Arthur and Vassilvitskii 2007).
import { drawWeighted, Random, serve } from '@egps/runtime/internal/worker';
import { distanceOf } from '../distance/metrics.ts';
import type { Metric } from '../distance/metrics.ts';
import { Rows } from '../distance/rows.ts';
import type { RowData } from '../distance/rows.ts';
import { momentsOf } from '../statistics/moments.ts';

/** Fewer than `k` if there are not so many different rows. Rows made ready for a correlation are compared as points. */
function firstCentres(rows: Float64Array[], k: number, metric: Metric, random: Random): Float64Array[] {
  const costsOf = (
    centre: Float64Array,
    before?: Float64Array,
  ): { centre: Float64Array; costs: Float64Array; total: number } => {
    const costs = Float64Array.from(rows, (row, at) => {
      const cost =
        metric === 'manhattan' ? distanceOf(row, centre, metric) : distanceOf(row, centre, 'euclidean') ** 2;
      // Two rows with nothing in common say nothing of each other. No value is above 1.
      return Math.min(Number.isNaN(cost) ? 4 * row.length : cost, before?.[at] ?? Infinity);
    });
    return { centre, costs, total: costs.reduce((sum, cost) => sum + cost, 0) };
  };
  let best = costsOf(rows[random.below(rows.length)]!);
  const centres = [best.centre];
  while (centres.length < k && best.total > 0) {
    const { costs } = best;
    const trials = Array.from({ length: 2 + Math.floor(Math.log(k)) }, () =>
      costsOf(rows[drawWeighted(costs, random)]!, costs),
    );
    best = trials.reduce((least, trial) => (trial.total < least.total ? trial : least));
    centres.push(best.centre);
  }
  return centres;
}

/** Each column's mean, or for Manhattan distance its median. */
function centreOf(members: Float64Array[], metric: Metric): Float64Array {
  const values = new Float64Array(members.length);
  return members[0]!.map((_, column) => {
    for (let at = 0; at < members.length; at++) values[at] = members[at]![column]!;
    const { count, mean } = momentsOf(values);
    if (metric !== 'manhattan' || count === 0) return mean;
    values.sort();
    return (values[(count - 1) >> 1]! + values[count >> 1]!) / 2;
  });
}

const jobs = {
  /** A row with no value has the label −1. */
  run(
    { k, iterations, seed, ...data }: RowData & { k: number; iterations: number; seed: number },
    report: (fraction: number) => void,
  ): { labels: Int32Array; iterations: number; converged: boolean } {
    const { rows, metric } = new Rows(data);
    const known = rows.filter((row) => !row.every(Number.isNaN));
    let centres = known.length > 0 ? firstCentres(known, k, metric, new Random(seed)) : [];
    const labels = new Int32Array(rows.length).fill(-1);
    for (let round = 1; ; round++) {
      const members = centres.map((): Float64Array[] => []);
      let converged = true;
      for (const [at, row] of rows.entries()) {
        let nearest = -1;
        for (let cluster = 0, least = Infinity; cluster < centres.length; cluster++) {
          const distance = distanceOf(row, centres[cluster]!, metric);
          if (distance < least) [least, nearest] = [distance, cluster];
        }
        converged &&= labels[at] === nearest;
        labels[at] = nearest;
        members[nearest]?.push(row);
      }
      if (converged || round === iterations) return { labels, iterations: round, converged };
      centres = members.map((own, cluster) => (own.length > 0 ? centreOf(own, metric) : centres[cluster]!));
      report(round / iterations);
    }
  },
};

export type KMeansJobs = typeof jobs;
serve(jobs);
