import { ALLELE, COLUMN } from '@egps/formats/internal/worker';
import type { Site } from '@egps/formats/internal/worker';

/** `*`, `<*>` and `<NON_REF>` stand for no allele of this site. */
export function realAlleles({ alleles, kinds }: Site): number {
  let real = 0;
  for (let allele = 0; allele < alleles; allele++) if (kinds[allele] !== ALLELE.void) real++;
  return real;
}

export function longestAllele({ alleles, kinds, lengths }: Site): number {
  let longest = lengths[0]!;
  for (let allele = 1; allele < alleles; allele++)
    if (kinds[allele] === ALLELE.sequence) longest = Math.max(longest, lengths[allele]!);
  return longest;
}

export function isSymbolic({ alleles, kinds }: Site): boolean {
  for (let allele = 0; allele < alleles; allele++) if (kinds[allele] === ALLELE.symbolic) return true;
  return false;
}

export function isSnp(site: Site): boolean {
  return site.singleBases && realAlleles(site) > 1;
}

export function isIndel(site: Site): boolean {
  const { alleles, kinds, lengths } = site;
  for (let allele = 1; allele < alleles; allele++)
    if (kinds[allele] !== ALLELE.void && lengths[allele] !== lengths[0]) return true;
  return isSymbolic(site);
}

/** From symbolic alleles, breakends and INFO/SVTYPE, in upper case. */
export function structuralTypes(site: Site): string[] {
  const types = site.info('SVTYPE')?.split(',') ?? [];
  if (isSymbolic(site)) {
    for (const [index, allele] of site.text(COLUMN.alt).split(',').entries()) {
      if (site.kinds[index + 1] !== ALLELE.symbolic) continue;
      const type = /[[\]]|^\.\w|\w\.$/.test(allele) ? 'BND' : /^<(.+)>$/.exec(allele)?.[1];
      if (type) types.push(type);
    }
  }
  return types.filter((type) => type !== '' && type !== '.').map((type) => type.toUpperCase());
}
