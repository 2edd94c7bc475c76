import { BOTH, FIRST, SECOND } from '../path.ts';
import { GAP_CODE } from '../scoring.ts';
import type { Ends } from './profile.ts';

const PAIRS = 32;

/** Rows spread evenly over the weight of a group, so that a heavy one comes often. */
export function representatives(members: readonly number[] | Int32Array, weights: Float32Array): number[] {
  let total = 0;
  for (const member of members) total += weights[member]!;
  const chosen: number[] = [];
  let passed = 0;
  for (const member of members) {
    passed += weights[member]!;
    while (((chosen.length + 0.5) * total) / PAIRS < passed) chosen.push(member);
  }
  return chosen;
}

/** The gaps between two rows, once a path has joined their groups. `columns` are those that each group fills. */
function gapsBetween(
  one: Uint8Array,
  other: Uint8Array,
  columns: readonly [Int32Array, Int32Array],
  path: Uint8Array,
  ends: Ends,
): number {
  const [down, across] = columns;
  let gaps = 0;
  let last = 0;
  for (let step = 0, row = 0, column = 0; step < path.length; step++) {
    const move = path[step]!;
    let state = 0;
    if (move & FIRST && one[down[row++]!] !== GAP_CODE) state |= FIRST;
    if (move & SECOND && other[across[column++]!] !== GAP_CODE) state |= SECOND;
    if (state === 0 || state === last) continue;
    if (state !== BOTH) gaps += last === 0 ? ends[0] : 1;
    last = state;
  }
  return last === BOTH ? gaps : gaps - (1 - ends[1]);
}

/**
 * The mean number of gaps in pairs of the groups' representatives. Profiles alone miss the gap that a letter opens
 * by standing in a nearly empty column, and refinement that trusted them would scatter letters there.
 */
export function meanGaps(
  rows: readonly Uint8Array[],
  [first, second]: readonly [number[], number[]],
  columns: readonly [Int32Array, Int32Array],
  path: Uint8Array,
  ends: Ends,
): number {
  let sum = 0;
  // A stride that shares no factor with their number pairs each with a different one.
  for (let pair = 0; pair < PAIRS; pair++)
    sum += gapsBetween(rows[first[pair]!]!, rows[second[(13 * pair) % PAIRS]!]!, columns, path, ends);
  return sum / PAIRS;
}
