import type { EgpsAlignment, EgpsTree } from '@egps/elements';
import type { Alignment } from '@egps/formats';

/** The alignment's rows follow the tree's tips, so that a clade is a run of rows. Each selects in the other. */
export function linkTreeAndAlignment(tree: EgpsTree, viewer: EgpsAlignment, alignment: Alignment): void {
  let names: string[] = [];
  let isEcho = false;

  tree.addEventListener('egps-load', () => {
    // Nodes are in preorder, so a tip is a node that the next one does not descend from.
    const { labels, parents } = tree.tree!;
    names = labels.filter((_, node) => parents[node + 1] !== node);
    const sequences = names.map((name) => alignment.sequences[alignment.names.indexOf(name)]!);
    viewer.data = { ...alignment, names, sequences };
  });

  tree.addEventListener('egps-select', ({ detail: { selection } }) => {
    if (isEcho) return;
    const rows = selection?.tips.map((tip) => names.indexOf(tip)) ?? [];
    viewer.view = {
      ...viewer.view,
      selection:
        rows.length > 0
          ? { rows: [Math.min(...rows), Math.max(...rows)], columns: [0, alignment.columns - 1] }
          : null,
    };
  });

  viewer.addEventListener('egps-select', ({ detail: { selection } }) => {
    isEcho = true;
    tree.select(selection && names.slice(selection.rows[0], selection.rows[1] + 1));
    isEcho = false;
  });
}
