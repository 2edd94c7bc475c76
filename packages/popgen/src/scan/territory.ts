import type { Intervals, RegionSet } from '@egps/formats';
import { complement, EVERYWHERE, intersect } from '@egps/formats/internal/worker';
import type { Plan } from '../filter/plan.ts';
import { wantsContig } from '../filter/wanted-contigs.ts';

/** Whether a contig gets any windows. */
export function isScanned(plan: Plan, contig: string): boolean {
  return wantsContig(plan, contig) && (plan.bed?.has(contig) ?? true);
}

/** The bases of a contig that count: those in the span, the included regions and the mask, and not excluded. */
export function territoryOf(
  { span, bed, excludeBed }: Plan,
  mask: RegionSet | undefined,
  contig: string,
): Intervals {
  const on = (regions: RegionSet | undefined): Intervals =>
    regions ? (regions.get(contig) ?? []) : EVERYWHERE;
  return [span ?? EVERYWHERE, on(bed), on(mask), complement(excludeBed?.get(contig) ?? [])].reduce(
    intersect,
    [1, Infinity],
  );
}
