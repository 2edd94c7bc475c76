import { cladesOf } from '../guide/guide-tree.ts';
import type { GuideTree } from '../guide/guide-tree.ts';
import { BOTH, FIRST, samePath, SECOND, stepsOf } from '../path.ts';
import { GAP_CODE } from '../scoring.ts';
import { bandAround } from './band.ts';
import { pathScore } from './costs.ts';
import { meanGaps, representatives } from './gap-count.ts';
import type { ProfileAligner } from './profile-aligner.ts';
import { addRow, emptyProfile, mergeProfiles } from './profile.ts';
import type { Ends, Profile } from './profile.ts';

const ROUNDS = 2;
const MARGIN = 8;
/** The score of one pair of equal letters. On simulated families, taking smaller gains did no good. */
const LEAST_GAIN = 1;

/** Some columns of an alignment. */
export interface Block {
  rows: Uint8Array[];
  ends: Ends;
}

/** The profile of some rows without the columns that they leave empty. */
function compacted(
  profile: Profile,
  kept: Int32Array,
  size: number,
  { rows, ends }: Block,
  weights: Float32Array,
  members: Iterable<number>,
): Profile {
  if (kept.length === profile.columns) return profile;
  const { planes } = emptyProfile(kept.length, size);
  const [from, to] = [profile.columns + 1, kept.length + 1];
  for (let plane = 0; plane <= size; plane++)
    for (let column = 0; column < kept.length; column++)
      planes[plane * to + column + 1] = profile.planes[plane * from + kept[column]! + 1]!;
  for (let column = 0; column <= kept.length; column++) {
    const before = column > 0 ? kept[column - 1]! : -1;
    const after = column < kept.length ? kept[column]! : profile.columns;
    const share = column === 0 ? ends[0] : column === kept.length ? ends[1] : 1;
    let joined = 0;
    if (after === before + 1) joined = profile.planes[(size + 1) * from + after]!;
    else
      for (const row of members)
        if (rows[row]![before] !== GAP_CODE && rows[row]![after] !== GAP_CODE)
          joined += share * weights[row]!;
    planes[(size + 1) * to + column] = joined;
  }
  return { columns: kept.length, weight: profile.weight, planes };
}

/**
 * Parts the rows at a branch of the tree, aligns the two groups again, and keeps the result if it scores better
 * (Hirosawa et al. 1995). It tries at most `branches` branches, those of the largest clades.
 */
export function refineRows(
  { rows: given, ends }: Block,
  tree: GuideTree,
  branches: number,
  aligner: ProfileAligner,
): Uint8Array[] {
  const { weights } = tree;
  const { size } = aligner.costs;
  const clades = cladesOf(tree)
    .slice(0, -1)
    .toSorted((a, b) => a.length - b.length)
    .slice(-branches);
  let rows = given;
  const sumOf = (members: Iterable<number>): Profile => {
    const profile = emptyProfile(rows[0]!.length, size);
    for (const row of members) addRow(profile, rows[row]!, weights[row]!, ends);
    return profile;
  };
  let whole = sumOf(rows.keys());
  let filled = new Float32Array(0);

  /** How a clade is aligned with the rest; undefined if neither has a gap of its own to move. */
  function pathBetween(clade: Int32Array): Uint8Array | undefined {
    const { columns, planes } = whole;
    if (filled.length < columns) filled = new Float32Array(2 * columns);
    const own = filled.fill(0);
    for (const member of clade) {
      const [row, weight] = [rows[member]!, weights[member]!];
      for (let column = 0; column < columns; column++) if (row[column] !== GAP_CODE) own[column]! += weight;
    }
    let path: Uint8Array | undefined;
    for (let column = 0, cell = size * (columns + 1) + 1; column < columns; column++, cell++) {
      if (own[column] === 0 || own[column] === planes[cell])
        (path ??= new Uint8Array(columns).fill(BOTH))[column] = own[column] === 0 ? SECOND : FIRST;
    }
    return path;
  }

  function realign(clade: Int32Array): boolean {
    const now = pathBetween(clade);
    if (!now) return false;
    const kept = [stepsOf(now, FIRST), stepsOf(now, SECOND)] as const;
    if (kept[0].length === 0 || kept[1].length === 0) return false;

    const inside = sumOf(clade);
    const planes = whole.planes.slice();
    for (let cell = 0; cell < planes.length; cell++) planes[cell]! -= inside.planes[cell]!;
    const outside = { columns: whole.columns, weight: whole.weight - inside.weight, planes };
    const sides = new Uint8Array(rows.length).fill(1);
    for (const row of clade) sides[row] = 0;
    const rest: number[] = [];
    for (let row = 0; row < rows.length; row++) if (sides[row]) rest.push(row);
    const first = compacted(inside, kept[0], size, { rows, ends }, weights, clade);
    const second = compacted(outside, kept[1], size, { rows, ends }, weights, rest);
    const path = aligner.align(first, second, bandAround(now, first.columns, second.columns, MARGIN));
    if (samePath(path, now)) return false;
    const chosen = [representatives(clade, weights), representatives(rest, weights)] as const;
    const scoreOf = (steps: Uint8Array): number =>
      pathScore(first, second, steps, { ...aligner.costs, gap: 0 }) -
      aligner.costs.gap * meanGaps(rows, chosen, kept, steps, ends);
    if (scoreOf(path) < scoreOf(now) + LEAST_GAIN) return false;

    const steps = [stepsOf(path, FIRST), stepsOf(path, SECOND)];
    const stays = kept.map(
      (own, side) => path.length === now.length && own.every((step, column) => step === steps[side]![column]),
    );
    rows = rows.map((row, index) => {
      const side = sides[index]!;
      if (stays[side]) return row;
      const [from, to] = [kept[side]!, steps[side]!];
      const moved = new Uint8Array(path.length).fill(GAP_CODE);
      for (let column = 0; column < from.length; column++) moved[to[column]!] = row[from[column]!]!;
      return moved;
    });
    whole = mergeProfiles(first, second, path, size);
    return true;
  }

  for (let round = 0; round < ROUNDS; round++) if (clades.filter(realign).length === 0) break;
  return rows;
}
