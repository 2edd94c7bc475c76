// What a heat map is drawn from, and which clusterings a view asks for.
import type { Matrix, Tree } from '@egps/formats';
import type { Axis, Backend, Dendrogram } from '@egps/omics';
import { transformOf } from './view.ts';
import type { HeatmapView } from './view.ts';

export const AXES: readonly Axis[] = ['rows', 'columns'];
export const MOST_UNASKED = 5000;

/** A finished clustering. Its `key` holds the settings that it was made with. */
export interface HeatmapClustering {
  key: string;
  warnings: string[];
  dendrogram?: Dendrogram | undefined;
  backend?: Backend | undefined;
  /** Of k-means. */
  clusters?: Int32Array | undefined;
}

export interface HeatmapData {
  matrix: Matrix;
  /** It stands in for the dendrogram of the rows that are shown. */
  rowTree?: Tree | undefined;
  /** They are kept, so that a figure is never clustered twice. */
  clusterings?: readonly HeatmapClustering[] | undefined;
}

export interface Wanted {
  key: string;
  axis: Axis;
  method: 'hierarchical' | 'k-means';
}

export function countOf({ matrix }: HeatmapData, view: HeatmapView, axis: Axis): number {
  const { length } = (axis === 'rows') === view.transpose ? matrix.columnNames : matrix.rowNames;
  return axis === 'rows' ? Math.min(length, view.top ?? Infinity) : length;
}

/** Saved views hold these keys, so their form must stay. */
export function wantedOf(data: HeatmapData, view: HeatmapView, axis: Axis): Wanted[] {
  const { cluster, metric, linkage, backend } = view;
  const { kMeans } = view[axis];
  const isAsked =
    cluster === 'auto' ? countOf(data, view, axis) <= MOST_UNASKED : cluster === 'both' || cluster === axis;
  const want = (method: Wanted['method'], ...settings: unknown[]): Wanted[] => [
    { axis, method, key: [method, axis, ...Object.entries(transformOf(view)).flat(), ...settings].join(' ') },
  ];
  return [
    ...(isAsked && !(axis === 'rows' && data.rowTree) ? want('hierarchical', metric, linkage, backend) : []),
    ...(kMeans
      ? want('k-means', kMeans.k, kMeans.metric ?? 'euclidean', kMeans.iterations ?? 100, kMeans.seed ?? 1)
      : []),
  ];
}

export function clusteringFor(
  { clusterings }: HeatmapData,
  wanted: Wanted | undefined,
): HeatmapClustering | undefined {
  return clusterings?.find(({ key }) => key === wanted?.key);
}

export function allWanted(data: HeatmapData, view: HeatmapView): Wanted[] {
  return AXES.flatMap((axis) => wantedOf(data, view, axis));
}

export function stillWanted(data: HeatmapData, view: HeatmapView): Wanted[] {
  return allWanted(data, view).filter((wanted) => !clusteringFor(data, wanted));
}
