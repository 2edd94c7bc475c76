import type { Matrix } from '@egps/formats';
import { serve } from '@egps/runtime/internal/worker';
import { rowOf, submatrix } from '../matrix.ts';
import { benjaminiHochberg } from '../statistics/adjust.ts';
import { meanOf } from '../statistics/moments.ts';
import { medianOf } from '../statistics/order.ts';
import { pairedTest, studentTest, welchTest } from '../statistics/t-tests.ts';
import type { TestResult } from '../statistics/t-tests.ts';
import { rankSumTest, signedRankTest } from '../statistics/wilcoxon.ts';
import type { TwoSampleTest } from '../statistics/wilcoxon.ts';
import type { DegResult } from './differential-expression.ts';
import { fitRow, residualDegrees } from './linear-model.ts';
import type { Design } from './linear-model.ts';
import { moderatedTest } from './moderated.ts';
import type { VariancePrior } from './moderated.ts';
import type { DegTest } from './options.ts';
import { keptRows, prepare } from './prepare.ts';
import type { DegSettings } from './prepare.ts';
import { voomWeights } from './voom.ts';

export type Findings = Omit<DegResult, 'ids' | 'comparison' | 'settings'>;

function plainTest(test: DegTest, others: number, references: number): TwoSampleTest {
  if (test === 'rank-sum') return rankSumTest(others, references);
  if (test === 'signed-rank') return signedRankTest(references);
  return test === 'welch' ? welchTest : test === 'student' ? studentTest : pairedTest;
}

/** Voom's `effects` are weighted, and so not the plain difference of the means. */
function testRows(
  rows: readonly Float64Array[],
  { test }: DegSettings,
  design: Design,
  librarySizes: Float64Array | undefined,
): { results: TestResult[]; prior?: VariancePrior; effects?: number[] | undefined } {
  const [{ references }, samples] = [design, rows[0]!.length];
  if (test !== 'moderated' && test !== 'voom') {
    const run = plainTest(test, samples - references, references);
    return {
      results: rows.map((row) => run(row.subarray(references), row.subarray(0, references))),
    };
  }
  const equal = new Float64Array(samples).fill(1);
  const plain = rows.map((row) => fitRow(row, equal, design));
  const weightsOf = test === 'voom' ? voomWeights(rows, plain, librarySizes!, design) : undefined;
  const fits = weightsOf ? rows.map((row, at) => fitRow(row, weightsOf(at), design)) : plain;
  const moderated = moderatedTest(fits, residualDegrees(design, samples));
  return {
    results: fits.map(moderated.test),
    prior: moderated.prior,
    effects: weightsOf && fits.map(({ effect }) => effect),
  };
}

function foldChangeOf(row: Float64Array, references: number, { foldChange }: DegSettings): number {
  const middleOf = foldChange === 'medians' ? medianOf : meanOf;
  const [from, to] = [middleOf(row.subarray(0, references)), middleOf(row.subarray(references))];
  return foldChange === 'difference' ? to - from : Math.log2(to) - Math.log2(from);
}

const jobs = {
  /** It reports how far normalising is, and 1 when the tests begin. */
  async test(
    { samples, settings, design }: { samples: Matrix; settings: DegSettings; design: Design },
    report: (fraction: number) => void,
  ): Promise<Findings> {
    const { rows, leftOut } = keptRows(samples, settings);
    const kept = submatrix(samples, rows);
    const { libraries, librarySizes, ...prepared } = await prepare(kept, settings, {
      onProgress: ({ fraction = 0 }) => report(fraction),
    });
    report(1);
    const [tested, compared] = [
      { ...kept, values: prepared.tested },
      { ...kept, values: prepared.compared },
    ];
    const testedRows = Array.from(rows, (_, row) => rowOf(tested, row));
    const { results, prior, effects } = testRows(testedRows, settings, design, librarySizes);
    const changes =
      (settings.foldChange === 'difference' && effects) ||
      Array.from(rows, (_, row) => foldChangeOf(rowOf(compared, row), design.references, settings));
    const p = Float64Array.from(results, (own) => own.p);
    const means = Float64Array.from(testedRows, meanOf);
    return {
      log2FoldChange: Float64Array.from(changes),
      statistic: Float64Array.from(results, ({ statistic }) => statistic),
      p,
      pAdjusted: benjaminiHochberg(p),
      meanLog2: settings.scale === 'linear' && !settings.log ? means.map(Math.log2) : means,
      rows,
      leftOut,
      tested,
      prior,
      libraries,
    };
  },
};

export type DegJobs = typeof jobs;
serve(jobs);
