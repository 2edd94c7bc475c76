import { isBoolean, isColor, isIndex, isRecord, isText, listOf, recordOf, within } from '../checks.ts';
import { choiceRule, completeView, numberRule, switchRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export const SET_DIAGRAMS = ['auto', 'venn', 'proportional', 'upset'] as const;
export const SET_VALUES = ['count', 'percent', 'none'] as const;
export const INTERSECTION_ORDERS = ['largest', 'smallest', 'fewest-sets', 'most-sets'] as const;
export const SET_ORDERS = ['input', 'size', 'name'] as const;

export interface SetStyle {
  name?: string | undefined;
  color?: string | undefined;
  /** It is left out of the comparison, and the figure says so. */
  hidden?: boolean | undefined;
}

/** Sets are known by their places in the data, from 0. */
export interface IntersectionStyle {
  sets: readonly number[];
  color?: string | undefined;
  starred?: boolean | undefined;
}

/** What is in all the sets `in` and in none of those `out`. */
export interface QueryBar {
  in: readonly number[];
  out: readonly number[];
  color?: string | undefined;
}

export interface VennView {
  /** `auto` is a Venn diagram for 2 to 5 sets, and else UpSet. */
  diagram: (typeof SET_DIAGRAMS)[number];
  /** For regions: merged regions, or base pairs. */
  count: 'members' | 'bases';
  ignoreCase: boolean;
  title: string;
  /** `percent` is of the union. */
  values: (typeof SET_VALUES)[number];
  /** In the order of the data. */
  sets: readonly SetStyle[];
  intersections: readonly IntersectionStyle[];
  /** How far `shape 0`, `name 0` or `count 0,2` was dragged, right and down, in heights of the diagram. */
  moves: Readonly<Record<string, readonly [number, number]>>;
  /** The rest is for UpSet. */
  queries: readonly QueryBar[];
  sort: (typeof INTERSECTION_ORDERS)[number];
  sortSets: (typeof SET_ORDERS)[number];
  hideEmpty: boolean;
  legend: boolean;
  ring: boolean;
  /** The most bars that are drawn at once. */
  bars: number;
  /** The first bar on screen, from 0. */
  left: number;
}

export const MOST_BARS = 1000;

const places = listOf(isIndex);

const RULES: ViewRules<VennView> = {
  diagram: choiceRule(SET_DIAGRAMS),
  count: choiceRule(['members', 'bases']),
  ignoreCase: switchRule(false),
  title: ['', isText, 'text'],
  values: choiceRule(SET_VALUES),
  sets: [
    [],
    listOf(recordOf({}, { name: isText, color: isColor, hidden: isBoolean })),
    'a list of { name, color, hidden }',
  ],
  intersections: [
    [],
    listOf(recordOf({ sets: places }, { color: isColor, starred: isBoolean })),
    'a list of { sets, color, starred }',
  ],
  moves: [
    {},
    (value) => isRecord(value) && Object.values(value).every(listOf(within(-100, 100), 2)),
    'two numbers for each thing that was moved',
  ],
  queries: [
    [],
    listOf(recordOf({ in: places, out: places }, { color: isColor })),
    'a list of { in, out, color }',
  ],
  sort: choiceRule(INTERSECTION_ORDERS),
  sortSets: choiceRule(SET_ORDERS),
  hideEmpty: switchRule(true),
  legend: switchRule(true),
  ring: switchRule(false),
  bars: wholeRule(40, 1, MOST_BARS),
  left: numberRule(0, 0),
};

export function completeVennView(given: unknown = {}): VennView {
  return completeView(RULES, given);
}
