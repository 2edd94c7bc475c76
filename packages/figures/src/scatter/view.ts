import { isIndex, isText, isWithin, listOf } from '../checks.ts';
import type { Span } from '../span.ts';
import { numberRule, SPAN_RULE, switchRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

/** What the plots of tested genes and proteins share. Rows are places in the result, from 0. */
export interface ScatterView {
  /** A hit has a P value under this… */
  significance: number;
  /** …which is the adjusted one, or the raw one… */
  adjusted: boolean;
  /** …and a log2 fold change at least this far from 0. */
  minChange: number;
  /** How many of the best hits in view are named. */
  labels: number;
  /** Rows that are always named. */
  labelled: readonly number[];
  selected: readonly number[];
  /** Default: what is compared. */
  title: string | null;
  /** The radius, in pixels. Default: by the number of points. */
  pointSize: number | null;
  /** Whether the element lists the rows under the figure. */
  table: boolean;
  across: Span;
  down: Span;
}

export const MOST_LABELS = 100;

const ROWS: ViewRules<ScatterView>['selected'] = [[], listOf(isIndex), 'a list of rows, from 0'];
export const SCATTER_RULES: ViewRules<ScatterView> = {
  significance: [0.05, (value) => isWithin(value, Number.MIN_VALUE, 1), 'above 0 and at most 1'],
  adjusted: switchRule(true),
  minChange: numberRule(0, 0),
  labels: wholeRule(12, 0, MOST_LABELS),
  labelled: ROWS,
  selected: ROWS,
  title: [null, isText, 'text'],
  pointSize: numberRule(null, 1, 8),
  table: switchRule(true),
  across: SPAN_RULE,
  down: SPAN_RULE,
};
