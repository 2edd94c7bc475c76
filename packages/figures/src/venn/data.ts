import type { NamedSet, Region } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import { isIndex, isRecord } from '../checks.ts';

export interface VennData {
  sets: readonly NamedSet[];
}

/** A region is saved as `[contig, start, end]`. */
export function packSets({ sets }: VennData): unknown {
  return {
    sets: sets.map(({ name, members }) => ({
      name,
      members: members.map((member) =>
        typeof member === 'string' ? member : [member.contig, member.start, member.end],
      ),
    })),
  };
}

function refuse(): never {
  throw new UsageError(
    'Sets are { sets: [{ name, members }] }. A member is text, or a region with a contig, a start of 1 or more, and an end.',
  );
}

function regionOf(given: unknown): Region {
  const [contig, start, end] = isRecord(given)
    ? [given['contig'], given['start'], given['end']]
    : Array.isArray(given)
      ? (given as unknown[])
      : [];
  const region = { contig, start, end } as Region;
  return typeof contig === 'string' &&
    isIndex(start) &&
    isIndex(end) &&
    region.start >= 1 &&
    region.end >= region.start
    ? region
    : refuse();
}

/** Checks saved sets, or those that a page hands over. */
export function unpackSets(data: unknown): VennData {
  const given = isRecord(data) ? data['sets'] : undefined;
  if (!Array.isArray(given) || given.length === 0) refuse();
  return {
    sets: given.map((set: unknown) => {
      const { name, members } = isRecord(set) ? set : {};
      if (typeof name !== 'string' || !Array.isArray(members)) refuse();
      return {
        name,
        members: members.map((member: unknown) => (typeof member === 'string' ? member : regionOf(member))),
      };
    }),
  };
}
