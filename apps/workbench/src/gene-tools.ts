import type { Example, Tool } from './tool.ts';

export const GENE_TOOLS: Tool[] = [];

export const GENE_EXAMPLES: Example[] = [];
