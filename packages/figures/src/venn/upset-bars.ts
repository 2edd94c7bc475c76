// Which bars an UpSet plot has, and in what order.
import { queryOverlaps } from '@egps/omics';
import type { Intersection } from '@egps/omics';
import { MOST_SETS_WITH_EMPTY, totalCount, withEmpty } from '@egps/omics/internal';
import { counted, grouped } from '@egps/runtime/internal';
import type { Comparison } from './comparison.ts';
import type { SetsItem } from './drawing.ts';
import type { VennView } from './view.ts';
import { percentOf } from './wording.ts';

export interface Bar {
  item: SetsItem;
  count: number;
  in: readonly number[];
  /** Only an added bar has this; it ignores the other sets. */
  out?: readonly number[];
  color: string | undefined;
  starred?: boolean | undefined;
}

const ORDERS: Record<VennView['sort'], (a: Intersection, b: Intersection) => number> = {
  largest: (a, b) => b.count - a.count,
  smallest: (a, b) => a.count - b.count,
  'fewest-sets': (a, b) => a.sets.length - b.sets.length || b.count - a.count,
  'most-sets': (a, b) => b.sets.length - a.sets.length || b.count - a.count,
};

/** Added bars come first. One that names a hidden set has no answer, and is left out. */
export function barsOf(comparison: Comparison): Bar[] {
  const { view, overlaps, shown } = comparison;
  const added = view.queries.flatMap((query, at): Bar[] =>
    [...query.in, ...query.out].every((set) => shown.includes(set))
      ? [
          {
            ...query,
            color: query.color,
            item: { query: at },
            count: totalCount(queryOverlaps(overlaps, query)),
          },
        ]
      : [],
  );
  const all =
    view.hideEmpty || shown.length > MOST_SETS_WITH_EMPTY
      ? overlaps.intersections
      : withEmpty(overlaps.intersections, shown);
  const exclusive = all.toSorted(ORDERS[view.sort]).map(({ sets, count }): Bar => {
    const { color, starred } = comparison.styleOf(sets) ?? {};
    return { item: { sets }, count, in: sets, color, starred };
  });
  return [...added, ...exclusive];
}

export function rowsOf({ view, shown, names, overlaps }: Comparison): number[] {
  if (view.sortSets === 'size') return shown.toSorted((a, b) => overlaps.sizes[b]! - overlaps.sizes[a]!);
  return view.sortSets === 'name'
    ? shown.toSorted((a, b) => names[a]!.localeCompare(names[b]!, 'en', { numeric: true }))
    : shown;
}

/** What the bars in view leave out. */
export function omissionsOf(
  { view, overlaps, shown }: Comparison,
  all: readonly Bar[],
  inView: readonly Bar[],
): string[] {
  const [every, drawn] = [all, inView].map((bars) => bars.filter(({ out }) => !out)) as [Bar[], Bar[]];
  const [empty, unanswered] = [
    2 ** shown.length - 1 - every.length,
    view.queries.length - (all.length - every.length),
  ];
  const held = drawn.reduce((sum, { count }) => sum + count, 0);
  return [
    all.length > every.length && 'Added bars are not exclusive: they ignore the sets that have a dash.',
    drawn.length < every.length &&
      `Shown are ${grouped(drawn.length)} of ${grouped(every.length)} intersections, with ${percentOf(held, overlaps.union)} of the union.`,
    empty > 0 &&
      (shown.length > MOST_SETS_WITH_EMPTY
        ? 'Empty intersections are hidden.'
        : `${counted(empty, 'empty intersection is', 'empty intersections are')} hidden.`),
    unanswered > 0 && `${counted(unanswered, 'added bar needs', 'added bars need')} a set that is left out.`,
  ].filter((sentence) => sentence !== false);
}
