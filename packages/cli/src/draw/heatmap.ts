// The flags of `egps draw` that are for a heat map.
import { clusterHeatmap, viewOfParameters } from '@egps/figures';
import type { Figure, HeatmapView } from '@egps/figures';
import {
  annotateFrom,
  annotationsKey,
  showingAdded,
  completeHeatmapView,
  HEATMAP_SCHEMES,
  wantedOf,
} from '@egps/figures/internal';
import { readMatrix, readTrees } from '@egps/formats';
import { MATRIX_FORMATS } from '@egps/formats/internal';
import type { ByteSource } from '@egps/formats';
import type { TransformOptions } from '@egps/omics';
import { CLUSTER_OPTIONS, K_MEANS_OPTIONS, TRANSFORM_OPTIONS } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import type { OptionDescription, Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import { choiceFlag, withoutDefaults } from './flags.ts';
import type { Drawer } from './drawer.ts';

type HeatmapFigure = Figure & { kind: 'heatmap' };

interface HeatmapFlags
  extends
    TransformOptions,
    Partial<Pick<HeatmapView, 'cluster' | 'metric' | 'linkage' | 'order' | 'scheme' | 'values'>> {
  k?: number;
  kmeans?: number;
  seed?: number;
}

const HEATMAP_GROUP = 'For a heat map';

const FLAGS: Record<keyof HeatmapFlags, OptionDescription> = {
  ...TRANSFORM_OPTIONS,
  cluster: choiceFlag(
    HEATMAP_GROUP,
    'Cluster',
    'What is clustered. Auto is each of the two that has up to 5,000.',
    ['auto', 'both', 'rows', 'columns', 'none'],
  ),
  metric: CLUSTER_OPTIONS.metric,
  linkage: CLUSTER_OPTIONS.linkage,
  order: CLUSTER_OPTIONS.order,
  k: {
    type: 'number',
    whole: true,
    min: 1,
    label: 'Clusters',
    help: "Cut the rows' dendrogram into this many clusters.",
  },
  kmeans: K_MEANS_OPTIONS.k,
  seed: K_MEANS_OPTIONS.seed,
  scheme: choiceFlag(
    HEATMAP_GROUP,
    'Colours',
    'Auto is blue-white-red for values of both signs, and else viridis.',
    ['auto', ...Object.keys(HEATMAP_SCHEMES)],
  ),
  values: choiceFlag(HEATMAP_GROUP, 'Values', 'What is written in the cells.', [
    'none',
    'original',
    'transformed',
  ]),
};

async function withHeatmapFlags(
  figure: HeatmapFigure,
  flags: HeatmapFlags & { strip?: readonly string[] },
  files: { metadata?: ByteSource[]; rowTree?: ByteSource },
  task: Task,
): Promise<HeatmapFigure> {
  const { k, kmeans, seed, log, metric = figure.view.metric } = flags;
  let { matrix, rowTree } = figure.data;
  for (const table of files.metadata ?? []) matrix = await annotateFrom(matrix, table, task);
  if (files.rowTree) [rowTree] = await readTrees(files.rowTree, task);
  const { rows, columns } = { ...figure.view, ...showingAdded(figure.view, figure.data.matrix, matrix) };
  const known = [...(matrix.rowAnnotations ?? []), ...(matrix.columnAnnotations ?? [])].map(
    ({ name }) => name,
  );
  const unknown = flags.strip?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new UsageError(
      `There is no annotation ${quoted(unknown)}. ${known.length > 0 ? `There are ${listed(known, 40)}.` : 'Give a table with --metadata.'}`,
    );
  const { transpose = figure.view.transpose } = flags;
  /** Those of the file's other side, if the flags turn it. */
  function stripsOf(axis: 'rows' | 'columns'): readonly string[] | null {
    const own = matrix[annotationsKey({ ...figure.view, transpose }, axis)] ?? [];
    return (
      flags.strip?.filter((name) => own.some((each) => each.name === name)) ??
      ((axis === 'rows') === (transpose === figure.view.transpose) ? rows : columns).strips
    );
  }
  const view = completeHeatmapView({
    ...figure.view,
    ...Object.fromEntries(
      Object.entries(flags).filter(([key, value]) => key in FLAGS && value !== undefined),
    ),
    ...(log && { log: log === 'e' ? log : Number(log) }),
    ...(flags.scheme && { stops: null }),
    rows: {
      ...rows,
      strips: stripsOf('rows'),
      ...(k && { cut: k }),
      ...(kmeans && { kMeans: { k: kmeans, metric, seed } }),
    },
    columns: { ...columns, strips: stripsOf('columns') },
  });
  const data = { ...figure.data, matrix, rowTree };
  const hasDendrogram =
    rowTree !== undefined || wantedOf(data, view, 'rows').some(({ method }) => method === 'hierarchical');
  if (k && !hasDendrogram)
    throw new UsageError('--k needs the rows clustered. Give --cluster rows or --cluster both.');
  if (view.cluster === 'auto' && !hasDendrogram && !kmeans)
    task.onWarning?.(
      'More than 5,000 rows are clustered only with --cluster rows or both. --top keeps fewer.',
    );
  return { kind: 'heatmap', data: await clusterHeatmap(data, view, task), view };
}

export const HEATMAP_DRAWER: Drawer<{ metadata?: ByteSource[]; rowTree?: ByteSource }, HeatmapFlags> = {
  kind: 'heatmap',
  noun: 'heat map',
  inputs: {
    rowTree: {
      type: 'file',
      flag: 'row-tree',
      placeholder: 'TREE',
      group: HEATMAP_GROUP,
      label: 'Tree',
      help: "A tree in place of the rows' dendrogram.",
    },
  },
  options: withoutDefaults(HEATMAP_GROUP, FLAGS),
  shares: ['metadata', 'strip'],
  async open(format, { file }, _, task) {
    if (!MATRIX_FORMATS.includes(format)) return undefined;
    const matrix = await readMatrix(file, task);
    return {
      kind: 'heatmap',
      data: { matrix },
      view: viewOfParameters(matrix, task) ?? completeHeatmapView(),
    };
  },
  adjust: (figure: Figure & { kind: 'heatmap' }, { metadata = [], rowTree }, options, task) =>
    withHeatmapFlags(figure, options, { metadata, rowTree }, task),
};
