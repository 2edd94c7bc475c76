import type { FigureKind } from '../saved/kind.ts';
import type { HeatmapData } from './data.ts';
import { drawHeatmap } from './draw.ts';
import { packHeatmap, unpackHeatmap } from './packing.ts';
import { completeHeatmapView } from './view.ts';
import type { HeatmapView } from './view.ts';

export const HEATMAP_KIND: FigureKind<HeatmapData, HeatmapView> = {
  pack: packHeatmap,
  unpack(data, saved) {
    const view = completeHeatmapView(saved);
    return { data: unpackHeatmap(data, view), view };
  },
  draw: drawHeatmap,
};
