// A tree on a strip: rectangular, slanted or circular.
import { clipSegment, inset, RADIANS } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import type { Box } from '../scene/scene.ts';
import { Cover } from './cover.ts';
import { bandsOf, seenParts } from './placement.ts';
import type { InkOf, Placement, Skeleton, Strip, Stroke, Trace } from './placement.ts';

/** A clade that is finer than the grain becomes one stroke. */
function trace(
  skeleton: Skeleton,
  strip: Strip,
  box: Box,
  isSlanted: boolean,
  inkOf: InkOf,
  grain: number,
): Trace {
  const {
    tree: { parents },
    after,
    isEnd,
    rowsBefore,
    row,
    joinRow,
    depth,
    reach,
    lead,
  } = skeleton;
  const [near, far] = strip.window;
  const [origin, perDepth] = [strip.u(0), strip.u(1) - strip.u(0)];
  const [[from0, to0] = [1, 0], [from1, to1] = [Infinity, 0]] = strip.seen;
  const perRow = strip.pitch / grain;
  const [cover, strokes, resolved, frame] = [new Cover(), [] as Stroke[], [] as number[], inset(box, -4)];

  function slant(node: number, ink: number, stem: number, end: number): void {
    const [start, own] = [row[Math.max(0, parents[node]!)]!, row[node]!];
    if (!cover.isNewSegment(ink, stem / grain, start * perRow, end / grain, own * perRow)) return;
    const kept = end > far ? (far - stem) / (end - stem) : 1;
    const path = clipSegment(
      frame,
      ...strip.point(stem, start),
      ...strip.point(Math.min(far, end), start + kept * (own - start)),
    );
    if (path) strokes.push({ node, ink, path });
  }

  /** Along the node's row, from the end of `corner` if there is one. */
  function level(node: number, ink: number, start: number, end: number, corner?: number[]): void {
    const [from, to] = [Math.max(near, start), Math.min(far, end)];
    if (from > to || !(corner || cover.isNew(ink, Math.floor(row[node]! * perRow), from / grain, to / grain)))
      return;
    strokes.push({
      node,
      ink,
      path: [...(corner ?? strip.point(from, row[node]!)), ...strip.point(to, row[node]!)],
    });
  }

  /** Draws the line from the fork to the node's row, or returns it if the branch goes on from its end. */
  function upright(node: number, ink: number, stem: number): number[] | undefined {
    const [join, own] = [joinRow[node]!, row[node]!];
    let corner: number[] | undefined;
    for (const [first, last] of seenParts(strip, Math.min(join, own), Math.max(join, own))) {
      const path = join < own ? strip.across(stem, first, last) : strip.across(stem, last, first);
      if (first === own || last === own) corner = path;
      else strokes.push({ node, ink, path });
    }
    return corner;
  }

  for (let node = 0; node < parents.length;) {
    const first = rowsBefore[node]!;
    const last = rowsBefore[after[node]!]!;
    const stem = origin + perDepth * (node === 0 ? -lead : depth[parents[node]!]!);
    const end = origin + perDepth * depth[node]!;
    const isSeen = (last >= from0 && first <= to0) || (last >= from1 && first <= to1);
    const isFine = (last - first) * perRow < 1;
    const isOpen = isSeen && !isFine && !isEnd[node];
    const hasUpright = !isSlanted && stem >= near && Math.abs(row[node]! - joinRow[node]!) * perRow >= 1;
    const ink = stem <= far && (isSeen || isSlanted || hasUpright) ? inkOf(node, isSeen && !isOpen) : -1;
    if (isSeen && (last - first) * strip.pitch >= 1) resolved.push(node);
    if (ink >= 0) {
      const tail = isSeen && isFine ? origin + perDepth * reach[node]! : end;
      const corner = hasUpright ? upright(node, ink, stem) : undefined;
      const own = row[node]!;
      if (isSlanted) slant(node, ink, stem, end);
      if (((own >= from0 && own <= to0) || (own >= from1 && own <= to1)) && (!isSlanted || tail > end))
        level(node, ink, isSlanted ? end : stem, tail, corner);
    }
    node = isOpen ? node + 1 : after[node]!;
  }
  return { strokes, resolved };
}

export function placeOnStrip(
  skeleton: Skeleton,
  strip: Strip,
  isSlanted: boolean,
  rest: Pick<Placement, 'box' | 'extent' | 'labelSize'>,
): Placement {
  const {
    tree: { parents },
    after,
    rowsBefore,
    row,
    depth,
    reach,
    lead,
  } = skeleton;
  const stemOf = (node: number): number => strip.u(node === 0 ? -lead : depth[parents[node]!]!);
  const rowsOf = (node: number): [number, number] => [rowsBefore[node]!, rowsBefore[after[node]!]!];
  const at = (node: number): Point => strip.point(strip.u(depth[node]!), row[node]!);
  const stem = (node: number): Point =>
    strip.point(stemOf(node), row[isSlanted ? Math.max(0, parents[node]!) : node]!);
  return {
    ...skeleton,
    ...rest,
    strip,
    perDepth: strip.u(1) - strip.u(0),
    at,
    stem,
    heading(node) {
      const [from, to] = [stem(node), at(node)];
      const slopes = isSlanted && Math.hypot(to[0] - from[0], to[1] - from[1]) > 0;
      return slopes ? Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS : strip.heading(row[node]!);
    },
    breadth: (node) => (rowsOf(node)[1] - rowsOf(node)[0]) * strip.pitchAt(strip.u(depth[node]!)),
    trace: (inkOf, grain) => trace(skeleton, strip, rest.box, isSlanted, inkOf, grain),
    wedge(node) {
      const [first, last] = rowsOf(node);
      const [apex, base] = [depth[node]!, reach[node]!].map((own) => Math.min(strip.window[1], strip.u(own)));
      return [...strip.point(apex!, row[node]!), ...strip.across(base!, first + 0.2, last - 0.2)];
    },
    outline(node) {
      const start = Math.max(strip.window[0], (stemOf(node) + strip.u(depth[node]!)) / 2);
      return start < strip.labelLine ? bandsOf(strip, start, strip.labelLine, ...rowsOf(node)) : [];
    },
  };
}
