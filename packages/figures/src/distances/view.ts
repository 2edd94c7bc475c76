import type { DistanceMatrix } from '@egps/formats';
import { completeView, isWithin } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export interface DistanceData extends DistanceMatrix {
  /** Standard errors, laid out as the values. */
  errors?: Float64Array | undefined;
}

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

const place: ViewRules<DistancesView>['left'] = [
  0,
  (value) => isWithin(value, 0, Infinity),
  'a number of 0 or more',
];

const RULES: ViewRules<DistancesView> = {
  mode: ['table', (value) => value === 'table' || value === 'heatmap', '"table" or "heatmap"'],
  triangle: ['lower', (value) => value === 'lower' || value === 'upper', '"lower" or "upper"'],
  decimals: [4, (value) => Number.isInteger(value) && isWithin(value, 0, 10), 'a whole number from 0 to 10'],
  left: place,
  top: place,
  cell: [0, (value) => isWithin(value, 0, 80), 'a number from 0 to 80'],
};

export function completeDistancesView(given: unknown = {}): DistancesView {
  return completeView(RULES, given);
}
