import type { Example, Tool } from './tool.ts';

export const DEG_TOOLS: Tool[] = [];

export const DEG_EXAMPLES: Example[] = [];
