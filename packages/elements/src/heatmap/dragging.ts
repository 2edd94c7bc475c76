// Drags that are no panning: across names, of a gap, and of a dendrogram's edge.
import { spotAt } from '@egps/figures/internal';
import type { HeatmapDrawing, Spot } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import type { Drag } from '../figure/drag.ts';
import { annotate, askToAnnotate, isFound } from './annotations.ts';
import type { Workspace } from './commands.ts';
import { setGaps } from './gaps.ts';
import { placesBetween } from './selection.ts';

const WIDEST_GAP = 200;

const alongOf = (axis: Axis, x: number, y: number): number => (axis === 'rows' ? y : x);

/** It adds to the selected annotation, or else asks for a new one. With Shift it only selects. */
function acrossNames(
  { editor, ask, readonly }: Workspace,
  drawing: HeatmapDrawing,
  axis: Axis,
  first: number,
): Drag {
  const { selection } = editor;
  const before = selection.current?.axis === axis ? selection.current.annotation : undefined;
  let last: number | undefined;
  return {
    move(x, y) {
      const { lane } = drawing[axis];
      const place = lane.nearest(Math.max(lane.start, Math.min(lane.end - 1e-6, alongOf(axis, x, y))));
      if (place !== last) selection.set(axis, placesBetween(first, (last = place)));
    },
    end(release) {
      if (!release || release.shiftKey || readonly) return;
      if (before && !isFound(editor, axis, before.name))
        annotate(editor, axis, selection.current!.places, before);
      else askToAnnotate(editor, ask, selection.current!);
    },
  };
}

/** Unless a gap was pressed, it opens at the nearest edge of a cell, across the way that the pointer first goes. */
function ofGap(
  { editor }: Workspace,
  drawing: HeatmapDrawing,
  down: PointerEvent,
  pressed?: { axis: Axis; after: number },
): Drag {
  const { offsetX, offsetY, timeStamp } = down;
  let gap = pressed;
  return {
    move(x, y) {
      const axis = gap?.axis ?? (Math.abs(y - offsetY) > Math.abs(x - offsetX) ? 'rows' : 'columns');
      const [{ lane }, from] = [drawing[axis], alongOf(axis, offsetX, offsetY)];
      const { after } = (gap ??= {
        axis,
        after: Math.max(1, Math.min(lane.count - 1, lane.nearest(from + lane.cell / 2))),
      });
      const [old, shift] = [lane.gaps.find((each) => each.after === after)?.size, alongOf(axis, x, y) - from];
      const size = Math.round(Math.min(WIDEST_GAP, old === undefined ? Math.abs(shift) : old + shift));
      setGaps(editor, axis, [after], size < 2 ? 0 : size, `gap ${timeStamp}`);
    },
  };
}

function ofDivider(
  { editor }: Workspace,
  drawing: HeatmapDrawing,
  { timeStamp }: PointerEvent,
  axis: Axis,
): Drag {
  const [root] = drawing[axis].dendrogram;
  return {
    move: (x, y) =>
      editor.changeSide(
        axis,
        { dendrogram: Math.round(Math.max(0, Math.min(2000, (axis === 'rows' ? x : y) - root))) },
        {},
        `dendrogram ${timeStamp}`,
      ),
  };
}

/** What a press begins, if not a pan. With `opensGaps`, one on the cells opens a gap. */
export function dragFrom(down: PointerEvent, workspace: Workspace, opensGaps: boolean): Drag | undefined {
  const drawing = workspace.drawing();
  const spot = drawing && spotAt(drawing, down.offsetX, down.offsetY);
  if (!drawing || !spot) return undefined;
  if (spot.part === 'name') return acrossNames(workspace, drawing, spot.axis, spot.place);
  if (spot.part === 'divider') return ofDivider(workspace, drawing, down, spot.axis);
  if (workspace.readonly) return undefined;
  if (spot.part === 'gap') return ofGap(workspace, drawing, down, spot);
  return spot.part === 'cell' && opensGaps ? ofGap(workspace, drawing, down) : undefined;
}

export function cursorFor(spot: Spot | undefined, readonly: boolean, opensGaps: boolean): string {
  if (!spot) return 'default';
  if (spot.part === 'cell') return opensGaps && !readonly ? 'crosshair' : '';
  if (spot.part === 'gap') return readonly ? '' : spot.axis === 'rows' ? 'row-resize' : 'col-resize';
  return spot.part === 'divider' ? (spot.axis === 'rows' ? 'col-resize' : 'row-resize') : 'pointer';
}
