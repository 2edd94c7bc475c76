import type { Matrix } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, quoted, resolveOptions, withPool } from '@egps/runtime/internal';
import degWorker from '../generated/deg-worker.ts';
import { checkMatrix, submatrix } from '../matrix.ts';
import type { DegJobs, Findings } from './deg.worker.ts';
import { residualDegrees } from './linear-model.ts';
import type { Design } from './linear-model.ts';
import type { VariancePrior } from './moderated.ts';
import { DEG_OPTIONS, needsPairs, TEST_LABELS } from './options.ts';
import type { DegOptions, DegTest } from './options.ts';
import type { DegSettings, RowsLeftOut } from './prepare.ts';
import { degWarnings } from './report.ts';
import { settleScale } from './scale.ts';
import type { Libraries } from './tmm.ts';

export interface SampleGroup {
  name: string;
  /** Places in the matrix, from 0. */
  columns: readonly number[];
}

/** A positive fold change means more in `compared` than in `reference`. */
export interface Comparison {
  reference: SampleGroup;
  compared: SampleGroup;
  /** Whether the groups' first columns are a pair, their second columns too, and so on. */
  paired?: boolean | undefined;
}

/** A value for each row that was kept, in the order of the input. NaN is undefined. */
export interface DegTable {
  ids: string[];
  /** Infinite for a ratio to or of 0. */
  log2FoldChange: Float64Array;
  statistic: Float64Array;
  p: Float64Array;
  pAdjusted: Float64Array;
  /** The mean of the tested logarithms, or log2 of the mean of linear values. */
  meanLog2: Float64Array;
}

export interface DegResult extends DegTable {
  /** Each row's place in the input. */
  rows: Int32Array;
  leftOut: RowsLeftOut;
  /** The values as they were tested, the reference's columns first. */
  tested: Matrix;
  /** `paired` says whether the test used pairs. */
  comparison: Comparison;
  settings: DegSettings;
  prior?: VariancePrior | undefined;
  /** For counts, by the columns of `tested`. */
  libraries?: Libraries | undefined;
}

function checkComparison({ reference, compared, paired }: Comparison, { columnNames }: Matrix): void {
  const columns = [...reference.columns, ...compared.columns];
  if (!columns.every((column) => columnNames[column] !== undefined))
    throw new UsageError(`A group's columns are places from 0 to ${columnNames.length - 1}.`);
  const twice = columns.find((column, at) => columns.indexOf(column) < at);
  if (twice !== undefined)
    throw new UsageError(`The sample ${quoted(columnNames[twice]!)} is in the groups twice.`);
  const empty = [reference, compared].find((group) => group.columns.length === 0);
  if (empty) throw new UsageError(`The group ${quoted(empty.name)} has no samples.`);
  if (paired && reference.columns.length !== compared.columns.length)
    throw new UsageError(
      `Pairs need groups of one size, but these have ${reference.columns.length} and ${compared.columns.length} samples.`,
    );
}

function designFor(test: DegTest, { reference, compared, paired = false }: Comparison): Design {
  if (needsPairs(test) && !paired)
    throw new UsageError(
      `The ${TEST_LABELS[test]} test needs pairs. Name them in a third column of the sample table, or pair the samples by their order.`,
    );
  const [references, others] = [reference.columns.length, compared.columns.length];
  const design = {
    references,
    paired: paired && (needsPairs(test) || test === 'moderated' || test === 'voom'),
  };
  if (
    residualDegrees(design, references + others) < 1 ||
    (test === 'welch' && Math.min(references, others) < 2)
  )
    throw new InputError(
      `${counted(others, 'sample')} against ${references} are too few for the ${TEST_LABELS[test]} test`,
      { remedy: 'It needs replicates. For two proteomic samples without any, use MAP' },
    );
  return design;
}

function settle(
  matrix: Matrix,
  comparison: Comparison,
  given: DegOptions,
  warn: (message: string) => void,
): DegSettings {
  const options: DegOptions = resolveOptions(DEG_OPTIONS, given);
  const implied = options.test === 'voom' ? 'counts' : options.log ? 'linear' : undefined;
  const scale = settleScale(matrix, options.scale ?? implied, warn);
  const { test = scale === 'counts' ? 'voom' : 'moderated', log = false } = options;
  if (test === 'voom' && scale !== 'counts')
    throw new UsageError(`Voom is for counts, but the scale is ${scale}.`);
  if (log && scale !== 'linear')
    throw new UsageError(`Logarithms are taken only of linear values, but the scale is ${scale}.`);
  return {
    scale,
    test,
    log,
    foldChange: options.foldChange ?? (scale === 'linear' && !log ? 'means' : 'difference'),
    pseudocount: options.pseudocount!,
    minCount: options.minCount!,
    minSamples:
      options.minSamples ?? Math.min(comparison.reference.columns.length, comparison.compared.columns.length),
  };
}

/** Tests each row of a matrix for a difference between two groups of its columns. */
export async function differentialExpression(
  matrix: Matrix,
  comparison: Comparison,
  options: DegOptions = {},
  task: Task = {},
): Promise<DegResult> {
  checkMatrix(matrix);
  checkComparison(comparison, matrix);
  const columns = [...comparison.reference.columns, ...comparison.compared.columns];
  const samples = submatrix(matrix, [...matrix.rowNames.keys()], columns);
  const settings = settle(samples, comparison, options, (message) => task.onWarning?.(message));
  const design = designFor(settings.test, comparison);
  const onProgress = (fraction: number): void =>
    task.onProgress?.(
      fraction < 1 ? { stage: 'Normalising', fraction } : { stage: 'Testing', fraction: undefined },
    );
  const found = await withPool<DegJobs, Findings>(degWorker, task, (pool) =>
    pool.run(
      'test',
      { samples, settings, design },
      { onProgress, transfer: [samples.values.buffer as ArrayBuffer] },
    ),
  );
  const result = {
    ...found,
    ids: found.tested.rowNames,
    comparison: { ...comparison, paired: design.paired },
    settings,
  };
  for (const warning of degWarnings(result)) task.onWarning?.(warning);
  return result;
}
