import type { Dendrogram } from '@egps/omics';
import type { Lane } from './lane.ts';
import type { Side } from './side.ts';

/** A merge as it is drawn. `along` is the lane's direction, and `depth` the other. */
export interface Fork {
  /** Its first place, and the one after its last. */
  places: [number, number];
  along: [number, number];
  depth: number;
  height: number;
}

export interface DrawnDendrogram {
  /** As along, depth, along, depth…, each with the places under it. */
  strokes: { path: number[]; places: [number, number] }[];
  forks: Fork[];
}

const extents = new WeakMap<Dendrogram, { firsts: Int32Array; ends: Int32Array }>();

function extentsOf(dendrogram: Dendrogram, order: Int32Array): { firsts: Int32Array; ends: Int32Array } {
  if (extents.has(dendrogram)) return extents.get(dendrogram)!;
  const { count, left, right } = dendrogram;
  const [firsts, ends] = [new Int32Array(count + left.length), new Int32Array(count + left.length)];
  for (const [place, row] of order.entries()) [firsts[row], ends[row]] = [place, place + 1];
  for (const [merge, first] of left.entries())
    [firsts[count + merge], ends[count + merge]] = [firsts[first]!, ends[right[merge]!]!];
  return extents.set(dendrogram, { firsts, ends }).get(dendrogram)!;
}

/** The root is at the depth `from`, and the leaves are at `to`. A cluster narrower than `grain` is one line. */
export function drawDendrogram(
  { dendrogram, order }: Side,
  lane: Lane,
  from: number,
  to: number,
  grain: number,
): DrawnDendrogram {
  const drawn: DrawnDendrogram = { strokes: [], forks: [] };
  if (!dendrogram || to <= from) return drawn;
  const { count, left, right, heights } = dendrogram;
  const { firsts, ends } = extentsOf(dendrogram, order);
  const isFine = (node: number): boolean => node < count || (ends[node]! - firsts[node]!) * lane.cell < grain;
  const middles = new Float64Array(firsts.length);
  const middleOf = (node: number): number =>
    isFine(node) ? (lane.middle(firsts[node]!) + lane.middle(ends[node]! - 1)) / 2 : middles[node]!;
  const [firstSeen, endSeen] = lane.visible;
  const depthOf = (node: number): number =>
    isFine(node) ? to : to - ((to - from) * heights[node - count]!) / (heights.at(-1) || 1);
  for (let node = count; node < firsts.length; node++) {
    if (isFine(node)) continue;
    const [a, b] = [left[node - count]!, right[node - count]!];
    const along: [number, number] = [middleOf(a), middleOf(b)];
    middles[node] = (along[0] + along[1]) / 2;
    if (ends[node]! <= firstSeen || firsts[node]! >= endSeen) continue;
    const [places, depth] = [[firsts[node]!, ends[node]!] as [number, number], depthOf(node)];
    // Far out of view, a line only needs to leave it.
    const [low, high] = along.map((at) => Math.max(lane.start - 30, Math.min(lane.end + 30, at))) as [
      number,
      number,
    ];
    drawn.strokes.push({ path: [low, depthOf(a), low, depth, high, depth, high, depthOf(b)], places });
    drawn.forks.push({ places, along, depth, height: heights[node - count]! });
  }
  return drawn;
}
