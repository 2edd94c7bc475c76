import type { Figure, MapView } from '@egps/figures';
import { hitsOf, mapFindings } from '@egps/figures/internal';
import type { MapLayout } from '@egps/figures/internal';
import type { HitSources } from '../scatter/hit-menu.ts';
import { byDirection, heatmapOf, namesOf } from '../scatter/hits.ts';
import type { HitSet } from '../scatter/hits.ts';
import type { Workspace } from '../scatter/workspace.ts';

/** Each sample's log2 intensity less the mean of its run; and the hits of each run, or of one by direction. */
export function mapHits(
  layout: MapLayout,
  view: MapView,
  { findings, hits }: Workspace,
): Pick<HitSources, 'heatmap' | 'sets'> {
  const [{ combined }, one] = [layout.data, layout.run(view)];
  const runs = one ? [one] : layout.data.runs;
  const heatmap = (rows: readonly number[]): Figure => {
    const values = rows.flatMap((row) =>
      runs.flatMap(({ m }, at) => {
        const half = (m[one ? row : combined!.places[at]![row]!] ?? NaN) / 2;
        return [half, -half];
      }),
    );
    const ofRuns = { name: 'Run', values: runs.flatMap((_, at) => [`Run ${at + 1}`, `Run ${at + 1}`]) };
    const matrix = {
      rowNames: rows.map((row) => findings.names[row]!),
      columnNames: runs.flatMap(({ samples }) => samples),
      values: Float64Array.from(values),
      columnAnnotations: one ? [] : [ofRuns],
    };
    return heatmapOf(matrix, undefined);
  };
  const byRun = (): HitSet[] =>
    runs.map((run, at) => ({
      name: `Run ${at + 1}`,
      members: namesOf(run.ids, hitsOf(mapFindings(run), view)),
    }));
  return {
    heatmap: runs.length > 0 ? heatmap : undefined,
    sets: runs.length > 1 ? byRun : () => byDirection(findings, hits),
  };
}
