import { isSpan, WHOLE } from '../span.ts';
import type { Span } from '../span.ts';
import { isColor, isIndex, isText, isWithin, listOf, switchRule, within } from '../view-state.ts';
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
const SPAN: ViewRules<ScatterView>['across'] = [WHOLE, isSpan, 'two rising fractions from 0 to 1'];

export const SCATTER_RULES: ViewRules<ScatterView> = {
  significance: [0.05, (value) => isWithin(value, Number.MIN_VALUE, 1), 'above 0 and at most 1'],
  adjusted: switchRule(true),
  minChange: [0, within(0, Number.MAX_VALUE), 'a number of 0 or more'],
  labels: [
    12,
    (value) => isIndex(value) && isWithin(value, 0, MOST_LABELS),
    `a whole number up to ${MOST_LABELS}`,
  ],
  labelled: ROWS,
  selected: ROWS,
  title: [null, isText, 'text'],
  pointSize: [null, within(1, 8), 'a number from 1 to 8'],
  table: switchRule(true),
  across: SPAN,
  down: SPAN,
};

export const colorRule = (fallback: string): [string, typeof isColor, string] => [
  fallback,
  isColor,
  'a colour as #rrggbb',
];
