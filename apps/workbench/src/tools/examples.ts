import { ALIGN_EXAMPLES } from './align.ts';
import { CIRC_EXAMPLES } from './circ.ts';
import { DEG_EXAMPLES } from './deg.ts';
import { GENE_EXAMPLES } from './gene.ts';
import { HEATMAP_EXAMPLES } from './heatmap.ts';
import { SETS_EXAMPLES } from './sets.ts';
import { SIMULATOR_EXAMPLES } from './simulator.ts';
import { TEXT_EXAMPLES } from './text.ts';
import { TREE_EXAMPLES } from './trees.ts';
import { VARIANT_EXAMPLES } from './variants.ts';
import type { Example } from './tool.ts';

const PLUGIN_EXAMPLES: Example[] = [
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
];

export const TOPICS: Readonly<Record<string, readonly Example[]>> = {
  'Variants and populations': [...VARIANT_EXAMPLES, ...SIMULATOR_EXAMPLES],
  'Sequences and trees': [...ALIGN_EXAMPLES, ...TREE_EXAMPLES, ...GENE_EXAMPLES],
  Omics: [...HEATMAP_EXAMPLES, ...DEG_EXAMPLES, ...CIRC_EXAMPLES, ...SETS_EXAMPLES],
  'Text and plugins': [...TEXT_EXAMPLES, ...PLUGIN_EXAMPLES],
};

export const EXAMPLES: readonly Example[] = Object.values(TOPICS).flat();

export async function fetchExample(name: string): Promise<File> {
  const response = await fetch(`examples/${name}`);
  if (!response.ok)
    throw new Error(`The example could not be loaded: the server answered ${response.status} for ${name}.`);
  return new File([await response.blob()], name);
}
