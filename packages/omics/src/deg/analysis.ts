import { readMatrix, writeTable } from '@egps/formats';
import type { ByteSource, Column } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';
import { resolveOptions, withFile } from '@egps/runtime/internal';
import { differentialExpression } from './differential-expression.ts';
import type { DegResult } from './differential-expression.ts';
import { chooseComparison, GROUPING_OPTIONS } from './grouping.ts';
import type { GroupingOptions } from './grouping.ts';
import { DEG_OPTIONS } from './options.ts';
import type { DegOptions } from './options.ts';
import { degColumns, degNotes } from './report.ts';
import { readSampleSheet, sheetOfAnnotations } from './sample-sheet.ts';

export interface DegAnalysisOptions extends DegOptions, GroupingOptions {
  /** Add the column `mean_log2`. */
  means?: boolean | undefined;
}

export interface DegReport extends DegResult {
  /** What is written. */
  table: Column[];
}

export const degAnalysis: Analysis<
  { matrix: ByteSource; groups?: ByteSource | undefined },
  DegAnalysisOptions,
  DegReport
> = {
  name: 'deg',
  title: 'Differential expression',
  summary: 'Each row of a matrix tested for a difference between two groups of samples',
  example: 'egps deg counts.csv --groups samples.tsv --scale counts --reference control',
  accepts: ['matrix'],
  inputs: {
    matrix: {
      type: 'file',
      placeholder: 'MATRIX',
      label: 'Matrix',
      help: 'Genes by samples: .rnaExp, TSV, CSV, xlsx, GCT or a GEO series matrix.',
    },
    groups: {
      type: 'file',
      flag: 'groups',
      placeholder: 'FILE',
      label: 'Sample table',
      help: "A sample, its group and perhaps its pair on each line; or a list of the reference group's columns.",
    },
  },
  options: {
    ...DEG_OPTIONS,
    ...GROUPING_OPTIONS,
    means: { type: 'switch', label: 'Means', help: 'Add the column mean_log2, which an MA plot needs.' },
  },
  async run({ matrix: source, groups }, given, task = {}) {
    const options: DegAnalysisOptions = resolveOptions(degAnalysis.options, given);
    if (!groups && !options.samples && !options.groupColumn)
      throw new UsageError(
        'Say which samples are in which group, with --groups FILE or with --group NAME=a,b,c twice.',
      );
    try {
      const matrix = await readMatrix(source, task);
      const sheet = groups ? await readSampleSheet(groups, matrix, task) : sheetOfAnnotations(matrix);
      const result = await differentialExpression(
        matrix,
        chooseComparison(matrix, sheet, options, task),
        options,
        task,
      );
      return { ...result, table: degColumns(result, options.means) };
    } catch (error) {
      throw withFile(error, source.name);
    }
  },
  toText: ({ table }) => writeTable(table),
  toJson: (result) => ({
    ...result.settings,
    reference: result.comparison.reference.name,
    compared: result.comparison.compared.name,
    paired: result.comparison.paired,
    samples: result.tested.columnNames,
    librarySizes: result.libraries && [...result.libraries.sizes],
    normalisationFactors: result.libraries && [...result.libraries.factors],
    prior: result.prior,
    leftOut: result.leftOut,
    ...Object.fromEntries(degColumns(result, true).map(({ name, values }) => [name, [...values]])),
  }),
  notes: degNotes,
};
