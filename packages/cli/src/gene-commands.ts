import type { Analysis } from '@egps/runtime';

export const GENE_COMMANDS: [string, () => Promise<Analysis>][] = [
  ['gene', async () => (await import('@egps/genomes')).geneAnalysis],
];
