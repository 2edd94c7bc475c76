import { HarmonicNumbers } from './harmonic.ts';
import {
  CALLED,
  DIVERGENCE,
  FST_BETWEEN,
  FST_WITHIN,
  pairAt,
  PI,
  populationAt,
  SEGREGATING,
  THETA,
  VARIANTS,
} from './sums.ts';

export interface Design {
  /** A group is the samples that belong to exactly the same populations. */
  groups: number;
  groupsOfPopulation: number[][];
  pairs: [number, number][];
}

const MAX_ALLELES = 64;

/** Turns a site's allele counts into its terms of a row of sums. */
export class SiteTerms {
  readonly width: number;
  readonly #design: Design;
  readonly #harmonic = new HarmonicNumbers(1);
  readonly #counts: Float64Array;
  readonly #called: Float64Array;
  readonly #diversity: Float64Array;

  constructor(design: Design) {
    const populations = design.groupsOfPopulation.length;
    this.width = pairAt(populations, design.pairs.length);
    this.#design = design;
    this.#counts = new Float64Array(populations * MAX_ALLELES);
    this.#called = new Float64Array(populations);
    this.#diversity = new Float64Array(populations);
  }

  /** A site that does not vary adds nothing to any sum. */
  varies(alleles: number, groupCounts: Int32Array): boolean {
    const { groups } = this.#design;
    let observed = 0;
    for (let allele = 0; allele < alleles; allele++) {
      let calls = 0;
      for (let group = 0; group < groups; group++) calls |= groupCounts[allele * groups + group]!;
      if (calls > 0) observed++;
    }
    return observed > 1;
  }

  /** Adds a site that varies to the row that starts at `row`. */
  add(alleles: number, groupCounts: Int32Array, sums: Float64Array, row: number): void {
    const { groupsOfPopulation, pairs } = this.#design;
    const populations = groupsOfPopulation.length;
    sums[row + VARIANTS]!++;
    for (let population = 0; population < populations; population++) {
      this.#addPopulation(population, alleles, groupCounts, sums, row + populationAt(population));
    }
    for (let pair = 0; pair < pairs.length; pair++) {
      this.#addPair(pairs[pair]!, alleles, sums, row + pairAt(populations, pair));
    }
  }

  #addPopulation(
    population: number,
    alleles: number,
    groupCounts: Int32Array,
    sums: Float64Array,
    at: number,
  ): void {
    const { groups, groupsOfPopulation } = this.#design;
    let n = 0;
    let squares = 0;
    for (let allele = 0; allele < alleles; allele++) {
      let count = 0;
      for (const group of groupsOfPopulation[population]!) count += groupCounts[allele * groups + group]!;
      this.#counts[population * MAX_ALLELES + allele] = count;
      n += count;
      squares += count * count;
    }
    const diversity = squares < n * n ? (n * n - squares) / (n * (n - 1)) : 0;
    this.#called[population] = n;
    this.#diversity[population] = diversity;
    if (diversity === 0) return;
    sums[at + PI]! += diversity;
    sums[at + THETA]! += 1 / this.#harmonic.below(n);
    sums[at + SEGREGATING]!++;
    sums[at + CALLED]! += n;
  }

  #addPair(pair: [number, number], alleles: number, sums: Float64Array, at: number): void {
    const first = pair[0];
    const second = pair[1];
    const comparisons = this.#called[first]! * this.#called[second]!;
    if (comparisons === 0) return;
    let alike = 0;
    for (let allele = 0; allele < alleles; allele++) {
      alike += this.#counts[first * MAX_ALLELES + allele]! * this.#counts[second * MAX_ALLELES + allele]!;
    }
    const between = (comparisons - alike) / comparisons;
    sums[at + DIVERGENCE]! += between;
    if (this.#called[first]! < 2 || this.#called[second]! < 2) return;
    sums[at + FST_WITHIN]! += (this.#diversity[first]! + this.#diversity[second]!) / 2;
    sums[at + FST_BETWEEN]! += between;
  }
}
