import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';

export type ExpressionScale = 'log2' | 'linear' | 'counts';
export type DegTest = 'moderated' | 'voom' | 'welch' | 'student' | 'paired-t' | 'rank-sum' | 'signed-rank';
export type FoldChange = 'difference' | 'means' | 'medians';

export interface DegOptions {
  /** Default: what the values look like, with a warning. */
  scale?: ExpressionScale | undefined;
  /** Default: `voom` for counts, and else `moderated`. */
  test?: DegTest | undefined;
  /** Default: `means` for linear values that are tested as they are, and else `difference`. */
  foldChange?: FoldChange | undefined;
  /** Test linear values as log2(value + pseudocount). */
  log?: boolean | undefined;
  /** Default: 1. */
  pseudocount?: number | undefined;
  /** A row of counts is kept if it has this many (default 10) in `minSamples` samples. */
  minCount?: number | undefined;
  /** Default: the size of the smaller group. */
  minSamples?: number | undefined;
}

const SCALE_LABELS: Record<ExpressionScale, string> = {
  log2: 'Log2 values',
  linear: 'Linear values',
  counts: 'Read counts',
};

export const TEST_LABELS: Record<DegTest, string> = {
  moderated: 'Moderated t',
  voom: 'Voom with moderated t',
  welch: "Welch's t",
  student: "Student's t",
  'paired-t': 'Paired t',
  'rank-sum': 'Wilcoxon rank-sum',
  'signed-rank': 'Wilcoxon signed-rank',
};

export const FOLD_CHANGE_LABELS: Record<FoldChange, string> = {
  difference: 'Difference of log2 means',
  means: 'Ratio of means',
  medians: 'Ratio of medians',
};

export const needsPairs = (test: DegTest | undefined): boolean =>
  test === 'paired-t' || test === 'signed-rank';

const VALUES = 'Low counts and logarithms';

export const DEG_OPTIONS: Record<keyof DegOptions, OptionDescription> = {
  scale: {
    type: 'choice',
    choices: choicesOf(SCALE_LABELS),
    label: 'Scale',
    help: 'What the values are: logarithms to base 2, linear values such as TPM or intensities, or raw read counts.',
    whenAbsent: 'what they look like, with a warning',
  },
  test: {
    type: 'choice',
    choices: choicesOf(TEST_LABELS),
    label: 'Test',
    help: 'The moderated t borrows variance across rows, and suits small groups; voom adds weights for counts. Both allow for pairs.',
    whenAbsent: 'voom for counts, and else moderated',
  },
  foldChange: {
    type: 'choice',
    flag: 'fold-change',
    choices: choicesOf(FOLD_CHANGE_LABELS),
    label: 'Fold change',
    help: 'The difference of the means on a log2 scale, or log2 of the ratio of the means or medians on a linear one.',
    whenAbsent: 'means for linear values, and else difference',
  },
  minCount: {
    type: 'number',
    flag: 'min-count',
    min: 0,
    default: 10,
    group: VALUES,
    label: 'Least count',
    help: 'A row of counts is kept if enough samples have this many reads.',
  },
  minSamples: {
    type: 'number',
    flag: 'min-samples',
    whole: true,
    min: 1,
    group: VALUES,
    label: 'In so many samples',
    help: 'How many samples must have the least count.',
    whenAbsent: 'the size of the smaller group',
  },
  log: {
    type: 'switch',
    group: VALUES,
    label: 'Test logarithms of linear values',
    help: 'Test log2(value + pseudocount). Without this, linear values are tested as they are.',
  },
  pseudocount: {
    type: 'number',
    min: 0,
    default: 1,
    group: VALUES,
    label: 'Pseudocount',
    help: 'Added to a linear value or a count per million before its logarithm is taken. Voom has its own.',
  },
};
