import { simulateFamily } from '@egps/phylo/internal/align';

const family = simulateFamily({
  alphabet: 'protein',
  count: 24,
  length: 180,
  depth: 0.35,
  indels: 0.03,
  seed: 3,
});

export const ALIGN_FILES: Record<string, string> = {
  'simulated-proteins.fasta': family
    .map((row, at) => `>protein_${at + 1}\n${row.replaceAll('-', '')}\n`)
    .join(''),
};
