import type { Analysis } from '@egps/runtime';

export const ALIGN_COMMANDS: [string, () => Promise<Analysis>][] = [
  ['align', async () => (await import('./align-batch.ts')).alignCommand],
];
