// A heat map's results as text.
import { withViewAsParameters } from '@egps/figures/internal';
import type { Heatmap } from '@egps/figures/internal';
import { writeEheatmap, writeMatrix, writeNewick, writeTable } from '@egps/formats';
import { dendrogramTree } from '@egps/omics';
import type { Axis } from '@egps/omics';
import type { Task } from '@egps/runtime';
import type { SavedText } from '../core/files.ts';
import type { HeatmapEditor } from './editor.ts';

function fileNames({ matrix }: Heatmap, axis: Axis): string[] {
  return axis === 'rows' ? matrix.rowNames : matrix.columnNames;
}

/** Names with their clusters and annotations, in the order of the figure. */
export function memberTable(
  heatmap: Heatmap,
  axis: Axis,
  places: readonly number[] = [...heatmap[axis].order.keys()],
): Iterable<string> {
  const { order, annotations } = heatmap[axis];
  return writeTable([
    { name: 'id', values: places.map((place) => fileNames(heatmap, axis)[order[place]!]!) },
    ...annotations.map(({ name, values }) => ({
      name,
      values: places.map((place) => values[place] || 'NA'),
    })),
  ]);
}

export function textsOf({ heatmap, data, view }: HeatmapEditor, task: Task): SavedText[] {
  const ofSide = (axis: Axis, noun: string): SavedText[] => {
    const { dendrogram, annotations } = heatmap[axis];
    const members: SavedText = [
      `${noun} clusters and annotations`,
      `${axis}.tsv`,
      () => memberTable(heatmap, axis),
    ];
    const newick: SavedText = [
      `${noun} dendrogram as Newick`,
      `${axis}.nwk`,
      () => [writeNewick(dendrogramTree(dendrogram!, fileNames(heatmap, axis))), '\n'],
    ];
    return [...(annotations.length > 0 ? [members] : []), ...(dendrogram ? [newick] : [])];
  };
  return [
    ['Matrix as it is shown', 'ordered.tsv', () => writeMatrix(heatmap.ordered())],
    ...ofSide('rows', 'Row'),
    ...ofSide('columns', 'Column'),
    ['Heat map as .eheatmap', 'eheatmap', () => writeEheatmap(withViewAsParameters(data.matrix, view), task)],
  ];
}
