// What the filters ask of a site's calls, over all the kept samples.
import { ALLELE, TALLY } from '@egps/formats/internal/worker';
import type { Site } from '@egps/formats/internal/worker';
import { hardyWeinbergP } from './hardy-weinberg.ts';

export function calledAlleles(site: Site): number {
  let called = 0;
  for (let allele = 0; allele < site.alleles && site.counted; allele++)
    called += site.total(site.counts, allele);
  return called;
}

/** Called or missing. Where a record has no GT, a sample has one. */
export function alleleSlots(site: Site, samples: number): number {
  return site.counted ? site.total(site.tallies, TALLY.slots) : samples;
}

/** The count of the rarest of the declared alleles, whether it is called or not. */
export function rarestCount(site: Site): number {
  let rarest = site.counted ? Infinity : 0;
  for (let allele = 0; allele < site.alleles; allele++) {
    if (site.kinds[allele] !== ALLELE.void) rarest = Math.min(rarest, site.total(site.counts, allele));
  }
  return rarest;
}

/**
 * 0 for a site with one allele, and NaN for one with no calls. It is rounded as in vcftools, so that
 * the same sites pass: 1 − 0.9 is a little under 0.1.
 */
export function minorFrequency(site: Site): number {
  const called = calledAlleles(site);
  let least = called > 0 ? 1 : NaN;
  for (let allele = 0; allele < site.alleles; allele++) {
    const frequency = site.total(site.counts, allele) / called;
    if (site.kinds[allele] !== ALLELE.void) least = Math.min(least, frequency, 1 - frequency);
  }
  return least;
}

/** Of the whole diploid calls. NaN for a site with more than two alleles, where there is no such test. */
export function equilibriumP(site: Site): number {
  const real: number[] = [];
  for (let allele = 0; allele < site.alleles; allele++)
    if (site.kinds[allele] !== ALLELE.void) real.push(allele);
  if (real.length > 2) return NaN;
  const [first, second] = real;
  if (!site.counted || second === undefined) return 1;
  return hardyWeinbergP(
    site.total(site.heterozygotes, second),
    site.total(site.homozygotes, first!),
    site.total(site.homozygotes, second),
  );
}
