import type { Matrix } from '@egps/formats';
import type { Comparison, DegTable } from '@egps/omics';
import { UsageError } from '@egps/runtime';
import { isBoolean, isIndex, isText, isTextList, listOf, recordOf } from '../checks.ts';
import { unpackMatrix } from '../heatmap/packing.ts';
import { packFields, unpackTable } from '../scatter/packing.ts';

/** A `DegResult` will do, and so will its table alone. */
export interface DegData extends DegTable {
  comparison?: Comparison | undefined;
  /** The values that were tested, the reference's columns first. */
  tested?: Matrix | undefined;
  notes?: readonly string[] | undefined;
  warnings?: readonly string[] | undefined;
}

const COLUMNS = ['log2FoldChange', 'statistic', 'meanLog2'] as const;
const isGroup = recordOf({ name: isText, columns: listOf(isIndex) });

export function packDeg(data: DegData): unknown {
  return packFields(data, ['ids', ...COLUMNS, 'p', 'pAdjusted', 'comparison', 'tested', 'notes', 'warnings']);
}

export function unpackDeg(given: unknown): DegData {
  const table = unpackTable(given, COLUMNS);
  const { comparison, tested: matrix, notes, warnings } = given as DegData;
  if (
    comparison !== undefined &&
    !recordOf({ reference: isGroup, compared: isGroup }, { paired: isBoolean })(comparison)
  )
    throw new UsageError(
      'A comparison needs a "reference" and a "compared" group, each with a name and columns.',
    );
  if (!isTextList(notes ?? []) || !isTextList(warnings ?? []))
    throw new UsageError('Notes and warnings must be lists of text.');
  const tested = matrix === undefined ? undefined : unpackMatrix(matrix);
  const samples = comparison && comparison.reference.columns.length + comparison.compared.columns.length;
  if (tested && (tested.rowNames.length !== table.ids.length || tested.columnNames.length !== samples))
    throw new UsageError(
      'The tested values need a row for each result, and a column for each sample of the comparison.',
    );
  return { ...table, comparison, tested, notes, warnings };
}
