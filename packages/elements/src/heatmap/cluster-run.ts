import { AXES, clusteringFor, stillWanted, transformOf, wantedOf } from '@egps/figures/internal';
import type { ByteSource } from '@egps/formats';
import { clusterAnalysis } from '@egps/omics';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { HeatmapEditor } from './editor.ts';

const runs = new WeakMap<object, AnalysisRun>();

/** That of the rows, or else of the columns, once all are done. Of an axis that has both, it is the k-means. */
export function clusterRun({ data, view }: HeatmapEditor, matrix: ByteSource): AnalysisRun | undefined {
  const wanted = AXES.flatMap((axis) => wantedOf(data, view, axis).slice(-1))[0];
  const done = clusteringFor(data, wanted);
  if (!wanted || !done || stillWanted(data, view).length > 0) return undefined;
  const [{ axis, method }, { metric, linkage, order, backend }] = [wanted, view];
  const { k, seed = 1, ...others } = view[axis].kMeans ?? {};
  const options = {
    ...transformOf(view),
    axis,
    ...(method === 'k-means' ? { ...others, kmeans: k, seed } : { metric, linkage, order, backend }),
  };
  if (!runs.has(done)) runs.set(done, analysisRun(clusterAnalysis, { matrix }, options));
  return runs.get(done);
}
