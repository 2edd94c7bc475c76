import { ALIGN_TOOLS } from './align.ts';
import { CIRC_TOOLS } from './circ.ts';
import { DEG_TOOLS } from './deg.ts';
import { GENE_TOOLS } from './gene.ts';
import { HEATMAP_TOOLS } from './heatmap.ts';
import { SETS_TOOLS } from './sets.ts';
import { SIMULATOR_TOOLS } from './simulator.ts';
import { TEXT_TOOLS } from './text.ts';
import { TREE_TOOLS } from './trees.ts';
import { VARIANT_TOOLS } from './variants.ts';
import type { Tool } from './tool.ts';

/** Of those that suit a file, the first is its usual one, unless another `leads`. */
export const TOOLS: readonly Tool[] = [
  ...VARIANT_TOOLS,
  ...TREE_TOOLS,
  ...ALIGN_TOOLS,
  ...GENE_TOOLS,
  ...HEATMAP_TOOLS,
  ...DEG_TOOLS,
  ...CIRC_TOOLS,
  ...SETS_TOOLS,
  ...SIMULATOR_TOOLS,
  ...TEXT_TOOLS,
];
