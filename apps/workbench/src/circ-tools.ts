import type { Example, Tool } from './tool.ts';

export const CIRC_TOOLS: Tool[] = [];

export const CIRC_EXAMPLES: Example[] = [];
