import type { Scene } from '../scene/scene.ts';
import type { Frame } from '../scene/theme.ts';
import { stillWanted } from './data.ts';
import type { HeatmapData } from './data.ts';
import { layOutHeatmap } from './layout.ts';
import { HeatmapCache } from './prepared.ts';
import { completeHeatmapView } from './view.ts';
import type { PartialHeatmapView } from './view.ts';

/** The data should come from `clusterHeatmap`. Where the frame leaves it open, up to 400 rows or columns get room for their names. */
export function drawHeatmap(
  data: HeatmapData,
  given: PartialHeatmapView = {},
  frame: Partial<Frame> = {},
): Scene {
  const view = completeHeatmapView(given);
  const heatmap = new HeatmapCache().get(data, view);
  const { scene } = layOutHeatmap(heatmap, frame, true);
  const unmade =
    stillWanted(data, view).length > 0 ? ['The view asks for a clustering that the data lack.'] : [];
  return { ...scene, notes: [...heatmap.warnings, ...unmade, ...scene.notes!] };
}
