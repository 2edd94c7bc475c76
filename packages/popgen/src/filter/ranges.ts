// Which parts of an indexed file a plan needs.
import type { Intervals } from '@egps/formats';
import { EVERYWHERE, joinChunks, toIntervals } from '@egps/formats/internal';
import type { Range, VcfIndex } from '@egps/formats/internal';
import type { Plan } from './plan.ts';
import { wantsContig } from './wanted-contigs.ts';

/** An index knows how far REF reaches, but an insertion before a BED region counts by its own length. */
const INSERTION_REACH = 1 << 14;

export function narrows({ tests }: Plan): boolean {
  return tests.some((key) => ['chr', 'notChr', 'positions', 'bed'].includes(key));
}

export function withReach(intervals: Intervals): Intervals {
  const starts = intervals
    .filter((_, at) => at % 2 === 0)
    .map((start) => Math.max(1, start - INSERTION_REACH));
  return toIntervals(
    starts,
    intervals.filter((_, at) => at % 2 === 1),
  );
}

/** The stretches that hold the given intervals of each wanted contig. `withEnds` adds its first and last record. */
export function rangesOf(
  index: VcfIndex,
  plan: Plan,
  intervalsOn: (contig: string) => Intervals,
  withEnds: boolean = false,
): Range[] {
  const chunks = index.contigs
    .filter((contig) => wantsContig(plan, contig))
    .flatMap((contig) => {
      // Position 0 is indexed as position 1.
      const intervals = intervalsOn(contig).map((edge) => Math.max(1, edge));
      return [
        ...index.chunksFor(contig, intervals),
        ...(withEnds && intervals.length > 0 ? index.endsOf(contig) : []),
      ];
    });
  return joinChunks(chunks);
}

/** Where on a contig a record must lie to pass the first test of its position. */
export function wantedIntervals({ overlap, span, positions, bed }: Plan, contig: string): Intervals {
  if (overlap) return [overlap.start, overlap.end];
  if (span) return span;
  if (positions) return positions.get(contig) ?? [];
  return bed ? withReach(bed.get(contig) ?? []) : EVERYWHERE;
}
