import type { Example } from './tool.ts';
import { ALIGN_EXAMPLES } from './align-tools.ts';
import { GENE_EXAMPLES } from './gene-tools.ts';
import { TEXT_EXAMPLES } from './text-tools.ts';
import { DEG_EXAMPLES } from './deg-tools.ts';
import { SETS_EXAMPLES } from './sets-tools.ts';
import { CIRC_EXAMPLES } from './circ-tools.ts';

export const EXAMPLES: readonly Example[] = [
  {
    title: 'A selective sweep',
    about: 'Simulated genotypes of three populations. Diversity collapses in one of them, on chr2.',
    files: ['simulated-sweep.vcf.bgz', 'simulated-populations.tsv'],
    tool: 'Window scan',
  },
  {
    title: 'The records of a VCF',
    about: 'The same simulated genotypes as a table, from any place or region.',
    files: ['simulated-sweep.vcf.bgz'],
    tool: 'Look',
  },
  {
    title: 'A filter for a VCF',
    about: 'Choose sites and samples of that simulated file, and see what each filter removes.',
    files: ['simulated-sweep.vcf.bgz'],
    tool: 'Filter',
  },
  {
    title: 'A tree with four clades',
    about: 'A simulated alignment of 24 sequences, and its neighbour-joining tree.',
    files: ['simulated-clades.fasta'],
    tool: 'Build a tree',
  },
  {
    title: 'An alignment',
    about: 'Those simulated sequences in colour, with their consensus.',
    files: ['simulated-clades.fasta'],
    tool: 'View the alignment',
  },
  {
    title: 'Distances between sequences',
    about: 'Of the same simulated alignment, as a table or a heat map.',
    files: ['simulated-clades.fasta'],
    tool: 'Distances',
  },
  {
    title: 'A tree to edit',
    about: 'A simulated genealogy, to re-root, style and annotate.',
    files: ['simulated-genealogy.nwk'],
    tool: 'View the tree',
  },
  {
    title: 'Two populations that split',
    about: 'A made-up history with migration, to change and to simulate from.',
    files: ['split-with-migration.yaml'],
    tool: 'Simulator',
  },
  {
    title: 'Formats in a batch',
    about: 'A plugin converts the simulated alignment and tree.',
    files: ['simulated-clades.fasta', 'simulated-genealogy.nwk'],
    together: true,
    tool: 'Batch converter',
  },
  {
    title: 'FST, step by step',
    about: 'A plugin works it out from counts of genotypes.',
    files: [],
    tool: 'FST calculator',
  },
  {
    title: 'Genes that answer a treatment',
    about: 'Simulated expression of 48 genes in 18 samples, as a clustered heat map.',
    files: ['simulated-expression.tsv', 'simulated-samples.tsv'],
    tool: 'Heat map',
  },
  ...DEG_EXAMPLES,
  ...SETS_EXAMPLES,
  ...CIRC_EXAMPLES,
  ...ALIGN_EXAMPLES,
  ...GENE_EXAMPLES,
  ...TEXT_EXAMPLES,
];

export async function fetchExample(name: string): Promise<File> {
  const response = await fetch(`examples/${name}`);
  if (!response.ok)
    throw new Error(`The example could not be loaded: the server answered ${response.status} for ${name}.`);
  return new File([await response.blob()], name);
}
