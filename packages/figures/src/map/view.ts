import { SCATTER_RULES } from '../scatter/view.ts';
import type { ScatterView } from '../scatter/view.ts';
import { choiceRule, completeView, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export interface MapView extends ScatterView {
  plot: 'ma' | 'volcano' | 'variance' | 'quantiles';
  /** One of several runs, from 1. Default: their combination, or for a plot of the model, the first. */
  run: number | null;
}

const RULES: ViewRules<MapView> = {
  plot: choiceRule(['ma', 'volcano', 'variance', 'quantiles']),
  run: wholeRule(null, 1),
  ...SCATTER_RULES,
};

export function completeMapView(view: unknown = {}): MapView {
  return completeView(RULES, view);
}
