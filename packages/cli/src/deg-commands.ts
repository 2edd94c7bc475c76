import type { Analysis } from '@egps/runtime';

export const DEG_COMMANDS: [string, () => Promise<Analysis>][] = [
  ['deg', async () => (await import('@egps/omics')).degAnalysis],
  ['map', async () => (await import('@egps/omics')).mapAnalysis],
];
