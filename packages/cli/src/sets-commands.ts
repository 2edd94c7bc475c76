import type { Analysis } from '@egps/runtime';

export const SETS_COMMANDS: [string, () => Promise<Analysis>][] = [
  ['sets', async () => (await import('@egps/omics')).setsAnalysis],
];
