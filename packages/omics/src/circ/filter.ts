import { parseRegion } from '@egps/formats';
import type { CircRna } from '@egps/formats';
import { contigKey } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { resolveOptions } from '@egps/runtime/internal';
import { CIRC_OPTIONS } from './options.ts';
import type { CircFilters } from './options.ts';

/** `1` and `chr1` are the same contig. */
function regionTest(text: string): (circle: CircRna) => boolean {
  const [, name, from, to] = /^(.+):(\d+)\|(\d+)$/.exec(text) ?? [];
  const region = name ? { contig: name, start: Number(from), end: Number(to) } : parseRegion(text);
  const key = contigKey(region.contig);
  return ({ contig, start, end }) =>
    (name ? start === region.start && end === region.end : start <= region.end && end >= region.start) &&
    contigKey(contig) === key;
}

/** The filters that look at one circRNA alone. Throws for filters that are wrong. */
export function ownTest(filters: CircFilters): (circle: CircRna) => boolean {
  const { minReads = 0, maxReads = Infinity, region } = resolveOptions(CIRC_OPTIONS, filters) as CircFilters;
  if (maxReads < minReads)
    throw new UsageError(`The most BSJ reads, ${maxReads}, cannot be under the fewest, ${minReads}.`);
  const isInRegion = region ? regionTest(region) : () => true;
  return (circle) => circle.reads >= minReads && circle.reads <= maxReads && isInRegion(circle);
}

/** The fewest reads that the two percentages let through, among circRNAs with these `counts`. */
function leastAmongTop(
  counts: readonly number[],
  { topExpression = 100, topRank = 100 }: CircFilters,
): number {
  const sorted = counts.toSorted((a, b) => b - a);
  // In floating point, a percentage of a count can land just above the whole number that it is.
  const shareOf = (whole: number, percent: number): number => Math.ceil((whole * percent) / 100 - 1e-9);
  let missing = shareOf(
    sorted.reduce((sum, count) => sum + count, 0),
    topExpression,
  );
  const byReads = topExpression < 100 ? sorted.find((count) => (missing -= count) <= 0) : 0;
  return Math.max(byReads ?? 0, sorted[shareOf(sorted.length, topRank) - 1] ?? 0);
}

/** Those that pass, in their order. `otherReads` are the counts of the file's circRNAs that are not among `circles`. */
export function filterCircRnas(
  circles: readonly CircRna[],
  filters: CircFilters = {},
  otherReads: readonly number[] = [],
): CircRna[] {
  const passes = ownTest(filters);
  const least = leastAmongTop([...circles.map(({ reads }) => reads), ...otherReads], filters);
  return circles.filter((circle) => circle.reads >= least && passes(circle));
}
