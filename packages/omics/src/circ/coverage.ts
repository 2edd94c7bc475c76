import type { Exon } from '@egps/formats';

/** A stretch that the same number of segments cover. */
export interface Run extends Exon {
  depth: number;
}

export function lengthOf({ start, end }: Exon): number {
  return end - start + 1;
}

export function totalLength(exons: readonly Exon[]): number {
  return exons.reduce((sum, exon) => sum + lengthOf(exon), 0);
}

export function overlapOf(a: Exon, b: Exon): number {
  return Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start) + 1);
}

/** In genomic order, without the stretches that nothing covers. */
export function coverageOf(segments: readonly Exon[]): Run[] {
  const steps = new Map<number, number>();
  for (const { start, end } of segments) {
    steps.set(start, (steps.get(start) ?? 0) + 1);
    steps.set(end + 1, (steps.get(end + 1) ?? 0) - 1);
  }
  const edges = [...steps.keys()].toSorted((a, b) => a - b);
  let depth = 0;
  return edges.flatMap((start, at) => {
    depth += steps.get(start)!;
    return depth > 0 ? [{ start, end: edges[at + 1]! - 1, depth }] : [];
  });
}

/** Those that overlap or touch become one. */
export function joined(exons: readonly Exon[]): Exon[] {
  const blocks: Exon[] = [];
  for (const { start, end } of exons.toSorted((a, b) => a.start - b.start)) {
    const last = blocks.at(-1);
    if (last && start <= last.end + 1) last.end = Math.max(last.end, end);
    else blocks.push({ start, end });
  }
  return blocks;
}

export function meanDepth(coverage: readonly Run[], exon: Exon): number {
  return coverage.reduce((sum, run) => sum + run.depth * overlapOf(run, exon), 0) / lengthOf(exon);
}
