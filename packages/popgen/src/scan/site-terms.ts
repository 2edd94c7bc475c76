import type { Site } from '@egps/formats/internal/worker';
import type { Grouping } from '../populations.ts';
import type { Design } from './design.ts';
import { addHaplotypes } from './haplotypes.ts';
import { harmonic } from './harmonic.ts';
import { addPolarised } from './polarised.ts';
import { PopulationCounts } from './population-counts.ts';
import * as at from './sums.ts';
import { addReal, pairAt, populationAt } from './sums.ts';
import { addWeirCockerham, wholeGenotypes } from './weir-cockerham.ts';

/** Sites that a statistic could not use in full. */
export interface Shortfalls {
  /** With no known ancestral allele. */
  unpolarised: number;
  /** Whose haplotypes cannot be read. */
  unphased: number;
  /** With calls that are not whole and diploid. */
  notDiploid: number;
}

/** Turns a site's calls into its terms of a row of sums. */
export class SiteTerms {
  readonly counts: PopulationCounts;
  readonly #design: Design;
  readonly #columns: Grouping['columnsOfPopulation'];

  constructor(design: Design, grouping: Grouping) {
    this.#design = design;
    this.#columns = grouping.columnsOfPopulation;
    this.counts = new PopulationCounts(grouping.groupsOfPopulation);
  }

  /** Takes a site in hand, and says whether it varies. */
  read(site: Site): boolean {
    let observed = 0;
    for (let allele = 0; allele < site.alleles; allele++) if (site.total(site.counts, allele) > 0) observed++;
    if (observed > 1 || this.#design.callable) this.counts.read(site);
    return observed > 1;
  }

  /** For the callable denominator: adds how many pairs of alleles the site lets be compared. */
  addComparisons(site: Site, sums: Float64Array): void {
    const { populations, pairs } = this.#design;
    const { called } = this.counts;
    let pooled = 0;
    for (let allele = 0; allele < site.alleles; allele++) pooled += site.total(site.counts, allele);
    if (pooled >= 2) sums[at.CALLABLE]!++;
    for (let population = 0; population < populations; population++) {
      const n = called[population]!;
      if (n < 2) continue;
      sums[populationAt(population) + at.COMPARED]! += (n * (n - 1)) / 2;
      sums[populationAt(population) + at.COMPARED_SITES]!++;
    }
    for (let pair = 0; pair < pairs.length; pair++) {
      sums[pairAt(populations, pair) + at.PAIR_COMPARED]! +=
        called[pairs[pair]![0]]! * called[pairs[pair]![1]]!;
    }
  }

  /** Adds a site that varies. `ancestor` is the number of its ancestral allele, or −1. */
  addVariant(site: Site, ancestor: number, sums: Float64Array, shortfalls: Shortfalls): void {
    const { populations, pairs, shape, haplotypes, genotypes } = this.#design;
    const { counts } = this;
    let isPhased = true;
    let isDiploid = true;
    sums[at.VARIANTS]!++;
    for (let population = 0; population < populations; population++) {
      const start = populationAt(population);
      const called = counts.called[population]!;
      if (genotypes && 2 * wholeGenotypes(site, counts, population) < called) isDiploid = false;
      if (counts.differing[population] === 0) continue;
      this.#addSegregating(site, population, sums, start);
      if (ancestor >= 0) addPolarised(sums, start, called, counts.of(ancestor, population));
      if (
        haplotypes &&
        !addHaplotypes(
          site,
          counts,
          population,
          this.#columns[population]!,
          sums,
          start,
          shape.hashesAt[population]!,
        )
      )
        isPhased = false;
    }
    for (let pair = 0; pair < pairs.length; pair++) {
      this.#addPair(site, pairs[pair]!, sums, pairAt(populations, pair));
      if (genotypes) addWeirCockerham(site, counts, pairs[pair]!, sums, pairAt(populations, pair));
    }
    if (!isPhased) shortfalls.unphased++;
    if (!isDiploid) shortfalls.notDiploid++;
  }

  #addSegregating({ alleles }: Site, population: number, sums: Float64Array, start: number): void {
    const { counts } = this;
    const n = counts.called[population]!;
    let singletons = 0;
    for (let allele = 0; allele < alleles; allele++) if (counts.of(allele, population) === 1) singletons++;
    sums[start + at.FOLDED + at.SITES]!++;
    sums[start + at.FOLDED + at.CALLED]! += n;
    sums[start + at.DIFFERING]! += counts.differing[population]!;
    addReal(sums, start + at.FOLDED + at.PI, counts.diversity(population));
    addReal(sums, start + at.THETA, 1 / harmonic(n));
    // A site counts as one mutation. Of two sequences it is both ξ₁ and ξₙ₋₁.
    addReal(sums, start + at.D_STAR, n / (n - 1) - harmonic(n) * Math.min(singletons, n === 2 ? 2 : 1));
  }

  #addPair({ alleles }: Site, pair: [number, number], sums: Float64Array, start: number): void {
    const { counts } = this;
    const first = pair[0];
    const second = pair[1];
    const comparisons = counts.called[first]! * counts.called[second]!;
    if (comparisons === 0) return;
    let alike = 0;
    for (let allele = 0; allele < alleles; allele++)
      alike += counts.of(allele, first) * counts.of(allele, second);
    const between = (comparisons - alike) / comparisons;
    if (alike === 0) sums[start + at.FIXED]!++;
    sums[start + at.PAIR_DIFFERING]! += comparisons - alike;
    addReal(sums, start + at.DIVERGENCE, between);
    if (counts.called[first]! < 2 || counts.called[second]! < 2) return;
    addReal(sums, start + at.FST_WITHIN, (counts.diversity(first) + counts.diversity(second)) / 2);
    addReal(sums, start + at.FST_BETWEEN, between);
  }
}
