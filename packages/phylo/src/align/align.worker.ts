import type { Alphabet } from '@egps/formats';
import { handOver, serve } from '@egps/runtime/internal/worker';
import { assemble, expectedAccuracy } from './consistency/assemble.ts';
import { consistentLinks, joinLinks, libraryOf, offsetsOf } from './consistency/library.ts';
import type { Library, Links } from './consistency/library.ts';
import { newPosteriorKernel, pairModel, posteriors } from './consistency/posteriors.ts';
import { guideTree } from './guide/guide-tree.ts';
import type { GuideTree } from './guide/guide-tree.ts';
import { rowDistances, wordDistances } from './guide/pair-distances.ts';
import type { PairDistance } from './guide/pair-distances.ts';
import { anchoredBand } from './progressive/anchors.ts';
import { costsOf } from './progressive/costs.ts';
import { ProfileAligner } from './progressive/profile-aligner.ts';
import { mergeProfiles, profileOf } from './progressive/profile.ts';
import type { Profile } from './progressive/profile.ts';
import { refineRows } from './progressive/refine.ts';
import type { Block } from './progressive/refine.ts';

type Group = Profile | { codes: Uint8Array; weight: number };

const kernel = newPosteriorKernel();
/** A worker serves one alignment, and so one alphabet. */
let aligner: ProfileAligner | undefined;
let distanceOf: PairDistance | undefined;
let held: { library: Library; weights: Float32Array } | undefined;

const jobs = {
  compare({
    rows,
    aligned,
    alphabet,
  }: {
    rows: readonly Uint8Array[];
    aligned: boolean;
    alphabet: Alphabet;
  }): void {
    distanceOf = (aligned ? rowDistances : wordDistances)(rows, alphabet);
  },

  /** Some rows of the lower triangle. */
  distances([from, to]: [number, number]): Float32Array<ArrayBuffer> {
    const values = new Float32Array((to * (to - 1) - from * (from - 1)) / 2);
    for (let row = from, cell = 0; row < to; row++)
      for (let column = 0; column < row; column++) values[cell++] = distanceOf!(row, column);
    return handOver(values);
  },

  forget(): void {
    distanceOf = held = undefined;
  },

  tree: ({ count, triangle }: { count: number; triangle: Float32Array[] }): GuideTree =>
    guideTree(count, triangle),

  merge({ sides, alphabet }: { sides: readonly [Group, Group]; alphabet: Alphabet }): {
    path: Uint8Array;
    profile: Profile;
  } {
    aligner ??= new ProfileAligner(costsOf(alphabet));
    const { size } = aligner.costs;
    const [first, second] = sides.map((side) =>
      'planes' in side ? side : profileOf(side.codes, side.weight, size),
    ) as [Profile, Profile];
    const path = aligner.align(first, second, anchoredBand(first, second, size));
    return { path, profile: mergeProfiles(first, second, path, size) };
  },

  refine({
    block,
    tree,
    branches,
    alphabet,
  }: {
    block: Block;
    tree: GuideTree;
    branches: number;
    alphabet: Alphabet;
  }): Uint8Array[] {
    return refineRows(block, tree, branches, (aligner ??= new ProfileAligner(costsOf(alphabet))));
  },

  /** The last sequence against each of the others. */
  pairs({ sequences, alphabet }: { sequences: Uint8Array[]; alphabet: Alphabet }): {
    links: Links;
    distances: Float32Array;
  } {
    const [last, others, model] = [sequences.at(-1)!, sequences.slice(0, -1), pairModel(alphabet)];
    const pairs = others.map((other) => posteriors(kernel, last, other, model));
    return {
      links: joinLinks(pairs, last.length, offsetsOf(others)),
      distances: Float32Array.from(pairs, (links, at) =>
        Math.max(0, 1 - expectedAccuracy(kernel, links, others[at]!.length)),
      ),
    };
  },

  library: ({ halves, offsets }: { halves: Links[]; offsets: Int32Array }): Library =>
    libraryOf(halves, offsets),

  hold(given: { library: Library; weights: Float32Array }): void {
    held = given;
  },

  reconcile: (sequence: number): Links => consistentLinks(held!.library, held!.weights, sequence),

  assemble: (
    { library, tree }: { library: Library; tree: GuideTree },
    report: (fraction: number) => void,
  ): Int32Array => assemble(kernel, library, tree, report),
};

export type AlignJobs = typeof jobs;
serve(jobs);
