import { concatenate } from '@egps/formats/internal';
import { createCheckpoint } from '@egps/runtime/internal';
import { inBatches } from '../crew.ts';
import type { Crew } from '../crew.ts';
import type { GuideTree } from '../guide/guide-tree.ts';
import { FIRST, SECOND, stepsOf } from '../path.ts';
import { GAP_CODE } from '../scoring.ts';
import { blocksOf } from './blocks.ts';
import { END_SHARE } from './profile.ts';
import type { Profile } from './profile.ts';

const PAIRS_PER_JOB = 20_000;
/** Branches times columns, in a round of refinement. */
const REFINEMENT_WORK = 8e6;

async function treeOf(crew: Crew, rows: readonly Uint8Array[], aligned: boolean): Promise<GuideTree> {
  const { pool, alphabet } = crew;
  pool.prepare('compare', { rows, aligned, alphabet });
  const bands: [from: number, to: number][] = [];
  for (let from = 1, to = 1; from < rows.length; from = to) {
    to = Math.min(rows.length, from + Math.ceil(Math.min(from, PAIRS_PER_JOB / from)));
    bands.push([from, to]);
  }
  const triangle = await inBatches(
    crew,
    aligned ? 'Comparing the aligned sequences' : 'Comparing the sequences',
    bands,
    (band) => pool.run('distances', band),
  );
  pool.prepare('forget', undefined);
  return pool.run(
    'tree',
    { count: rows.length, triangle },
    { transfer: triangle.map(({ buffer }) => buffer) },
  );
}

/** The path of each merge. Merges start as their children end, the latest first, so that few profiles are held. */
function mergeAll(
  { pool, alphabet, task }: Crew,
  sequences: readonly Uint8Array[],
  { left, right, weights }: GuideTree,
  stage: string,
): Promise<Uint8Array[]> {
  const count = sequences.length;
  const parents = new Map(
    [left, right].flatMap((children) => Array.from(children, (child, merge) => [child, merge] as const)),
  );
  const profiles = new Map<number, Profile>();
  const isReady = (merge: number): boolean =>
    [left[merge]!, right[merge]!].every((child) => child < count || profiles.has(child));
  const ready = [...left.keys()].filter(isReady);
  const paths: Uint8Array[] = [];
  let done = 0;

  const take = (node: number): Profile | { codes: Uint8Array; weight: number } => {
    const profile = profiles.get(node);
    profiles.delete(node);
    return profile ?? { codes: sequences[node]!, weight: weights[node]! };
  };
  // A merge readies at most one other, so a lane that finds none is never needed again.
  async function lane(): Promise<void> {
    for (let merge = ready.pop(); merge !== undefined; merge = ready.pop()) {
      const sides = [take(left[merge]!), take(right[merge]!)] as const;
      const transfer = sides.flatMap((side) => ('planes' in side ? [side.planes.buffer] : []));
      const { path, profile } = await pool.run('merge', { sides, alphabet }, { transfer });
      paths[merge] = path;
      profiles.set(count + merge, profile);
      const parent = parents.get(count + merge);
      if (parent !== undefined && isReady(parent)) ready.push(parent);
      task.onProgress?.({ stage, fraction: ++done / left.length });
    }
  }
  return Promise.all(Array.from({ length: 2 * pool.size }, lane)).then(() => paths);
}

async function alignAlong(
  crew: Crew,
  sequences: readonly Uint8Array[],
  tree: GuideTree,
  stage: string,
): Promise<Uint8Array[]> {
  const paths = await mergeAll(crew, sequences, tree, stage);
  const checkpoint = createCheckpoint(crew.task);
  const [count, columns] = [sequences.length, paths.at(-1)!.length];
  const rows: Uint8Array[] = [];
  // Each node, with the columns of the whole that its own become.
  const pending: [node: number, places: Int32Array][] = [
    [2 * count - 2, new Int32Array(columns).map((_, column) => column)],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, places] = next;
    if (node < count) {
      const [row, codes] = [(rows[node] = new Uint8Array(columns).fill(GAP_CODE)), sequences[node]!];
      for (let at = 0; at < codes.length; at++) row[places[at]!] = codes[at]!;
      continue;
    }
    for (const [children, side] of [
      [tree.left, FIRST],
      [tree.right, SECOND],
    ] as const) {
      const steps = stepsOf(paths[node - count]!, side);
      for (let at = 0; at < steps.length; at++) steps[at] = places[steps[at]!]!;
      pending.push([children[node - count]!, steps]);
    }
    await checkpoint();
  }
  return rows;
}

async function refine(crew: Crew, rows: readonly Uint8Array[], tree: GuideTree): Promise<Uint8Array[]> {
  const blocks = await blocksOf(rows, createCheckpoint(crew.task));
  const branches = Math.ceil(REFINEMENT_WORK / rows[0]!.length);
  const refined = await inBatches(crew, 'Refining', blocks, async ({ from, to, hasGaps }) => {
    if (!hasGaps) return rows.map((row) => row.subarray(from, to));
    const ends = [from === 0 ? END_SHARE : 1, to === rows[0]!.length ? END_SHARE : 1] as const;
    return crew.pool.run('refine', {
      block: { rows: rows.map((row) => row.slice(from, to)), ends },
      tree,
      branches,
      alphabet: crew.alphabet,
    });
  });
  return rows.map((_, row) => concatenate(refined.map((block) => block[row]!)));
}

/** Aligns along a tree from shared words, again along a tree from that alignment, and refines. */
export async function alignProgressively(
  crew: Crew,
  sequences: readonly Uint8Array[],
): Promise<Uint8Array[]> {
  const draft = await alignAlong(
    crew,
    sequences,
    await treeOf(crew, sequences, false),
    'Drafting the alignment',
  );
  if (sequences.length === 2) return draft;
  const tree = await treeOf(crew, draft, true);
  return refine(crew, await alignAlong(crew, sequences, tree, 'Aligning'), tree);
}
