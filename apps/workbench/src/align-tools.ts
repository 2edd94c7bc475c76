import type { Example, Tool } from './tool.ts';

export const ALIGN_TOOLS: Tool[] = [];

export const ALIGN_EXAMPLES: Example[] = [];
