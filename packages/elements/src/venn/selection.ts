import type { QueryBar } from '@egps/figures';
import { intersectionName } from '@egps/figures/internal';
import type { Comparison, SetsItem } from '@egps/figures/internal';
import type { Member } from '@egps/formats';
import { queryOverlaps } from '@egps/omics';
import type { Intersection } from '@egps/omics';
import { totalCount } from '@egps/omics/internal';

export interface SetsSelection {
  /** What is selected, in words. */
  labels: string[];
  /** Of all of it together, each member once. */
  count: number;
  members: Member[];
}

export function queryName({ names }: Comparison, query: QueryBar): string {
  const part = (lead: string, sets: readonly number[], joint: string): string =>
    sets.length > 0 ? `${lead} ${sets.map((set) => names[set]).join(joint)}` : '';
  const parts = [
    part('In', query.in, ' & '),
    part(query.in.length > 0 ? 'not in' : 'Not in', query.out, ' or '),
  ];
  return parts.filter(Boolean).join(', ') || 'In any set';
}

export function itemName(comparison: Comparison, item: SetsItem): string {
  if ('set' in item) return comparison.names[item.set]!;
  return 'sets' in item
    ? `${intersectionName(comparison, item.sets)} only`
    : queryName(comparison, comparison.view.queries[item.query]!);
}

/** The exclusive intersections that make up some items, each once. */
export function intersectionsOf(comparison: Comparison, items: readonly SetsItem[]): Intersection[] {
  const parts = items.flatMap((item) =>
    'sets' in item
      ? comparison.intersection(item.sets)
      : queryOverlaps(
          comparison.overlaps,
          'set' in item ? { in: [item.set], out: [] } : comparison.view.queries[item.query]!,
        ),
  );
  return [...new Set(parts)];
}

export function selectionOf(comparison: Comparison, items: readonly SetsItem[]): SetsSelection {
  const intersections = intersectionsOf(comparison, items);
  return {
    labels: items.map((item) => itemName(comparison, item)),
    count: totalCount(intersections),
    members: intersections.flatMap(({ members }) => members),
  };
}
