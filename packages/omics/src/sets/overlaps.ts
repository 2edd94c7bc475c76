import type { Member, NamedSet, Region } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import { regionPieces } from './regions.ts';

export interface OverlapOptions {
  /** For regions: merged regions, or base pairs. Default: `members`. */
  count?: 'members' | 'bases' | undefined;
  /** Whether `TP53` and `Tp53` are one member. */
  ignoreCase?: boolean | undefined;
}

/** What is in exactly these sets, and in no other. */
export interface Intersection {
  /** Places in the list of sets, from 0 and rising. */
  sets: number[];
  count: number;
  /** Names; merged regions; or when bases are counted, their stretches. */
  members: Member[];
}

export interface Overlaps {
  names: string[];
  unit: 'members' | 'regions' | 'bases';
  /** Each set's count: the sum of its intersections. */
  sizes: number[];
  /** The sum of all the intersections. */
  union: number;
  /** Those that are not empty: those of one set first, then those of two, and so on. */
  intersections: Intersection[];
}

/** The sets that a member must be in, and those that it must not be in. The others are ignored. */
export interface SetQuery {
  in: readonly number[];
  out: readonly number[];
}

export type Piece = [member: Member, sets: number[]];

function namePieces(sets: readonly NamedSet[], ignoreCase: boolean, task: Task): Iterable<Piece> {
  const pieces = new Map<string, Piece>();
  for (const [at, { members }] of sets.entries()) {
    for (const member of members as readonly string[]) {
      const key = ignoreCase ? member.toLowerCase() : member;
      const piece = pieces.get(key);
      if (!piece) pieces.set(key, [member, [at]]);
      else if (piece[1].at(-1) !== at) piece[1].push(at);
    }
  }
  if (!ignoreCase && task.onWarning) {
    const spellings = new Map<string, string>();
    const other = [...pieces.keys()].find((name) => {
      const key = name.toLowerCase();
      return spellings.has(key) || !spellings.set(key, name);
    });
    if (other !== undefined)
      task.onWarning(
        `Members that differ only in case, such as ${listed([spellings.get(other.toLowerCase())!, other])}, count apart unless you ignore case.`,
      );
  }
  return pieces.values();
}

/** Whether the members are regions. Regions and names cannot be compared. */
export function holdRegions(sets: readonly NamedSet[]): boolean {
  const [ofNames, ofRegions] = ['string', 'object'].map((type) =>
    sets.find(({ members }) => members.some((member) => typeof member === type)),
  );
  if (ofNames && ofRegions)
    throw new InputError(
      `the set ${quoted(ofRegions.name)} holds regions, but ${quoted(ofNames.name)} holds names`,
      {
        remedy: 'Give sets of one kind, or set "members" to text or to regions',
      },
    );
  return ofRegions !== undefined;
}

export function byDegree(a: Pick<Intersection, 'sets'>, b: Pick<Intersection, 'sets'>): number {
  const differing = a.sets.findIndex((set, at) => set !== b.sets[at]);
  return a.sets.length - b.sets.length || (differing < 0 ? 0 : a.sets[differing]! - b.sets[differing]!);
}

/**
 * Divides the union of some sets by the sets that hold each member. Regions that overlap are merged across
 * all the sets, and each merged region counts once, so the order of the sets does not matter.
 */
export function overlapSets(
  sets: readonly NamedSet[],
  options: OverlapOptions = {},
  task: Task = {},
): Overlaps {
  const [areRegions, inBases] = [holdRegions(sets), options.count === 'bases'];
  if (inBases && !areRegions && sets.some(({ members }) => members.length > 0))
    throw new UsageError('Base pairs can be counted only for regions, and these sets hold names.');
  const pieces = areRegions
    ? regionPieces(
        sets.map(({ members }) => members as readonly Region[]),
        inBases,
        task,
      )
    : namePieces(sets, options.ignoreCase ?? false, task);
  const found = new Map<string, Intersection>();
  for (const [member, holders] of pieces) {
    const key = holders.join();
    if (!found.has(key)) found.set(key, { sets: holders, count: 0, members: [] });
    const intersection = found.get(key)!;
    intersection.members.push(member);
    intersection.count += inBases && typeof member === 'object' ? member.end - member.start + 1 : 1;
  }
  const intersections = [...found.values()].sort(byDegree);
  const sizes = sets.map(() => 0);
  for (const { sets: holders, count } of intersections) for (const at of holders) sizes[at]! += count;
  const unit = !areRegions ? 'members' : inBases ? 'bases' : 'regions';
  return {
    names: sets.map(({ name }) => name),
    unit,
    sizes,
    union: totalCount(intersections),
    intersections,
  };
}

export function totalCount(intersections: readonly Intersection[]): number {
  return intersections.reduce((sum, { count }) => sum + count, 0);
}

/** The intersections that a query takes in. With nothing `out`, their total is the inclusive count. */
export function queryOverlaps({ intersections }: Overlaps, query: SetQuery): Intersection[] {
  return intersections.filter(
    ({ sets }) => query.in.every((set) => sets.includes(set)) && !query.out.some((set) => sets.includes(set)),
  );
}

/** There are 4,095 intersections of so many sets. */
export const MOST_SETS_WITH_EMPTY = 12;

/** All 2ⁿ − 1 intersections of some of the sets, which must be all that have members. */
export function withEmpty(intersections: readonly Intersection[], among: readonly number[]): Intersection[] {
  if (among.length > MOST_SETS_WITH_EMPTY)
    throw new UsageError(
      `Empty intersections are listed for up to ${MOST_SETS_WITH_EMPTY} sets, and there are ${among.length}.`,
    );
  const known = new Map(intersections.map((each) => [each.sets.join(), each]));
  return Array.from({ length: 2 ** among.length - 1 }, (_, at) => {
    const sets = among.filter((_set, bit) => (at + 1) & (1 << bit));
    return known.get(sets.join()) ?? { sets, count: 0, members: [] };
  }).sort(byDegree);
}
