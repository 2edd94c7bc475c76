import type { LeafOrder, Linkage, Metric, RowDistanceOptions, TransformOptions } from '@egps/omics';
import { LINKAGE_LABELS, METRIC_LABELS } from '@egps/omics/internal';
import { among, isBoolean, isColor, isIndex, isRecord, isText, listOf, recordOf, within } from '../checks.ts';
import type { Test } from '../checks.ts';
import type { Face } from '../scene/scene.ts';
import type { Span } from '../span.ts';
import {
  choiceRule,
  colorRule,
  completeView,
  numberRule,
  SPAN_RULE,
  switchRule,
  wholeRule,
} from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';
import { HEATMAP_SCHEMES } from './schemes.ts';
import type { ColorStop, HeatmapScheme } from './schemes.ts';

/** Colours are `#rrggbb`, and sizes are pixels. Text shrinks to its room. */
export interface TextStyle extends Face {
  color?: string | undefined;
  size?: number | undefined;
}

export interface Gap {
  /** How many rows or columns come before it, as they are shown. */
  after: number;
  size: number;
}

/** The settings of the rows, or of the columns, as they are shown. */
export interface HeatmapSide {
  /** Cuts the dendrogram into this many clusters. */
  cut: number | null;
  kMeans: { k: number; iterations?: number; metric?: Metric; seed?: number } | null;
  /** The dendrogram's depth. */
  dendrogram: number;
  names: boolean;
  /** An annotation whose values stand in for the names. */
  namesFrom: string | null;
  nameStyle: TextStyle;
  /** Degrees clockwise. Default: level, but for columns' names that need to stand upright. */
  angle: number | null;
  /** The annotations that are shown. Default: the first few that have few classes, or numbers. */
  strips: readonly string[] | null;
  stripSize: number;
  gaps: readonly Gap[];
}

type Given<Options> = { [Key in keyof Options]-?: NonNullable<Options[Key]> };

export interface HeatmapView
  extends
    Given<Pick<TransformOptions, 'transpose' | 'logShift' | 'transform' | 'by'>>,
    Given<RowDistanceOptions> {
  log: 'e' | number | null;
  top: number | null;
  /** `auto` is each of the two that has up to 5,000. */
  cluster: 'auto' | 'both' | 'rows' | 'columns' | 'none';
  linkage: Linkage;
  order: LeafOrder;
  rows: HeatmapSide;
  columns: HeatmapSide;
  /** `auto` is blue-white-red for values of both signs, and else viridis. */
  scheme: HeatmapScheme | 'auto';
  /** A gradient of one's own, in place of the scheme. */
  stops: readonly ColorStop[] | null;
  /** The values at the scale's ends and at its middle. */
  least: number | null;
  midpoint: number | null;
  most: number | null;
  /** Whether the ends that are not given leave out the farthest 1% of a thousand values or more. */
  trim: boolean;
  /** Whether the ends that are not given lie equally far from zero, for values of both signs. */
  symmetric: boolean;
  missingColor: string;
  shape: 'rectangle' | 'ellipse' | 'triangle';
  /** The colour of the cells' borders. */
  border: string | null;
  values: 'none' | 'original' | 'transformed';
  /** Writes only the values in this percentage at either end of the scale. */
  extremes: number | null;
  /** Null: none if all the values are whole, and else two. */
  decimals: number | null;
  valueStyle: TextStyle;
  dendrogramColor: string | null;
  dendrogramWidth: number;
  stripStyle: TextStyle;
  legend: boolean;
  /** The width and the height of its bar. */
  legendSize: readonly [number, number];
  across: Span;
  down: Span;
}

/** A view may be given in part, and so may its rows and columns. */
export type PartialHeatmapView = Partial<
  Omit<HeatmapView, 'rows' | 'columns'> & Record<'rows' | 'columns', Partial<HeatmapSide>>
>;

const METRICS = Object.keys(METRIC_LABELS) as Metric[];
const isCount: Test = (value) => isIndex(value) && value !== 0;
const isStop = recordOf({ at: within(0, 1), color: isColor });

const VALUE: [null, Test, string] = [null, Number.isFinite, 'a number'];
const STYLE: [TextStyle, Test, string] = [
  {},
  recordOf(
    {},
    {
      color: isColor,
      font: among(['sans', 'serif', 'mono']),
      size: within(4, 72),
      bold: isBoolean,
      italic: isBoolean,
    },
  ),
  'an object with any of color (#rrggbb), font (sans, serif or mono), size (4 to 72), bold and italic',
];

const SIDE_RULES: ViewRules<HeatmapSide> = {
  cut: wholeRule(null, 1),
  kMeans: [
    null,
    recordOf({ k: isCount }, { iterations: isCount, metric: among(METRICS), seed: isIndex }),
    '{ k }, with any of iterations, metric and seed',
  ],
  dendrogram: numberRule(70, 0, 2000),
  names: switchRule(true),
  namesFrom: [null, isText, 'the name of an annotation'],
  nameStyle: STYLE,
  angle: numberRule(null, -90, 90),
  strips: [null, listOf(isText), 'a list of the names of annotations'],
  stripSize: numberRule(12, 2, 100),
  gaps: [[], listOf(recordOf({ after: isCount, size: within(0, 500) })), 'a list of { after, size }'],
};

const SIDE: [HeatmapSide, Test, string] = [{} as HeatmapSide, isRecord, 'an object'];

const RULES: ViewRules<HeatmapView> = {
  transpose: switchRule(false),
  log: [
    null,
    (value) => value === 'e' || (within(1, 1e15)(value) && value !== 1),
    '"e", or a number above 1',
  ],
  logShift: choiceRule(['one', 'none', 'minimum']),
  top: wholeRule(null, 1),
  transform: choiceRule(['none', 'z-score', 'min-max', 'box-cox']),
  by: choiceRule(['rows', 'columns']),
  cluster: choiceRule(['auto', 'both', 'rows', 'columns', 'none']),
  metric: choiceRule(METRICS),
  linkage: choiceRule(Object.keys(LINKAGE_LABELS) as Linkage[]),
  order: choiceRule(['input', 'ladder']),
  backend: choiceRule(['auto', 'cpu', 'gpu', 'webgpu', 'webgl2']),
  rows: SIDE,
  columns: SIDE,
  scheme: choiceRule(['auto', ...(Object.keys(HEATMAP_SCHEMES) as HeatmapScheme[])]),
  stops: [
    null,
    (value) => listOf(isStop)(value) && (value as unknown[]).length > 1,
    'a list of two or more { at, color }, with at from 0 to 1',
  ],
  least: VALUE,
  midpoint: VALUE,
  most: VALUE,
  trim: switchRule(true),
  symmetric: switchRule(true),
  missingColor: colorRule('#a8a8a8'),
  shape: choiceRule(['rectangle', 'ellipse', 'triangle']),
  border: colorRule(null),
  values: choiceRule(['none', 'original', 'transformed']),
  extremes: numberRule(null, 0, 50),
  decimals: wholeRule(null, 0, 10),
  valueStyle: STYLE,
  dendrogramColor: colorRule(null),
  dendrogramWidth: numberRule(1, 0.1, 20),
  stripStyle: STYLE,
  legend: switchRule(true),
  legendSize: [[12, 120], listOf(within(2, 2000), 2), 'a width and a height from 2 to 2,000'],
  across: SPAN_RULE,
  down: SPAN_RULE,
};

export function completeHeatmapView(given: unknown = {}): HeatmapView {
  const view = completeView(RULES, given);
  return {
    ...view,
    rows: completeView(SIDE_RULES, view.rows),
    columns: completeView(SIDE_RULES, view.columns),
  };
}

export function transformOf({ transpose, log, logShift, top, transform, by }: HeatmapView): TransformOptions {
  return {
    ...(transpose && { transpose }),
    ...(log !== null && { log, logShift }),
    ...(top !== null && { top }),
    ...(transform !== 'none' && { transform, by }),
  };
}
