import type { Example } from './tool.ts';
import { DEG_EXAMPLES } from './deg-tools.ts';
import { SETS_EXAMPLES } from './sets-tools.ts';
import { CIRC_EXAMPLES } from './circ-tools.ts';

export const EXAMPLES: readonly Example[] = [
  {
    title: 'A selective sweep',
    about: 'Simulated genotypes of three populations. Diversity collapses in one of them, on chr2.',
    files: ['simulated-sweep.vcf.bgz', 'simulated-populations.tsv'],
  },
  {
    title: 'A tree with four clades',
    about: 'A simulated alignment of 24 sequences, and its neighbour-joining tree.',
    files: ['simulated-clades.fasta'],
  },
  {
    title: 'Genes that answer a treatment',
    about: 'Simulated expression of 48 genes in 18 samples, as a clustered heat map.',
    files: ['simulated-expression.tsv', 'simulated-samples.tsv'],
  },
  ...DEG_EXAMPLES,
  ...SETS_EXAMPLES,
  ...CIRC_EXAMPLES,
];

export function fetchExample({ files }: Example): Promise<File[]> {
  return Promise.all(
    files.map(async (name) => {
      const response = await fetch(`examples/${name}`);
      if (!response.ok) throw new Error(`the server answered ${response.status} for ${name}`);
      return new File([await response.blob()], name);
    }),
  );
}
