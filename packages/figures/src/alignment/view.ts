import { isRecord } from '../checks.ts';
import { choiceRule, completeView, numberRule, switchRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';
import { SCHEMES } from './schemes.ts';
import type { SchemeName } from './schemes.ts';

/** The first and the last of each, from 0. */
export interface CellRange {
  rows: readonly [number, number];
  columns: readonly [number, number];
}

export interface AlignmentView {
  layout: 'continuous' | 'wrapped';
  /** The first column and row in view, from 0. Wrapped, `top` counts blocks and `left` is not used. */
  left: number;
  top: number;
  /** In pixels. 0 fits all the columns, or all the rows. */
  cellWidth: number;
  cellHeight: number;
  /** Null is the default for the alphabet. */
  scheme: SchemeName | null;
  /** Whether letters that equal the consensus are shown as dots. */
  differences: boolean;
  /** The row of the commonest letters, and the histogram of their percentage. */
  consensus: boolean;
  selection: CellRange | null;
}

export const LARGEST_CELL = 40;

const isPair = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every(Number.isInteger) &&
  value[0] >= 0 &&
  value[0] <= value[1];
const RULES: ViewRules<AlignmentView> = {
  layout: choiceRule(['continuous', 'wrapped']),
  left: numberRule(0, 0),
  top: numberRule(0, 0),
  cellWidth: numberRule(12, 0, LARGEST_CELL),
  cellHeight: numberRule(16, 0, LARGEST_CELL),
  scheme: [
    null,
    (value) => typeof value === 'string' && Object.hasOwn(SCHEMES, value),
    `one of ${Object.keys(SCHEMES).join(', ')}`,
  ],
  differences: switchRule(false),
  consensus: switchRule(true),
  selection: [
    null,
    (value) => isRecord(value) && isPair(value['rows']) && isPair(value['columns']),
    '{ rows, columns }, each a first and a last from 0',
  ],
};

export function completeAlignmentView(given: unknown = {}): AlignmentView {
  return completeView(RULES, given);
}
