// A heat map's data as JSON, and the checks of those that a page hands over.
import type { Matrix } from '@egps/formats';
import type { Backend, Dendrogram } from '@egps/omics';
import { checkMatrix } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import {
  among,
  isColor,
  isIndex,
  isRecord,
  isText,
  isTextList,
  listOf,
  recordOf,
  within,
} from '../checks.ts';
import { allWanted, clusteringFor, countOf } from './data.ts';
import type { HeatmapClustering, HeatmapData } from './data.ts';
import type { HeatmapView } from './view.ts';
import { packTree, unpackTree } from '../tree/data.ts';

/** Values may be a `Float64Array`, or a list of numbers or of rows, with null for a missing one. */
export function unpackMatrix(model: unknown): Matrix {
  const {
    rowNames,
    columnNames,
    values,
    rowAnnotations = [],
    columnAnnotations = [],
  } = isRecord(model) ? model : {};
  const cells = Array.isArray(values) ? (values as unknown[]).flat() : undefined;
  const isNumeric = cells
    ? cells.every((cell) => cell === null || typeof cell === 'number')
    : values instanceof Float64Array;
  if (!isTextList(rowNames) || !isTextList(columnNames) || !isNumeric)
    throw new UsageError('A matrix needs rowNames, columnNames, and its values by rows.');
  const isColored = (pair: unknown): boolean => Array.isArray(pair) && isText(pair[0]) && isColor(pair[1]);
  const suit = (annotations: unknown, { length }: string[]): boolean =>
    listOf(recordOf({ name: isText, values: listOf(isText, length) }, { colors: listOf(isColored) }))(
      annotations,
    );
  if (!suit(rowAnnotations, rowNames) || !suit(columnAnnotations, columnNames))
    throw new UsageError(
      'An annotation needs a name and a text for each row or column, and may have colors as [value, #rrggbb].',
    );
  const matrix = {
    ...(model as Matrix),
    values: cells
      ? Float64Array.from(cells, (cell) => (cell as number | null) ?? NaN)
      : (values as Float64Array),
  };
  checkMatrix(matrix);
  return matrix;
}

/** Only the clusterings that the view shows are kept. */
export function packHeatmap(data: HeatmapData, view: HeatmapView): unknown {
  const { rowNames, columnNames, values, rowAnnotations, columnAnnotations } = data.matrix;
  const clusterings = allWanted(data, view).flatMap((wanted) => clusteringFor(data, wanted) ?? []);
  return {
    matrix: { rowNames, columnNames, values: Array.from(values), rowAnnotations, columnAnnotations },
    rowTree: data.rowTree && packTree(data.rowTree),
    clusterings: clusterings.map(({ dendrogram: merges, clusters, ...others }) => ({
      ...others,
      dendrogram: merges && {
        left: [...merges.left],
        right: [...merges.right],
        heights: [...merges.heights],
      },
      clusters: clusters && [...clusters],
    })),
  };
}

/** Undefined unless each node but the last is merged once, after it was made. */
function unpackDendrogram(packed: unknown, count: number): Dendrogram | undefined {
  const isNodes = listOf(isIndex, count - 1);
  if (!recordOf({ left: isNodes, right: isNodes, heights: listOf(within(0, Infinity), count - 1) })(packed))
    return undefined;
  const { left, right, heights } = packed as Record<'left' | 'right' | 'heights', number[]>;
  const isSound =
    new Set([...left, ...right]).size === 2 * left.length &&
    left.every((node, merge) => Math.max(node, right[merge]!) < count + merge);
  return isSound
    ? {
        count,
        left: Int32Array.from(left),
        right: Int32Array.from(right),
        heights: Float64Array.from(heights),
      }
    : undefined;
}

export function unpackHeatmap(packed: unknown, view: HeatmapView): HeatmapData {
  const { matrix, rowTree, clusterings: saved = [] } = isRecord(packed) ? packed : {};
  const data = {
    matrix: unpackMatrix(matrix),
    rowTree: rowTree === undefined ? undefined : unpackTree(rowTree),
  };
  const clusterings = allWanted(data, view).flatMap(({ key, axis, method }): HeatmapClustering[] => {
    const own = [saved]
      .flat()
      .filter(isRecord)
      .find((each) => each['key'] === key);
    if (!own) return [];
    const [{ warnings, backend, clusters }, count] = [own, countOf(data, view, axis)];
    const dendrogram = unpackDendrogram(own['dendrogram'], count);
    if (
      isTextList(warnings) &&
      method === 'hierarchical' &&
      dendrogram &&
      among(['cpu', 'webgpu', 'webgl2'])(backend)
    )
      return [{ key, warnings, dendrogram, backend: backend as Backend }];
    if (
      isTextList(warnings) &&
      method === 'k-means' &&
      listOf((value) => isIndex(value) && within(0, count)(value), count)(clusters)
    )
      return [{ key, warnings, clusters: Int32Array.from(clusters as number[]) }];
    throw new UsageError(`The clustering of the ${axis} does not fit the matrix.`);
  });
  return { ...data, clusterings };
}
