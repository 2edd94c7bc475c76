import type { GeneAlignment } from './align-gene.ts';

/** With no species, Ensembl has moved on to a newer assembly. */
const ASSEMBLIES: [ucsc: string, name: string, species?: string][] = [
  ['hg38', 'grch38', 'homo_sapiens'],
  ['hg19', 'grch37', 'homo_sapiens'],
  ['mm39', 'grcm39', 'mus_musculus'],
  ['mm10', 'grcm38'],
  ['dm6', 'bdgp6', 'drosophila_melanogaster'],
  ['ce11', 'wbcel235', 'caenorhabditis_elegans'],
  ['sacCer3', 'r64-1-1', 'saccharomyces_cerevisiae'],
];

const SPECIES = /^[a-z]+_[a-z]\w+$/;

/** What UCSC and Ensembl call an assembly, where they have it. A species stands for its current one. */
export function namesOf(assembly: string): {
  ucsc: string | undefined;
  species: string | undefined;
  isKnown: boolean;
} {
  const key = assembly
    .toLowerCase()
    .replace(/\.p?\d+$/, '')
    .replace(/\s+/g, '_');
  const known = ASSEMBLIES.find((names) => names.some((each) => each?.toLowerCase() === key));
  if (known) return { ucsc: known[0], species: known[2], isKnown: true };
  return SPECIES.test(key)
    ? { ucsc: undefined, species: key, isKnown: false }
    : { ucsc: assembly, species: undefined, isKnown: false };
}

/** That of a result's positions. What the result itself tells comes before a `preferred` one, which may be meant for another species. */
export function assemblyOf(
  { locus: { assembly = '' }, alignment }: GeneAlignment,
  preferred: string | undefined,
): string {
  if (namesOf(assembly).isKnown || /^[a-z]{2,3}([A-Z][a-z]{2})?\d+$/.test(assembly)) return assembly;
  const species = alignment.names[0]!;
  if (!SPECIES.test(species)) return preferred ?? assembly;
  return preferred && !namesOf(preferred).isKnown ? preferred : species;
}
