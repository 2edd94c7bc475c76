// One replicate: a genealogy, and mutations on it by the infinite-sites model.
import { InputError, Random } from '@egps/runtime/internal/worker';
import type { Plan } from '../plan/plan.ts';
import { simulateAncestry } from './ancestry.ts';
import type { Genealogy } from './lineage.ts';
import { LocalTree } from './local-trees.ts';

const MOST_CELLS = 1e9;
export const [ANCESTRAL, DERIVED, LINE_FEED] = [48, 49, 10];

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
  if (!(expected * samples <= MOST_CELLS))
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
const stack: number[] = [];

/** Gives a site's derived allele to the samples below a node, and counts them. */
function mutate(
  { forkOf, genealogy: { samples } }: LocalTree,
  top: number,
  site: number,
  stride: number,
): number {
  const lines = memory;
  let count = 0;
  let depth = 0;
  for (let node = top; ; node = stack[--depth]!) {
    for (; node >= samples; node = forkOf[node]!.first) stack[depth++] = forkOf[node]!.second;
    lines[node * stride + site] = DERIVED;
    count++;
    if (depth === 0) return count;
  }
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
  const derived = new Int32Array(positions.length);
  const tree = new LocalTree(genealogy);
  let [site, before, tmrca] = [0, 0, 0];
  while (tree.advance()) {
    const { left, right, length } = tree;
    const after = before + (right - left) * length;
    for (; site < positions.length && (positions[site]! < after || right === plan.sites); site++) {
      positions[site] = Math.min(right, left + (positions[site]! - before) / length) / plan.sites;
      derived[site] = mutate(tree, tree.nodeAt(random.uniform()), site, stride);
    }
    before = after;
    tmrca += ((right - left) / plan.sites) * times[tree.root]!;
    onTree?.(tree);
  }
  return { samples, positions, lines, derived, tmrca, length: area / plan.sites };
}
