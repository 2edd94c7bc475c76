import type { Analysis } from '@egps/runtime';

export const ALIGN_COMMANDS: [string, () => Promise<Analysis>][] = [];
