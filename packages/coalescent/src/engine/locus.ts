// One replicate: a genealogy, and mutations on it by the infinite-sites model.
import { InputError, Random } from '@egps/runtime/internal/worker';
import { MOST_SEGSITES } from '../plan/limits.ts';
import type { Plan } from '../plan/plan.ts';
import { simulateAncestry } from './ancestry.ts';
import type { Genealogy } from './lineage.ts';
import { LocalTree } from './local-trees.ts';

const MOST_CELLS = 1e9;
export const ANCESTRAL = 48;
const [DERIVED, LINE_FEED] = [49, 10];

export interface Locus {
  samples: number;
  /** Rising, from 0 to 1. */
  positions: Float64Array;
  /** A line of `0` and `1` for each sample, with its line feed. The next locus uses the memory again. */
  lines: Uint8Array;
  /** How many samples have each site's derived allele. */
  derived: Int32Array;
  /** Means along the locus. */
  tmrca: number;
  length: number;
}

/** Branch lengths times their sites. */
function areaOf({ times, forks }: Genealogy): number {
  let area = 0;
  for (const { left, right, parent, first, second } of forks)
    area += (right - left) * (2 * times[parent]! - times[first]! - times[second]!);
  return area;
}

/** Rising points from 0 to `area`: a Poisson process, or a fixed number that are uniform. */
function mutationPoints(
  { theta = 0, segsites, sites }: Plan,
  area: number,
  samples: number,
  random: Random,
): Float64Array {
  const expected = segsites ?? (theta * area) / sites;
  if (!(expected <= MOST_SEGSITES && expected * samples <= MOST_CELLS))
    throw new InputError(
      `a replicate would have about ${expected.toPrecision(2)} sites, which are too many to hold`,
      { remedy: 'Check theta, and the size that it refers to' },
    );
  const points: number[] = [];
  let sum = random.exponential();
  for (; segsites === undefined ? sum < expected : points.length < segsites; sum += random.exponential())
    points.push(sum);
  const scale = area / (segsites === undefined ? expected : sum);
  const scaled = new Float64Array(points.length);
  for (let at = 0; at < points.length; at++) scaled[at] = points[at]! * scale;
  return scaled;
}

let memory = new Uint8Array(0);
/** Samples in the order of a tree, so that those below a node lie together, and by node where they begin. */
let [tips, firstTips, stack] = [new Int32Array(0), new Int32Array(0), new Int32Array(0)];
/** For fewer mutations than this, only the subtree of each is walked. */
const WORTH_A_WHOLE_WALK = 6;

function listTips({ forkOf, genealogy: { samples } }: LocalTree, top: number): void {
  stack[0] = top;
  for (let depth = 1, count = 0; depth > 0; count++) {
    let node = stack[--depth]!;
    for (; node >= samples; node = forkOf[node]!.first) {
      firstTips[node] = count;
      stack[depth++] = forkOf[node]!.second;
    }
    firstTips[node] = count;
    tips[count] = node;
  }
}

/** Gives a site's derived allele to the listed samples below a node, and counts them. */
function mutate(
  { forkOf, genealogy: { samples } }: LocalTree,
  node: number,
  site: number,
  stride: number,
): number {
  const lines = memory;
  const listed = tips;
  const count = node < samples ? 1 : forkOf[node]!.samples;
  for (let at = firstTips[node]!, end = at + count; at < end; at++)
    lines[listed[at]! * stride + site] = DERIVED;
  return count;
}

/** Each replicate has a stream of random numbers to itself, so it is the same whichever worker makes it. */
export function simulateLocus(
  plan: Plan,
  seed: number,
  replicate: number,
  onTree?: (tree: LocalTree) => void,
): Locus {
  const random = new Random(seed, replicate);
  const genealogy = simulateAncestry(plan, random);
  const [{ samples, times }, area] = [genealogy, areaOf(genealogy)];
  const positions = mutationPoints(plan, area, samples, random);
  const stride = positions.length + 1;
  if (memory.length < samples * stride) memory = new Uint8Array(Math.ceil(1.5 * samples * stride));
  const lines = memory.subarray(0, samples * stride).fill(ANCESTRAL);
  for (let end = stride - 1; end < lines.length; end += stride) lines[end] = LINE_FEED;
  if (tips.length < times.length)
    [tips, firstTips, stack] = [
      new Int32Array(2 * times.length),
      new Int32Array(2 * times.length),
      new Int32Array(2 * times.length),
    ];
  const derived = new Int32Array(positions.length);
  const tree = new LocalTree(genealogy);
  let [site, before, tmrca] = [0, 0, 0];
  while (tree.advance()) {
    const { left, right, length } = tree;
    const after = before + (right - left) * length;
    const isListed = (positions[site + WORTH_A_WHOLE_WALK] ?? Infinity) < after;
    if (isListed) listTips(tree, tree.root);
    for (; site < positions.length && (positions[site]! < after || right === plan.sites); site++) {
      positions[site] = Math.min(right, left + (positions[site]! - before) / length) / plan.sites;
      const node = tree.nodeAt(random.uniform());
      if (!isListed) listTips(tree, node);
      derived[site] = mutate(tree, node, site, stride);
    }
    before = after;
    tmrca += ((right - left) / plan.sites) * times[tree.root]!;
    onTree?.(tree);
  }
  return { samples, positions, lines, derived, tmrca, length: area / plan.sites };
}
