import type { DegData, Figure } from '@egps/figures';
import { submatrix } from '@egps/omics/internal';
import type { HitSources } from '../scatter/hit-menu.ts';
import { byDirection, heatmapOf } from '../scatter/hits.ts';
import type { Workspace } from '../scatter/workspace.ts';

/** The tested values as z-scores, under their groups; and the hits by direction. */
export function degHits(
  { tested, comparison }: DegData,
  { findings, hits }: Workspace,
): Pick<HitSources, 'heatmap' | 'sets'> {
  const { names, change } = findings;
  const heatmap = (rows: readonly number[]): Figure => {
    const matrix = submatrix({ ...tested!, rowNames: [...names], rowAnnotations: [] }, rows);
    const values = [comparison!.reference, comparison!.compared].flatMap(({ name, columns }) =>
      columns.map(() => name),
    );
    const direction = { name: 'Change', values: rows.map((row) => (change[row]! < 0 ? 'Down' : 'Up')) };
    return heatmapOf(
      { ...matrix, rowAnnotations: [direction], columnAnnotations: [{ name: 'Group', values }] },
      'z-score',
    );
  };
  return { heatmap: tested && heatmap, sets: () => byDirection(findings, hits) };
}
