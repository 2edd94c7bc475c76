import { AXES, clusteringFor, countOf, MOST_UNASKED, wantedOf } from '@egps/figures/internal';
import type { HeatmapClustering } from '@egps/figures';
import type { Axis } from '@egps/omics';
import { BACKEND_LABELS, LINKAGE_LABELS, METRIC_LABELS } from '@egps/omics/internal';
import { counted, grouped } from '@egps/runtime/internal';
import type { HeatmapEditor } from './editor.ts';

export function hierarchyOf({ data, view }: HeatmapEditor, axis: Axis): HeatmapClustering | undefined {
  return clusteringFor(
    data,
    wantedOf(data, view, axis).find(({ method }) => method === 'hierarchical'),
  );
}

/** The size, and how it was clustered. */
export function notesOf(editor: HeatmapEditor): string[] {
  const { data, view } = editor;
  const ran = Object.entries(BACKEND_LABELS).flatMap(([backend, label]) => {
    const axes = AXES.filter((axis) => hierarchyOf(editor, axis)?.backend === backend);
    return axes.length > 0 ? `the ${axes.join(' and ')} on the ${label}` : [];
  });
  const unasked = AXES.filter(
    (axis) =>
      view.cluster === 'auto' &&
      countOf(data, view, axis) > MOST_UNASKED &&
      !(axis === 'rows' && data.rowTree),
  );
  return [
    `${AXES.map((axis) => counted(countOf(data, view, axis), axis.slice(0, -1))).join(' × ')}.`,
    ...(ran.length > 0
      ? [
          `Clustered ${ran.join(' and ')}. Distance: ${METRIC_LABELS[view.metric]}. Linkage: ${LINKAGE_LABELS[view.linkage]}.`,
        ]
      : []),
    ...unasked.map(
      (axis) =>
        `More than ${grouped(MOST_UNASKED)} ${axis} are clustered only if you choose so under Cluster.`,
    ),
  ];
}
