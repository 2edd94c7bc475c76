import { ALLELE, COLUMN } from '@egps/formats/internal/worker';
import type { Site } from '@egps/formats/internal/worker';
import type { PopulationCounts } from './population-counts.ts';

/** The number of the allele that INFO/AA names, or −1. Lower case, and 1000 Genomes' `|||` after it, are accepted. */
export function declaredAncestor(site: Site): number {
  const named = site.info('AA')?.split('|', 1)[0]!.toUpperCase() ?? '';
  if (!/^[ACGT]+$/.test(named)) return -1;
  if (named.length === 1) return site.kinds.subarray(0, site.alleles).indexOf(named.charCodeAt(0));
  return [site.text(COLUMN.ref), ...site.text(COLUMN.alt).split(',')].findIndex(
    (allele) => allele.toUpperCase() === named,
  );
}

/** What the thread that holds the outgroup needs to polarise a site. */
export interface BaseCounts {
  /** The code of each allele's letter. */
  bases: number[];
  /** By allele, then by population. */
  counts: number[][];
  called: number[];
}

/** An indel has no bases to compare with the outgroup's. */
export function baseCountsOf(site: Site, counts: PopulationCounts): BaseCounts {
  const bases = Array.from(site.kinds.subarray(0, site.alleles), (kind) =>
    site.singleBases ? kind : ALLELE.void,
  );
  const called = [...counts.called];
  return {
    bases,
    called,
    counts: bases.map((_, allele) => called.map((_n, population) => counts.of(allele, population))),
  };
}
