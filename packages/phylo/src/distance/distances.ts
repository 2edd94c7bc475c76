import type { Alignment, DistanceMatrix } from '@egps/formats';
import { rowStart } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import { counted } from '@egps/runtime/internal';
import { replicateMatrices } from '../bootstrap/replicates.ts';
import { checkTaxa } from '../limits.ts';
import type { UndefinedPair } from './formula.ts';
import { describePair, measure } from './measure.ts';
import type { AlignmentStream, DistanceMethod } from './measure.ts';
import type { DistanceOptions } from './options.ts';

export interface Distances extends DistanceMatrix, DistanceMethod {
  /** After a bootstrap: the standard errors, laid out as the values. */
  errors?: Float64Array;
  /** After a bootstrap: works out its matrices again, one by one. */
  replicates?: (task?: Task) => AsyncIterable<DistanceMatrix>;
}

/** Over the replicates in which a pair is defined, by Welford's method. */
async function standardErrors(
  replicates: AsyncIterable<DistanceMatrix>,
  values: Float64Array,
  task: Task,
): Promise<Float64Array> {
  const [seen, means, squares] = [
    new Uint32Array(values.length),
    new Float64Array(values.length),
    new Float64Array(values.length),
  ];
  let total = 0;
  for await (const replicate of replicates) {
    total++;
    for (let pair = 0; pair < values.length; pair++) {
      const value = replicate.values[pair]!;
      if (Number.isNaN(value)) continue;
      const step = value - means[pair]!;
      means[pair]! += step / ++seen[pair]!;
      squares[pair]! += step * (value - means[pair]!);
    }
  }
  const partial = seen.filter((count, pair) => count < total && !Number.isNaN(values[pair])).length;
  if (partial > 0)
    task.onWarning?.(
      `Some replicates have no distance for ${counted(partial, 'pair')}, whose standard errors come from the others and are too low.`,
    );
  return squares.map((sum, pair) =>
    Number.isNaN(values[pair]) || seen[pair]! < 2 ? NaN : Math.sqrt(sum / (seen[pair]! - 1)),
  );
}

/** The distances between all pairs. A saturated pair, or one with no site in common, is NaN and is warned of. */
export async function computeDistances(
  alignment: Alignment | AlignmentStream,
  options: DistanceOptions = {},
  task: Task = {},
): Promise<Distances> {
  const { names } = alignment;
  checkTaxa(names.length, 'a distance matrix');
  const values = new Float64Array(rowStart(names.length));
  const undefinedPairs: UndefinedPair[] = [];
  let undefinedCount = 0;
  const { method, kept } = await measure(alignment, options, task, (band) => {
    values.set(band.values, rowStart(band.firstRow));
    undefinedPairs.push(...band.undefinedPairs);
    undefinedCount += band.undefinedCount;
  });
  if (undefinedCount > 0) {
    const named = undefinedPairs.slice(0, 5).map((pair) => describePair(pair, names));
    const more = undefinedCount > named.length ? '; …' : '.';
    task.onWarning?.(
      `The ${method.model} distance is undefined for ${counted(undefinedCount, 'pair')}: ${named.join('; ')}${more}`,
    );
  }
  if (!method.bootstrap) return { names, values, ...method };
  const replicates = (own: Task = {}): AsyncIterable<DistanceMatrix> => replicateMatrices(kept!, method, own);
  return {
    names,
    values,
    ...method,
    errors: await standardErrors(replicates(task), values, task),
    replicates,
  };
}
