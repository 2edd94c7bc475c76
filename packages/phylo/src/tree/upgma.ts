import type { Linker } from '../linkage/linker.ts';
import { emptyJoins } from './joins.ts';
import type { Joins, Report } from './joins.ts';

/** Average linkage, with each fork at half its distance. */
export function upgma(linker: Linker, report: Report): Joins {
  const { left, right, heights } = linker.link('average', report);
  const tips = heights.length + 1;
  const joins = emptyJoins(2 * tips - 1);
  for (const [merge, height] of heights.entries()) {
    for (const child of [left[merge]!, right[merge]!])
      [joins.parents[child], joins.lengths[child]] = [
        tips + merge,
        (height - (heights[child - tips] ?? 0)) / 2,
      ];
  }
  return joins;
}
