// The forward splice graph of Zheng et al. (2019).
import type { CircRna, Exon } from '@egps/formats';
import { coverageOf, joined, meanDepth } from './coverage.ts';
import type { Run } from './coverage.ts';
import { snapReads } from './reads.ts';
import type { CircReads, Splice } from './reads.ts';

/** An exon, or as much of one as is known. */
export interface ExonNode extends Exon {
  /** The mean depth of BSJ reads. */
  depth: number;
  /** Whether the reads end inside it, so that it is longer. */
  partial: boolean;
}

export interface SpliceGraph extends CircReads {
  circle: CircRna;
  /** In genomic order. */
  exons: ExonNode[];
  /** Of the BSJ read pairs. */
  coverage: Run[];
}

/** Reads that go on for less than this past the last known end of an exon are no sign of a longer one. */
const LEAST_EXTENSION = 20;

/**
 * An exon runs from the circle's start or a splice to the circle's end or a splice, if reads cover it without
 * a gap or it is annotated. Predicted exons always count. Where reads stop short, what they cover stands in.
 */
function findExons(
  circle: CircRna,
  splices: readonly Splice[],
  covered: readonly Exon[],
): Omit<ExonNode, 'depth'>[] {
  const starts = new Set([circle.start, ...splices.map(({ acceptor }) => acceptor)]);
  const ends = new Set([circle.end, ...splices.map(({ donor }) => donor)]);
  const blockAt = (position: number): Exon | undefined =>
    covered.find(({ start, end }) => start <= position && position <= end);
  const whole: Exon[] = [
    ...circle.predicted.filter(({ start, end }) => start >= circle.start && end <= circle.end),
    ...circle.annotated.filter(({ start, end }) => starts.has(start) && ends.has(end)),
  ];
  for (const start of starts) {
    const reach = blockAt(start)?.end ?? 0;
    for (const end of ends) if (start <= end && end <= reach) whole.push({ start, end });
  }
  const parts: Exon[] = [];
  for (const start of starts) {
    const end = blockAt(start)?.end;
    if (end && whole.every((exon) => exon.start !== start || exon.end + LEAST_EXTENSION <= end))
      parts.push({ start, end });
  }
  for (const end of ends) {
    const start = blockAt(end)?.start;
    if (start && whole.every((exon) => exon.end !== end || exon.start - LEAST_EXTENSION >= start))
      parts.push({ start, end });
  }
  const exons = new Map<string, Omit<ExonNode, 'depth'>>();
  for (const { start, end } of parts) exons.set(`${start}-${end}`, { start, end, partial: true });
  for (const { start, end } of whole) exons.set(`${start}-${end}`, { start, end, partial: false });
  return [...exons.values()].toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function spliceGraph(circle: CircRna): SpliceGraph {
  const reads = snapReads(circle);
  const coverage = coverageOf(
    reads.pairs.flatMap(({ mates }) => [...mates[0].segments, ...mates[1].segments]),
  );
  const covered = joined([...coverage, ...reads.merged.flatMap(({ segments }) => segments)]);
  const exons = findExons(circle, [...reads.splices.keys()], covered).map(({ start, end, partial }) => ({
    start,
    end,
    partial,
    depth: meanDepth(coverage, { start, end }),
  }));
  return { ...reads, circle, exons, coverage };
}
