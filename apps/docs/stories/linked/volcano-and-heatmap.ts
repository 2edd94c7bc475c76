import type { EgpsDeg, EgpsHeatmap } from '@egps/elements';
import type { Matrix } from '@egps/formats';

const BEST_HITS = 30;

function rowsOf(matrix: Matrix, rowNames: string[]): Matrix {
  const width = matrix.columnNames.length;
  const values = new Float64Array(rowNames.length * width);
  for (const [at, name] of rowNames.entries()) {
    const start = matrix.rowNames.indexOf(name) * width;
    values.set(matrix.values.subarray(start, start + width), at * width);
  }
  return { rowNames, columnNames: matrix.columnNames, values };
}

/** The heat map shows the genes that are selected in the plot, or else its best hits. */
export function linkVolcanoAndHeatmap(plot: EgpsDeg, heatmap: EgpsHeatmap, counts: Matrix): void {
  let selected: string[] | undefined;
  let shown: string | undefined;

  function show(): void {
    const genes = selected ?? plot.hits.slice(0, BEST_HITS);
    // Panning is a change too, and leaves the genes as they are.
    if (genes.join() === shown) return;
    shown = genes.join();
    heatmap.data = genes.length > 0 ? rowsOf(counts, genes) : undefined;
  }

  plot.addEventListener('egps-load', show);
  plot.addEventListener('egps-change', show);
  plot.addEventListener('egps-select', ({ detail: { selection } }) => {
    selected = selection?.ids;
    show();
  });
}
