import { choiceRule, completeView, numberRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export interface DistancesView {
  mode: 'table' | 'heatmap';
  /** Where a table has the distances. Standard errors stand opposite. */
  triangle: 'lower' | 'upper';
  decimals: number;
  /** The first column and row in view, from 0. */
  left: number;
  top: number;
  /** The side of a heat map's cell, in pixels. 0 fits them all. */
  cell: number;
}

const RULES: ViewRules<DistancesView> = {
  mode: choiceRule(['table', 'heatmap']),
  triangle: choiceRule(['lower', 'upper']),
  decimals: wholeRule(4, 0, 10),
  left: numberRule(0, 0),
  top: numberRule(0, 0),
  cell: numberRule(0, 0, 80),
};

export function completeDistancesView(given: unknown = {}): DistancesView {
  return completeView(RULES, given);
}
