// Swift NJ (Saitou 2018): a heuristic that never recomputes a distance. One member of a joined pair stands for it.
import { cellOf, emptyJoins, JOINS_PER_REPORT } from './joins.ts';
import type { Joins, Report } from './joins.ts';

type Pair = [x: number, y: number];

/** The tree so far, as a subtree above each active taxon. */
class Forest {
  readonly joins: Joins;
  readonly #tops: Int32Array;
  /** From each taxon up to the top of its subtree. */
  readonly #climbs: Float64Array;
  #next: number;

  constructor(tips: number) {
    this.joins = emptyJoins(2 * tips - 1);
    this.#tops = Int32Array.from({ length: tips }, (_, tip) => tip);
    this.#climbs = new Float64Array(tips);
    this.#next = tips;
  }

  /** Each length is from the taxon itself to the new node. */
  join(taxa: Pair, lengths: Pair): void {
    this.link(taxa, taxa.map((taxon, at) => Math.max(0, lengths[at]! - this.#climbs[taxon]!)) as Pair);
  }

  /** Each length is from the top of the taxon's subtree. */
  link(taxa: Pair, lengths: Pair): void {
    for (const [at, taxon] of taxa.entries()) {
      this.joins.parents[this.#tops[taxon]!] = this.#next;
      this.joins.lengths[this.#tops[taxon]!] = lengths[at]!;
      this.#climbs[taxon]! += lengths[at]!;
      this.#tops[taxon] = this.#next;
    }
    this.#next++;
  }
}

/** Finds the closest pair that is not blocked, by keeping each taxon's nearest earlier one. */
class Candidates {
  readonly #active: readonly number[];
  readonly #d: (x: number, y: number) => number;
  readonly #blocked = new Map<number, Set<number>>();
  readonly #nearest = new Map<number, number | undefined>();

  constructor(active: readonly number[], d: (x: number, y: number) => number) {
    [this.#active, this.#d] = [active, d];
  }

  closest(): Pair | undefined {
    let best: Pair | undefined;
    let least = Infinity;
    for (const y of this.#active) {
      if (!this.#nearest.has(y)) this.#nearest.set(y, this.#search(y));
      const x = this.#nearest.get(y);
      if (x !== undefined && this.#d(x, y) < least) [best, least] = [[x, y], this.#d(x, y)];
    }
    return best;
  }

  block([x, y]: Pair): void {
    this.#blocked.set(y, (this.#blocked.get(y) ?? new Set()).add(x));
    this.#nearest.delete(y);
  }

  /** After a pair is joined, all pairs with either of them are open again. */
  unblock(pair: Pair): void {
    for (const taxon of pair) {
      this.#blocked.delete(taxon);
      for (const y of this.#active)
        if (this.#blocked.get(y)?.delete(taxon) || y === taxon || this.#nearest.get(y) === taxon)
          this.#nearest.delete(y);
    }
  }

  #search(y: number): number | undefined {
    const blocked = this.#blocked.get(y);
    let nearest: number | undefined;
    for (const x of this.#active) {
      if (x >= y) break;
      if (!blocked?.has(x) && (nearest === undefined || this.#d(x, y) < this.#d(nearest, y))) nearest = x;
    }
    return nearest;
  }
}

export function swiftJoining(distances: Float64Array, tips: number, report: Report): Joins {
  const d = (x: number, y: number): number => distances[cellOf(x, y)]!;
  const forest = new Forest(tips);
  const active: number[] = [];
  for (let taxon = 0; taxon < tips; taxon++) {
    const twin = active.find((other) => d(other, taxon) === 0);
    if (twin === undefined) active.push(taxon);
    else forest.join([twin, taxon], [0, 0]);
  }

  function lengthsOf([x, y]: Pair, [u, v]: Pair): Pair {
    const toX = Math.max(0, d(x, y) / 2 + (d(x, u) + d(x, v) - d(y, u) - d(y, v)) / 4);
    return [toX, Math.max(0, d(x, y) - toX)];
  }

  function nearestTwo([x, y]: Pair): Pair {
    let [u, v] = [-1, -1];
    for (const other of active) {
      if (other === x || other === y) continue;
      if (u < 0 || d(x, other) < d(x, u)) [u, v] = [other, u];
      else if (v < 0 || d(x, other) < d(x, v)) v = other;
    }
    return [u, v < 0 ? u : v];
  }

  const candidates = new Candidates(active, d);
  const closestOfAll = (): Pair => new Candidates(active, d).closest()!;
  while (active.length > 4) {
    const open = candidates.closest();
    // When every pair is blocked, the closest is joined all the same.
    const pair = open ?? closestOfAll();
    const [[x, y], [u, v]] = [pair, nearestTwo(pair)];
    if (open && d(x, y) + d(u, v) > Math.min(d(x, u) + d(y, v), d(x, v) + d(y, u))) {
      candidates.block(pair);
      continue;
    }
    const lengths = lengthsOf(pair, [u, v]);
    forest.join(pair, lengths);
    active.splice(active.indexOf(lengths[0] > lengths[1] ? x : y), 1);
    candidates.unblock(pair);
    if (active.length % JOINS_PER_REPORT === 0) report(1 - active.length / tips);
  }

  if (active.length === 2)
    forest.join(active as Pair, [d(...(active as Pair)) / 2, d(...(active as Pair)) / 2]);
  if (active.length < 3) return forest.joins;
  const [[x, y], [u, v]] = [closestOfAll(), nearestTwo(closestOfAll())];
  // Of the three ways to pair four taxa, the best leaves no negative branch between the pairs.
  const pairings: [Pair, Pair][] = [
    [
      [x, y],
      [u, v],
    ],
    [
      [x, u],
      [y, v],
    ],
    [
      [x, v],
      [y, u],
    ],
  ];
  const within = ([first, second]: [Pair, Pair]): number => d(...first) + (u === v ? 0 : d(...second));
  const [first, second] =
    u === v ? pairings[0]! : pairings.reduce((best, each) => (within(each) < within(best) ? each : best));
  const across = first
    .flatMap((one) => second.map((other) => d(one, other)))
    .reduce((sum, distance) => sum + distance);
  const half = Math.max(0, across / 4 - within([first, second]) / 2) / 2;
  forest.join(first, lengthsOf(first, second));
  if (u !== v) forest.join(second, lengthsOf(second, first));
  forest.link([first[0], second[0]], [half, half]);
  return forest.joins;
}
