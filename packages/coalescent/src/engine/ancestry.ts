// Hudson's (1983) algorithm: lineages carry their ancestral stretches of the locus back in time.
import type { Random } from '@egps/runtime';
import { drawWeighted, InputError } from '@egps/runtime/internal/worker';
import { waitFor } from '../plan/curve.ts';
import { sampleCount } from '../plan/plan.ts';
import type { Move, Phase, Plan } from '../plan/plan.ts';
import { cut, merge } from './lineage.ts';
import type { Genealogy, Lineage } from './lineage.ts';

/** Places between its first site and its last, at which a lineage can recombine. */
const linksOf = (lineage: Lineage): number => lineage[lineage.length - 1]!.right - lineage[0]!.left - 1;

class Ancestry {
  readonly genealogy: Genealogy;
  count = 0;
  time = 0;
  readonly #plan: Plan;
  readonly #random: Random;
  /** By population. */
  readonly #lineages: Lineage[][];
  #links = 0;

  constructor(plan: Plan, random: Random) {
    [this.#plan, this.#random] = [plan, random];
    this.#lineages = plan.names.map(() => []);
    const times: number[] = [];
    for (const { count, time } of plan.samples)
      for (let sample = 0; sample < count; sample++) times.push(time);
    this.genealogy = { samples: sampleCount(plan), times, forks: [] };
  }

  begin({ start, moves }: Phase): void {
    this.time = start;
    let first = 0;
    for (const { population, count, time } of this.#plan.samples) {
      for (let node = first; time === start && node < first + count; node++)
        this.#add(population, [{ left: 0, right: this.#plan.sites, node, samples: 1 }]);
      first += count;
    }
    for (const move of moves) this.#move(move);
  }

  /** The next event, if it comes before `end`. `leaving` is each population's whole rate of migration. */
  step({ curves, migration }: Phase, leaving: readonly number[], end: number): boolean {
    const [random, lineages] = [this.#random, this.#lineages];
    const recombining = this.#links && (this.#plan.rho * this.#links) / (this.#plan.sites - 1);
    let steady = recombining;
    for (let at = 0; at < lineages.length; at++) steady += lineages[at]!.length * leaving[at]!;
    let wait = steady > 0 ? random.exponential() / steady : Infinity;
    let coalescing = -1;
    for (let at = 0; at < lineages.length; at++) {
      const count = lineages[at]!.length;
      const own =
        count > 1 ? waitFor(curves[at]!, this.time, random.exponential() / (count * (count - 1))) : Infinity;
      if (own < wait) {
        wait = own;
        coalescing = at;
      }
    }
    if (!(this.time + wait < end)) return false;
    this.time += wait;
    if (coalescing >= 0) this.#coalesce(coalescing);
    else if (random.uniform() * steady < recombining) this.#recombine();
    else {
      const from = drawWeighted(
        lineages.map(({ length }, at) => length * leaving[at]!),
        random,
      );
      this.#add(drawWeighted(migration[from]!, random), this.#takeAny(from));
    }
    return true;
  }

  #coalesce(population: number): void {
    const merged = merge(this.#takeAny(population), this.#takeAny(population), this.time, this.genealogy);
    if (merged.length > 0) this.#add(population, merged);
  }

  #recombine(): void {
    let link = this.#random.below(this.#links);
    for (let population = 0; ; population++) {
      const lineages = this.#lineages[population]!;
      for (let at = 0; at < lineages.length; at++) {
        if ((link -= linksOf(lineages[at]!)) >= 0) continue;
        const lineage = this.#take(population, at);
        for (const part of cut(lineage, lineage[lineage.length - 1]!.right + link))
          this.#add(population, part);
        return;
      }
    }
  }

  #move({ from, to, shares }: Move): void {
    for (const lineage of this.#lineages[from]!.splice(0)) {
      let left = this.#random.uniform();
      this.#lineages[to.find((_, at) => (left -= shares[at]!) < 0) ?? from]!.push(lineage);
    }
  }

  #add(population: number, lineage: Lineage): void {
    this.#lineages[population]!.push(lineage);
    this.count++;
    this.#links += linksOf(lineage);
  }

  #take(population: number, at: number): Lineage {
    const lineages = this.#lineages[population]!;
    const lineage = lineages[at]!;
    lineages[at] = lineages[lineages.length - 1]!;
    lineages.pop();
    this.count--;
    this.#links -= linksOf(lineage);
    return lineage;
  }

  #takeAny(population: number): Lineage {
    return this.#take(population, this.#random.below(this.#lineages[population]!.length));
  }
}

export function simulateAncestry(plan: Plan, random: Random): Genealogy {
  const ancestry = new Ancestry(plan, random);
  for (const [at, phase] of plan.phases.entries()) {
    ancestry.begin(phase);
    const leaving = phase.migration.map((rates) => rates.reduce((sum, rate) => sum + rate));
    const end = plan.phases[at + 1]?.start ?? Infinity;
    while (ancestry.count > 0 && ancestry.step(phase, leaving, end));
  }
  if (ancestry.count > 0)
    throw new InputError('the sizes became so large that some lineages never met', {
      remedy: 'Check the growth rates',
    });
  return ancestry.genealogy;
}
