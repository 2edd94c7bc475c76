// The rows, or the columns, in the order in which they are shown. A "place" counts in that order.
import type { Annotation } from '@egps/formats';
import { cutDendrogram, dendrogramOfTree, leafOrder } from '@egps/omics';
import type { Axis, Dendrogram, Transformed } from '@egps/omics';
import { arranged } from '@egps/omics/internal';
import { InputError } from '@egps/runtime';
import { listed } from '@egps/runtime/internal';
import { categoryColors } from '../scene/theme.ts';
import { clusteringFor, wantedOf } from './data.ts';
import type { HeatmapData } from './data.ts';
import { stripOf, tellingAnnotations } from './strips.ts';
import type { Strip } from './strips.ts';
import type { HeatmapView } from './view.ts';

export interface Arrangement {
  /** By place, the row of the transformed matrix, and that of the file. */
  order: Int32Array;
  items: Int32Array;
  dendrogram: Dendrogram | undefined;
  /** The clusters of the cut and of k-means, by place. */
  found: Annotation[];
  /** The places at which a new cluster starts. */
  breaks: number[];
  warnings: string[];
}

export interface Side extends Arrangement {
  axis: Axis;
  names: string[];
  /** By place, with those that were found. */
  annotations: Annotation[];
  strips: Strip[];
}

/** Which of the file's annotations are those of an axis that is shown. */
export function annotationsKey(
  { transpose }: HeatmapView,
  axis: Axis,
): 'rowAnnotations' | 'columnAnnotations' {
  return (axis === 'rows') === transpose ? 'columnAnnotations' : 'rowAnnotations';
}

export function shownAnnotations({ matrix }: HeatmapData, view: HeatmapView, axis: Axis): readonly string[] {
  return view[axis].strips ?? tellingAnnotations(matrix[annotationsKey(view, axis)] ?? []);
}

function treeDendrogram(
  { rowTree }: HeatmapData,
  names: readonly string[],
  warnings: string[],
): Dendrogram | undefined {
  try {
    return dendrogramOfTree(rowTree!, names, { onWarning: (warning) => warnings.push(warning) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warnings.push(`The tree is not shown: ${error.message}`);
    return undefined;
  }
}

function clusterAnnotation(name: string, clusters: Int32Array, order: Int32Array): Annotation {
  const colors = categoryColors(clusters.reduce((most, cluster) => Math.max(most, cluster)));
  return {
    name,
    values: Array.from(order, (row) => String(clusters[row] || '')),
    colors: colors.map((color, at) => [String(at + 1), color]),
  };
}

export function arrange(data: HeatmapData, matrix: Transformed, view: HeatmapView, axis: Axis): Arrangement {
  const names = axis === 'rows' ? matrix.rowNames : matrix.columnNames;
  const made = wantedOf(data, view, axis).map((wanted) => clusteringFor(data, wanted));
  const warnings = made.flatMap((each) => each?.warnings ?? []);
  const usesTree = axis === 'rows' && data.rowTree !== undefined;
  const merges = usesTree
    ? treeDendrogram(data, matrix.rowNames, warnings)
    : made.find((each) => each?.dendrogram)?.dendrogram;
  const dendrogram = !merges?.heights.length
    ? undefined
    : usesTree && view.order === 'input'
      ? merges
      : arranged(merges, view.order);
  const means = made.find((each) => each?.clusters)?.clusters;
  const { cut: k } = view[axis];
  const cut =
    dendrogram && k !== null
      ? cutDendrogram(dendrogram, Math.min(k, dendrogram.heights.length + 1))
      : undefined;
  const order = dendrogram ? leafOrder(dendrogram) : Int32Array.from(names.keys());
  if (means && !dendrogram) order.sort((a, b) => (means[a] || Infinity) - (means[b] || Infinity) || a - b);
  const groups = dendrogram ? cut : means;
  const noun = axis === 'rows' ? 'Row' : 'Column';
  return {
    order,
    items: axis === 'rows' ? order.map((row) => matrix.rows[row]!) : order,
    dendrogram,
    found: [
      ...(cut ? [clusterAnnotation(`${noun} cluster`, cut, order)] : []),
      ...(means ? [clusterAnnotation(`${noun} k-means`, means, order)] : []),
    ],
    breaks: groups
      ? [...order.keys()].filter((place) => place > 0 && groups[order[place]!] !== groups[order[place - 1]!])
      : [],
    warnings,
  };
}

export function sideOf(data: HeatmapData, arrangement: Arrangement, view: HeatmapView, axis: Axis): Side {
  const { items, found } = arrangement;
  const key = annotationsKey(view, axis);
  const inOrder = (values: readonly string[]): string[] => Array.from(items, (item) => values[item]!);
  const own = (data.matrix[key] ?? []).map((each) => ({ ...each, values: inOrder(each.values) }));
  const [shown, { namesFrom }] = [shownAnnotations(data, view, axis), view[axis]];
  const placeOf = (name: string | null): number => own.findIndex((each) => each.name === name);
  const lacking = [...shown, namesFrom].filter((name) => name !== null && placeOf(name) < 0) as string[];
  const labels = own[placeOf(namesFrom)]?.values;
  const firstTurn = key === 'rowAnnotations' ? 2 : 1;
  return {
    ...arrangement,
    axis,
    names: inOrder(key === 'rowAnnotations' ? data.matrix.rowNames : data.matrix.columnNames).map(
      (name, place) => labels?.[place] || name,
    ),
    annotations: [...found, ...own],
    strips: [
      ...found.map((each) => stripOf(each, 0)),
      ...shown.map(placeOf).flatMap((at) => (at < 0 ? [] : stripOf(own[at]!, firstTurn + at))),
    ],
    warnings: [
      ...arrangement.warnings,
      ...(lacking.length > 0 ? [`The ${axis} have no annotation ${listed(lacking)}.`] : []),
    ],
  };
}
