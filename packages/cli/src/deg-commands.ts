import type { Analysis } from '@egps/runtime';

export const DEG_COMMANDS: [string, () => Promise<Analysis>][] = [];
