import type { Matrix } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, createCheckpoint, quoted, resolveOptions } from '@egps/runtime/internal';
import { checkMatrix, rowOf, submatrix } from '../matrix.ts';
import { benjaminiHochberg } from '../statistics/adjust.ts';
import { meanOf, medianOf } from '../statistics/order.ts';
import { pairedTest, studentTest, welchTest } from '../statistics/t-tests.ts';
import type { TestResult } from '../statistics/t-tests.ts';
import { rankSumTest, signedRankTest } from '../statistics/wilcoxon.ts';
import type { TwoSampleTest } from '../statistics/wilcoxon.ts';
import { fitRow, residualDegrees } from './linear-model.ts';
import type { Design } from './linear-model.ts';
import { moderatedTest } from './moderated.ts';
import type { VariancePrior } from './moderated.ts';
import { DEG_OPTIONS, needsPairs, TEST_LABELS } from './options.ts';
import type { DegOptions, DegTest } from './options.ts';
import { keptRows, prepare } from './prepare.ts';
import type { DegSettings, RowsLeftOut } from './prepare.ts';
import { degWarnings } from './report.ts';
import { settleScale } from './scale.ts';
import type { Libraries } from './tmm.ts';
import { voomWeights } from './voom.ts';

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

type RowMapper = <Result>(compute: (row: number) => Result) => Promise<Result[]>;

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

function plainTest(test: DegTest, others: number, references: number): TwoSampleTest {
  if (test === 'rank-sum') return rankSumTest(others, references);
  if (test === 'signed-rank') return signedRankTest(references);
  return test === 'welch' ? welchTest : test === 'student' ? studentTest : pairedTest;
}

/** Voom's `effects` are weighted, and so not the plain difference of the means. */
async function testRows(
  rows: readonly Float64Array[],
  { test }: DegSettings,
  design: Design,
  librarySizes: Float64Array | undefined,
  eachRow: RowMapper,
): Promise<{ results: TestResult[]; prior?: VariancePrior; effects?: number[] | undefined }> {
  const [{ references }, samples] = [design, rows[0]!.length];
  if (test !== 'moderated' && test !== 'voom') {
    const run = plainTest(test, samples - references, references);
    return {
      results: await eachRow((at) => run(rows[at]!.subarray(references), rows[at]!.subarray(0, references))),
    };
  }
  const equal = new Float64Array(samples).fill(1);
  const plain = await eachRow((at) => fitRow(rows[at]!, equal, design));
  const weightsOf = test === 'voom' ? voomWeights(rows, plain, librarySizes!, design) : undefined;
  const fits = weightsOf ? await eachRow((at) => fitRow(rows[at]!, weightsOf(at), design)) : plain;
  const moderated = moderatedTest(fits, residualDegrees(design, samples));
  return {
    results: await eachRow((at) => moderated.test(fits[at]!)),
    prior: moderated.prior,
    effects: weightsOf && fits.map(({ effect }) => effect),
  };
}

function foldChangeOf(row: Float64Array, references: number, { foldChange }: DegSettings): number {
  const middleOf = foldChange === 'medians' ? medianOf : meanOf;
  const [from, to] = [middleOf(row.subarray(0, references)), middleOf(row.subarray(references))];
  return foldChange === 'difference' ? to - from : Math.log2(to) - Math.log2(from);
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
  const { rows, leftOut } = keptRows(samples, settings);
  const checkpoint = createCheckpoint(task);
  const eachRow: RowMapper = async (compute) => {
    const results = [];
    for (let row = 0; row < rows.length; row++) {
      if (row % 256 === 0) await checkpoint();
      results.push(compute(row));
    }
    return results;
  };

  await checkpoint();
  const kept = submatrix(samples, rows);
  const { libraries, librarySizes, ...prepared } = await prepare(kept, settings, task);
  task.onProgress?.({ stage: 'Testing', fraction: undefined });
  const [tested, compared] = [
    { ...kept, values: prepared.tested },
    { ...kept, values: prepared.compared },
  ];
  const testedRows = await eachRow((row) => rowOf(tested, row));
  const { results, prior, effects } = await testRows(testedRows, settings, design, librarySizes, eachRow);
  const changes =
    (settings.foldChange === 'difference' && effects) ||
    (await eachRow((row) => foldChangeOf(rowOf(compared, row), design.references, settings)));
  const p = Float64Array.from(results, (own) => own.p);
  const means = Float64Array.from(testedRows, meanOf);
  const result = {
    ids: kept.rowNames,
    log2FoldChange: Float64Array.from(changes),
    statistic: Float64Array.from(results, ({ statistic }) => statistic),
    p,
    pAdjusted: benjaminiHochberg(p),
    meanLog2: settings.scale === 'linear' && !settings.log ? means.map(Math.log2) : means,
    rows,
    leftOut,
    tested,
    comparison: { ...comparison, paired: design.paired },
    settings,
    prior,
    libraries,
  };
  for (const warning of degWarnings(result)) task.onWarning?.(warning);
  return result;
}
