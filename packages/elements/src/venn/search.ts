import type { Comparison } from '@egps/figures/internal';
import type { Member, Region } from '@egps/formats';
import { contigKey, memberText, regionIn } from '@egps/formats/internal';
import { matcherOf } from '../core/query.ts';
import type { Query } from '../core/query.ts';

export interface FoundMember {
  member: Member;
  /** The names of the sets that hold it. */
  sets: string[];
}

/** A range, or one position. */
function regionOf(query: Query): Region | undefined {
  return typeof query === 'string' ? regionIn([query.trim().replace(/:([\d,]+)$/, ':$1-$1')]) : undefined;
}

/** Regions match a range that they overlap. Whole names come before those that only contain the query. */
export function findMembers({ overlaps }: Comparison, query: Query): { member: Member; sets: number[] }[] {
  const [range, matches] = [regionOf(query), matcherOf(query)];
  const isMatch = (member: Member): boolean =>
    range && typeof member === 'object'
      ? member.start <= range.end &&
        range.start <= member.end &&
        contigKey(member.contig) === contigKey(range.contig)
      : matches(memberText(member));
  const found = overlaps.intersections.flatMap(({ sets, members }) =>
    members.filter(isMatch).map((member) => ({ member, sets })),
  );
  const whole = typeof query === 'string' ? query.trim().toLowerCase() : undefined;
  const isWhole = ({ member }: { member: Member }): boolean => memberText(member).toLowerCase() === whole;
  return [...found.filter(isWhole), ...found.filter((each) => !isWhole(each))];
}
