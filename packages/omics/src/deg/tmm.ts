// The trimmed mean of M values (Robinson and Oshlack 2010).
import type { Matrix } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, quoted } from '@egps/runtime/internal';
import { checkMatrix, findCell, rowOf, transposed } from '../matrix.ts';
import { meanOf, sumOf } from '../statistics/moments.ts';
import { medianOf, orderOf, quantileOf, ranksOf } from '../statistics/order.ts';

/** A sample's effective library size is the product of its two. */
export interface Libraries {
  sizes: Float64Array;
  /** Their geometric mean is 1. */
  factors: Float64Array;
}

/** The shares that are cut from each end. */
const [RATIO_TRIM, ABUNDANCE_TRIM] = [0.3, 0.05];

function inMiddle(values: Float64Array, trim: number): (at: number) => boolean {
  const [{ ranks }, cut] = [ranksOf(values), Math.floor(trim * values.length)];
  return (at) => ranks[at]! >= cut + 1 && ranks[at]! <= values.length - cut;
}

function logFactor(own: Float64Array, reference: Float64Array): number {
  const [ownSize, referenceSize] = [sumOf(own), sumOf(reference)];
  const shared = [...own.keys()].filter((row) => own[row]! > 0 && reference[row]! > 0);
  const combined = (combine: (a: number, b: number) => number): Float64Array =>
    Float64Array.from(shared, (row) => combine(own[row]! / ownSize, reference[row]! / referenceSize));
  const ratios = combined((a, b) => Math.log2(a / b));
  const isUsual = inMiddle(ratios, RATIO_TRIM);
  const isModerate = inMiddle(
    combined((a, b) => (Math.log2(a) + Math.log2(b)) / 2),
    ABUNDANCE_TRIM,
  );
  let [sum, total] = [0, 0];
  for (const [at, row] of shared.entries()) {
    if (!isUsual(at) || !isModerate(at)) continue;
    const variance = 1 / own[row]! - 1 / ownSize + 1 / reference[row]! - 1 / referenceSize;
    sum += ratios[at]! / variance;
    total += 1 / variance;
  }
  return sum / total || 0;
}

/** The sample whose upper quartile is nearest their mean; or, if most of those are 0, the best covered. */
function referenceOf(samples: readonly Float64Array[], sizes: Float64Array): Float64Array {
  const quartiles = sizes.map((size, at) => quantileOf(samples[at]!.toSorted(), 0.75) / size);
  const mean = meanOf(quartiles);
  const misfits = quartiles.map((own, at) =>
    medianOf(quartiles) > 0 ? Math.abs(own - mean) : -sumOf(samples[at]!.map(Math.sqrt)),
  );
  return samples[orderOf(misfits)[0]!]!;
}

/** The library sizes and TMM factors of a matrix of counts, whose columns are the samples. */
export async function tmmFactors(counts: Matrix, task: Task = {}): Promise<Libraries> {
  checkMatrix(counts);
  const wrong = findCell(counts, (value) => !(value >= 0));
  if (wrong) throw new InputError(`a count cannot be negative or missing, but ${wrong}`);
  const bySample = transposed(counts);
  const samples = counts.columnNames.map((_, at) => rowOf(bySample, at));
  const sizes = Float64Array.from(samples, sumOf);
  if (sizes.includes(0))
    throw new InputError(
      `the sample ${quoted(counts.columnNames[sizes.indexOf(0)]!)} has no reads in the rows that are kept`,
      {
        remedy: 'Leave it out of the groups',
      },
    );
  const reference = referenceOf(samples, sizes);
  const [logs, checkpoint] = [new Float64Array(samples.length), createCheckpoint(task)];
  for (const [at, own] of samples.entries()) {
    task.onProgress?.({ stage: 'Normalising', fraction: at / samples.length });
    await checkpoint();
    logs[at] = logFactor(own, reference);
  }
  const mean = meanOf(logs);
  return { sizes, factors: logs.map((log) => 2 ** (log - mean)) };
}
