import type { Example, Tool } from './tool.ts';

export const TEXT_TOOLS: Tool[] = [];

export const TEXT_EXAMPLES: Example[] = [];
