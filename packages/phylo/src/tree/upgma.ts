import { cellOf, emptyJoins, JOINS_PER_REPORT } from './joins.ts';
import type { Joins, Report } from './joins.ts';

/** Average linkage by the nearest-neighbour chain, in O(n²). The distances are overwritten. */
export function upgma(distances: Float64Array, tips: number, report: Report): Joins {
  const joins = emptyJoins(2 * tips - 1);
  const heights = new Float64Array(2 * tips - 1);
  const nodeIn = Int32Array.from({ length: tips }, (_, slot) => slot);
  const sizes = new Float64Array(tips).fill(1);
  const active = [...nodeIn];
  const chain: number[] = [];
  for (let node = tips; active.length > 1;) {
    if (chain.length === 0) chain.push(active[0]!);
    const [last, before] = [chain.at(-1)!, chain.at(-2)];
    // A tie goes to the link before, so that the chain cannot loop.
    let nearest = before ?? -1;
    let least = before === undefined ? Infinity : distances[cellOf(last, before)]!;
    for (const other of active) {
      if (other === last || distances[cellOf(last, other)]! >= least) continue;
      nearest = other;
      least = distances[cellOf(last, other)]!;
    }
    if (nearest !== before) {
      chain.push(nearest);
      continue;
    }
    chain.length -= 2;
    const [kept, gone] = [Math.min(last, nearest), Math.max(last, nearest)];
    active.splice(active.indexOf(gone), 1);
    const share = sizes[gone]! / (sizes[kept]! + sizes[gone]!);
    for (const other of active) {
      if (other !== kept)
        distances[cellOf(kept, other)]! +=
          share * (distances[cellOf(gone, other)]! - distances[cellOf(kept, other)]!);
    }
    heights[node] = least / 2;
    for (const child of [nodeIn[kept]!, nodeIn[gone]!])
      [joins.parents[child], joins.lengths[child]] = [node, least / 2 - heights[child]!];
    sizes[kept]! += sizes[gone]!;
    nodeIn[kept] = node++;
    if (node % JOINS_PER_REPORT === 0) report(1 - (active.length / tips) ** 2);
  }
  return joins;
}
