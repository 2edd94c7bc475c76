// A result in words and as a table.
import type { Column } from '@egps/formats';
import { counted, grouped, quoted } from '@egps/runtime/internal';
import type { DegResult, DegTable, SampleGroup } from './differential-expression.ts';
import { FOLD_CHANGE_LABELS, TEST_LABELS } from './options.ts';
import { describeLeftOut } from './prepare.ts';
import type { DegSettings } from './prepare.ts';

export function degColumns(table: DegTable, withMeans: boolean = false): Column[] {
  return [
    { name: 'id', values: table.ids },
    { name: 'log2fc', values: table.log2FoldChange },
    { name: 'statistic', values: table.statistic },
    { name: 'p', values: table.p },
    { name: 'p_adj', values: table.pAdjusted },
    ...(withMeans ? [{ name: 'mean_log2', values: table.meanLog2 }] : []),
  ];
}

function testedValues({ scale, test, log, pseudocount }: DegSettings): string {
  if (scale === 'log2') return 'log2 values';
  if (scale === 'linear') return log ? `log2(value + ${pseudocount})` : 'linear values as they are';
  return test === 'voom'
    ? 'TMM-normalised counts'
    : `log2(TMM-normalised counts per million + ${pseudocount})`;
}

const describe = ({ name, columns }: SampleGroup): string =>
  `${quoted(name)} (${counted(columns.length, 'sample')})`;

export function degNotes({ ids, comparison, settings, leftOut, pAdjusted }: DegResult): string[] {
  const left = describeLeftOut(leftOut, settings);
  const found = pAdjusted.filter((p) => p < 0.05).length;
  return [
    `${describe(comparison.compared)} against ${describe(comparison.reference)}, ${comparison.paired ? 'paired' : 'unpaired'}.`,
    `${TEST_LABELS[settings.test]} on ${testedValues(settings)}. Fold change: ${FOLD_CHANGE_LABELS[settings.foldChange].toLowerCase()}.`,
    `Of ${counted(ids.length, 'row')}, ${grouped(found)} ${found === 1 ? 'has' : 'have'} a Benjamini-Hochberg adjusted P under 0.05.`,
    ...(left ? [`Rows left out: ${left}.`] : []),
  ];
}

/** The least P value of an exact rank test. */
function leastP({ settings: { test }, comparison: { reference, compared } }: DegResult): number {
  if (test === 'signed-rank') return 2 ** (1 - reference.columns.length);
  if (test !== 'rank-sum') return 0;
  return reference.columns.reduce((p, _, at) => (p * (at + 1)) / (compared.columns.length + at + 1), 2);
}

export function degWarnings(result: DegResult): string[] {
  const { p, log2FoldChange, settings } = result;
  const rows = (values: Float64Array, test: (value: number) => boolean, problem: string): string[] => {
    const { length } = values.filter(test);
    return length > 0 ? [`${counted(length, 'row has', 'rows have')} ${problem}.`] : [];
  };
  const least = leastP(result);
  return [
    ...rows(p, Number.isNaN, 'no P value, for want of variance. The moderated t can test such rows'),
    ...rows(
      log2FoldChange,
      Number.isNaN,
      'no fold change, as the ratio is of negative values or of two zeros',
    ),
    ...rows(
      log2FoldChange,
      (value) => Math.abs(value) === Infinity,
      'an infinite fold change, as one group is at 0',
    ),
    ...(least > 0.05
      ? [
          `With so few samples, the exact rank test cannot give a P value under ${Number(least.toPrecision(3))}. The moderated t can.`,
        ]
      : []),
    ...(settings.test === 'moderated' && settings.scale === 'linear' && !settings.log
      ? [
          'The moderated t takes the rows to have like variances, which linear values seldom do. Consider testing their logarithms.',
        ]
      : []),
  ];
}
