import { geneAnalysis } from '@egps/genomes';
import { BROWSER_OPTIONS } from '@egps/genomes/internal';
import { some } from './section.ts';
import type { Section } from './section.ts';

export const GENE_SECTIONS: Section[] = [
  {
    id: 'gene',
    title: 'Ensembl and the genome browser',
    options: { ...some(geneAnalysis.options, 'speciesSet', 'server', 'timeout'), ...BROWSER_OPTIONS },
  },
];
