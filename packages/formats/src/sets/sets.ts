import type { Region } from '../region.ts';
import { textCell } from '../table/write.ts';

/** A name, or a stretch of a genome. */
export type Member = string | Region;

/** Its members are all names, or all regions. */
export interface NamedSet {
  name: string;
  members: readonly Member[];
}

const SET_LAYOUTS = ['auto', 'list', 'columns', 'rows', 'gmt', 'membership'] as const;

export interface ReadSetsOptions {
  /** A file a set, a column a set, a line a set, GMT, or a table of 0 and 1. Default: `auto`. */
  layout?: (typeof SET_LAYOUTS)[number] | undefined;
  /** Whether the first line of a list or of columns is a heading. Default: `auto`. */
  header?: 'auto' | 'yes' | 'no' | undefined;
  /** What the members are. Default: `auto`. */
  members?: 'auto' | 'text' | 'regions' | undefined;
}

/** What the readers of the layouts share. */
export interface Reading extends ReadSetsOptions {
  file: string;
  warn: (message: string) => void;
}

/** A region is written from 1, with both ends included. */
export function memberText(member: Member): string {
  return typeof member === 'string' ? member : `${member.contig}:${member.start}-${member.end}`;
}

/** In quotes if it would be read as several members, or as a comment. */
function listCell(name: string, isAlone: boolean): string {
  const cell = textCell(name);
  return !cell.startsWith('"') && (/^#|[,;]/.test(cell) || (isAlone && cell.includes(' ')))
    ? `"${cell}"`
    : cell;
}

/** A line for each member: its name, or its region as BED. */
export function writeMembers(members: readonly Member[]): string {
  const line = (member: Member): string =>
    typeof member === 'string'
      ? listCell(member, members.length === 1)
      : `${member.contig}\t${member.start - 1}\t${member.end}`;
  return members.map((member) => `${line(member)}\n`).join('');
}
