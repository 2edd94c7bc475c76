import type { Scene } from '../scene/scene.ts';
import type { Frame } from '../scene/theme.ts';
import { ComparisonCache } from './comparison.ts';
import type { Comparison } from './comparison.ts';
import type { VennData } from './data.ts';
import { layOutDiagram } from './diagram.ts';
import type { Screen, VennDrawing } from './drawing.ts';
import { layOutUpSet } from './upset.ts';
import { completeVennView } from './view.ts';
import type { VennView } from './view.ts';

export function layOutSets(comparison: Comparison, frame: Partial<Frame>, screen?: Screen): VennDrawing {
  return (comparison.diagram === 'upset' ? layOutUpSet : layOutDiagram)(comparison, frame, screen);
}

/** A Venn diagram or an UpSet plot. It is higher than the frame if its sets need that. */
export function drawVenn(data: VennData, view: Partial<VennView> = {}, frame: Partial<Frame> = {}): Scene {
  const comparison = new ComparisonCache().get(data, completeVennView(view));
  const { scene } = layOutSets(comparison, frame);
  return { ...scene, notes: [...comparison.warnings, ...scene.notes!] };
}
