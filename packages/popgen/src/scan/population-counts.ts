import { MOST_ALLELES } from '@egps/formats/internal/worker';
import type { Site } from '@egps/formats/internal/worker';

/** The site in hand, by population. */
export class PopulationCounts {
  /** Called alleles. */
  readonly called: Float64Array;
  /** The pairs of them that differ. */
  readonly differing: Float64Array;
  readonly #counts: Float64Array;
  readonly #groupsOfPopulation: readonly (readonly number[])[];

  constructor(groupsOfPopulation: readonly (readonly number[])[]) {
    const populations = groupsOfPopulation.length;
    this.#groupsOfPopulation = groupsOfPopulation;
    this.called = new Float64Array(populations);
    this.differing = new Float64Array(populations);
    this.#counts = new Float64Array(populations * MOST_ALLELES);
  }

  read(site: Site): void {
    const populations = this.called.length;
    for (let population = 0; population < populations; population++) {
      let n = 0;
      let squares = 0;
      for (let allele = 0; allele < site.alleles; allele++) {
        const count = this.total(site, site.counts, allele, population);
        this.#counts[allele * populations + population] = count;
        n += count;
        squares += count * count;
      }
      this.called[population] = n;
      this.differing[population] = (n * n - squares) / 2;
    }
  }

  of(allele: number, population: number): number {
    return this.#counts[allele * this.called.length + population]!;
  }

  /** A row of one of the site's tables, summed over a population's groups. */
  total({ groups }: Site, table: Int32Array, row: number, population: number): number {
    const own = this.#groupsOfPopulation[population]!;
    let sum = 0;
    for (let at = 0; at < own.length; at++) sum += table[row * groups + own[at]!]!;
    return sum;
  }

  /** The chance that two draws differ. */
  diversity(population: number): number {
    const n = this.called[population]!;
    return (2 * this.differing[population]!) / (n * (n - 1));
  }
}
