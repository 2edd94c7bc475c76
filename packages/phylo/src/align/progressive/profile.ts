import { BOTH, FIRST, SECOND, stepsOf } from '../path.ts';
import { GAP_CODE } from '../scoring.ts';

/**
 * Aligned rows, summed by weight. It has a plane for each code; then the weight that has a letter in the column
 * ("filled"); then the weight that has one both there and in the next ("joined"), which a new gap would part.
 * Columns count from 1. Joins to what lies beyond either end count by the shares in `Ends`.
 */
export interface Profile {
  columns: number;
  weight: number;
  planes: Float32Array<ArrayBuffer>;
}

/** What a gap before the first column, and one after the last, costs beside one within. */
export type Ends = readonly [before: number, after: number];

/** At the true ends of the sequences. */
export const END_SHARE = 0.5;

export function emptyProfile(columns: number, size: number): Profile {
  return { columns, weight: 0, planes: new Float32Array((size + 2) * (columns + 1)) };
}

export function addRow(profile: Profile, row: Uint8Array, weight: number, ends: Ends): void {
  const { planes, columns } = profile;
  const stride = columns + 1;
  const joined = planes.length - stride;
  const filled = joined - stride;
  let follows = ends[0];
  for (let column = 1; column <= columns; column++) {
    const code = row[column - 1]!;
    if (code !== GAP_CODE) {
      planes[code * stride + column]! += weight;
      planes[filled + column]! += weight;
      planes[joined + column - 1]! += follows * weight;
    }
    follows = code === GAP_CODE ? 0 : 1;
  }
  planes[joined + columns]! += follows * ends[1] * weight;
  profile.weight += weight;
}

export function profileOf(row: Uint8Array, weight: number, size: number): Profile {
  const profile = emptyProfile(row.length, size);
  addRow(profile, row, weight, [END_SHARE, END_SHARE]);
  return profile;
}

export function mergeProfiles(first: Profile, second: Profile, path: Uint8Array, size: number): Profile {
  const merged = emptyProfile(path.length, size);
  const [sums, stride] = [merged.planes, path.length + 1];
  for (const [{ planes, columns, weight }, side] of [
    [first, FIRST],
    [second, SECOND],
  ] as const) {
    const steps = stepsOf(path, side);
    for (let plane = 0; plane <= size; plane++) {
      const [from, to] = [plane * (columns + 1) + 1, plane * stride + 1];
      for (let column = 0; column < columns; column++) sums[to + steps[column]!]! += planes[from + column]!;
    }
    const [from, to] = [(size + 1) * (columns + 1), (size + 1) * stride];
    for (let column = 0; column <= columns; column++) {
      const next = column === 0 ? 0 : steps[column - 1]! + 1;
      if ((next < path.length ? path[next]! : BOTH) & side) sums[to + next]! += planes[from + column]!;
    }
    merged.weight += weight;
  }
  return merged;
}
