// Edits of the gaps between rows or columns.
import type { Axis } from '@egps/omics';
import { HeatmapEditor } from './editor.ts';
import type { Selected } from './selection.ts';

const USUAL_GAP = 6;

/** A size of 0 closes them, even between clusters. */
export function setGaps(
  editor: HeatmapEditor,
  axis: Axis,
  afters: readonly number[],
  size: number = USUAL_GAP,
  gesture?: string,
): void {
  const { breaks } = editor.heatmap[axis];
  const kept = editor.view[axis].gaps.filter(({ after }) => !afters.includes(after));
  const added = afters
    .filter((after) => size > 0 || breaks.includes(after))
    .map((after) => ({ after, size }));
  editor.changeSide(axis, { gaps: [...kept, ...added].sort((a, b) => a.after - b.after) }, {}, gesture);
}

/** Where a selection begins or ends, inside the figure. */
export function edgesOf({ mask }: Selected): number[] {
  return [...mask.keys()].filter((place) => place > 0 && mask[place] !== mask[place - 1]);
}
