import { InputError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import type { Region } from '../region.ts';
import { textIn, wholeNumberIn } from '../table/cells.ts';
import type { Member, Reading } from './sets.ts';

/** One cell, or the cells of a line or of three columns. */
export interface Entry {
  line: number;
  cells: readonly string[];
}

const BROWSER_STYLE = /^([^\s:]+):([\d,]+)\s*(?:-|–|\.\.)\s*([\d,]+)$/;
const IN_ONE_CELL = /^([^\s,]+)[\s,]+(\d+)[\s,]+(\d+)(?:[\s,]|$)/;

function position(cell: string | undefined): number {
  if (cell === undefined) return NaN;
  return /^\d{1,15}$/.test(cell) ? Number(cell) : (wholeNumberIn(cell) ?? NaN);
}

/** Three cells or `chr1,100,200` count from 0, as BED does; `chr1:101-200` counts from 1. It may end before it starts. */
export function regionIn(cells: readonly string[]): Region | undefined {
  const [first = ''] = cells;
  const browser = BROWSER_STYLE.exec(first);
  const [contig, from, to] = (browser ?? IN_ONE_CELL.exec(first))?.slice(1) ?? cells;
  const [start, end] = [position(from), position(to)];
  if (!contig || !(start >= 0 && end >= 0)) return undefined;
  return { contig, start: browser ? Math.max(1, start) : start + 1, end };
}

/** A table of counts has rows of a name and two whole numbers too, but they rise in only about half of them. */
export function areRegions(entries: readonly Entry[], { members }: Reading): boolean {
  if (members === 'text' || members === 'regions') return members === 'regions';
  const some = entries.slice(0, 1000);
  const regions = some.map(({ cells }) => regionIn(cells)).filter((region) => region !== undefined);
  const falling = regions.filter(({ start, end }) => end < start - 1).length;
  return (
    2 * (regions.length - falling) >= some.length &&
    falling <= Math.max(1, regions.length / 10) &&
    some.length > 0
  );
}

/** Regions, or else the first cell of each entry. */
export function membersOf(entries: readonly Entry[], asRegions: boolean, reading: Reading): Member[] {
  const { file } = reading;
  if (!asRegions) return entries.map(({ cells }) => textIn(cells[0] ?? '')).filter(Boolean);
  const remedy = 'If these are names and no regions, set "members" to text';
  const regions = entries.map(({ line, cells }) => {
    const region = regionIn(cells);
    if (!region)
      throw new InputError(`expected a contig, a start and an end, but found ${quoted(cells.join(' '))}`, {
        file,
        line,
        remedy,
      });
    if (region.end < region.start - 1)
      throw new InputError(`the region ${quoted(cells.slice(0, 3).join(' '))} ends before it starts`, {
        file,
        line,
        remedy,
      });
    return region;
  });
  const empty = regions.findIndex(({ start, end }) => end < start);
  if (empty >= 0)
    reading.warn(
      `${file}, line ${entries[empty]!.line}: as in BED, a region that starts where it ends has no base. All such are left out.`,
    );
  return regions.filter(({ start, end }) => end >= start);
}
