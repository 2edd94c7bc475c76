import { isText } from '../checks.ts';
import { SCATTER_RULES } from '../scatter/view.ts';
import type { ScatterView } from '../scatter/view.ts';
import { choiceRule, colorRule, completeView, numberRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export interface DegView extends ScatterView {
  plot: 'volcano' | 'ma';
  /** An annotation of the rows, such as gene symbols, that stands in for their names. */
  namesFrom: string | null;
  upColor: string;
  downColor: string;
}

const RULES: ViewRules<DegView> = {
  plot: choiceRule(['volcano', 'ma']),
  ...SCATTER_RULES,
  minChange: numberRule(1, 0),
  namesFrom: [null, isText, 'the name of an annotation'],
  upColor: colorRule('#d55e00'),
  downColor: colorRule('#1f83c4'),
};

export function completeDegView(view: unknown = {}): DegView {
  return completeView(RULES, view);
}
