import type { Axis } from '@egps/omics';
import { AXES } from './data.ts';
import type { Fork } from './dendrogram.ts';
import type { HeatmapDrawing } from './layout.ts';

/** What lies under a point. `place` counts rows or columns as they are shown. */
export type Spot =
  | { part: 'cell'; row: number; column: number }
  | { part: 'gap'; axis: Axis; after: number }
  | { part: 'name'; axis: Axis; place: number }
  | { part: 'strip'; axis: Axis; place: number; strip: number }
  | { part: 'fork'; axis: Axis; fork: Fork }
  /** Where a dendrogram's leaves end. */
  | { part: 'divider'; axis: Axis };

const [REACH, DIVIDER_REACH] = [7, 2.5];

function nearestFork(forks: readonly Fork[], along: number, depth: number): Fork | undefined {
  let [found, least] = [undefined as Fork | undefined, REACH];
  for (const fork of forks) {
    const distance = Math.hypot(
      fork.depth - depth,
      Math.max(0, fork.along[0] - along, along - fork.along[1]),
    );
    if (distance <= least) [found, least] = [fork, distance];
  }
  return found;
}

export function spotAt(drawing: HeatmapDrawing, x: number, y: number): Spot | undefined {
  const [row, column] = [drawing.rows.lane.placeAt(y), drawing.columns.lane.placeAt(x)];
  if (row !== undefined && column !== undefined) return { part: 'cell', row, column };
  for (const axis of AXES) {
    const { lane, side, dendrogram, strips, stripSize, nameZone } = drawing[axis];
    const [along, depth, place, body] =
      axis === 'rows' ? [y, x, row, drawing.columns.lane] : [x, y, column, drawing.rows.lane];
    if (!lane.has(along)) continue;
    const strip = strips.findIndex((at) => depth >= at && depth < at + stripSize);
    if (place === undefined && body.has(depth)) return { part: 'gap', axis, after: lane.nearest(along) + 1 };
    if (place !== undefined && strip >= 0) return { part: 'strip', axis, place, strip };
    if (depth >= nameZone[0] && depth < Math.max(nameZone[1], nameZone[0] + 10))
      return { part: 'name', axis, place: lane.nearest(along) };
    if (side.dendrogram && Math.abs(depth - dendrogram[1]) <= DIVIDER_REACH) return { part: 'divider', axis };
    const fork = depth < dendrogram[1] ? nearestFork(drawing.forks[axis], along, depth) : undefined;
    if (fork) return { part: 'fork', axis, fork };
  }
  return undefined;
}
