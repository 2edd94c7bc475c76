import type { Site } from '@egps/formats/internal/worker';
import type { PopulationCounts } from './population-counts.ts';
import { addReal, WC_BETWEEN, WC_TOTAL } from './sums.ts';

/** How many of a population's calls are diploid and whole. */
export function wholeGenotypes(site: Site, counts: PopulationCounts, population: number): number {
  let alleles = 0;
  for (let allele = 0; allele < site.alleles; allele++) {
    alleles +=
      2 * counts.total(site, site.homozygotes, allele, population) +
      counts.total(site, site.heterozygotes, allele, population);
  }
  return alleles / 2;
}

/** Adds the variance components of Weir and Cockerham (1984, equations 2 to 4) for two populations, over all alleles. */
export function addWeirCockerham(
  site: Site,
  counts: PopulationCounts,
  [first, second]: [number, number],
  sums: Float64Array,
  at: number,
): void {
  const n1 = wholeGenotypes(site, counts, first);
  const n2 = wholeGenotypes(site, counts, second);
  const n = (n1 + n2) / 2;
  if (n1 === 0 || n2 === 0 || n === 1) return;
  const nc = (n1 * n2) / n;
  for (let allele = 0; allele < site.alleles; allele++) {
    const mixed1 = counts.total(site, site.heterozygotes, allele, first);
    const mixed2 = counts.total(site, site.heterozygotes, allele, second);
    const copies1 = mixed1 + 2 * counts.total(site, site.homozygotes, allele, first);
    const copies2 = mixed2 + 2 * counts.total(site, site.homozygotes, allele, second);
    const p = (copies1 + copies2) / (4 * n);
    const h = (mixed1 + mixed2) / (2 * n);
    const spread = (n1 * (copies1 / (2 * n1) - p) ** 2 + n2 * (copies2 / (2 * n2) - p) ** 2) / n;
    const rest = p * (1 - p) - spread / 2;
    const a = (n / nc) * (spread - (rest - h / 4) / (n - 1));
    const b = (n / (n - 1)) * (rest - ((2 * n - 1) / (4 * n)) * h);
    addReal(sums, at + WC_BETWEEN, a);
    addReal(sums, at + WC_TOTAL, a + b + h / 2);
  }
}
