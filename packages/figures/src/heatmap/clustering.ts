import { clusterMatrix, kMeans, transformMatrix } from '@egps/omics';
import { refuseTooMany } from '@egps/omics/internal';
import type { Task } from '@egps/runtime';
import { countOf, stillWanted } from './data.ts';
import type { HeatmapClustering, HeatmapData } from './data.ts';
import { completeHeatmapView, transformOf } from './view.ts';
import type { PartialHeatmapView } from './view.ts';

/** The data with the clusterings that a view asks for. Those that they have already are not made again. */
export async function clusterHeatmap(
  data: HeatmapData,
  given: PartialHeatmapView = {},
  task: Task = {},
): Promise<HeatmapData> {
  const view = completeHeatmapView(given);
  const wanted = stillWanted(data, view);
  if (wanted.length === 0) return data;
  for (const { axis, method } of wanted)
    if (method === 'hierarchical') refuseTooMany(countOf(data, view, axis), axis);
  const matrix = transformMatrix(data.matrix, transformOf(view));
  const clusterings: HeatmapClustering[] = [...(data.clusterings ?? [])];
  for (const { key, axis, method } of wanted) {
    const warnings: string[] = [];
    const own = { ...task, onWarning: (warning: string) => warnings.push(warning) };
    if (method === 'k-means') {
      const { clusters } = await kMeans(matrix, { ...view[axis].kMeans!, axis }, own);
      clusterings.push({ key, warnings, clusters });
    } else {
      const { backend, ...dendrogram } = await clusterMatrix(matrix, { ...view, axis }, own);
      clusterings.push({ key, warnings, dendrogram, backend });
    }
  }
  return { ...data, clusterings };
}
