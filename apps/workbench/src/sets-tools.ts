import type { Example, Tool } from './tool.ts';

export const SETS_TOOLS: Tool[] = [];

export const SETS_EXAMPLES: Example[] = [];
