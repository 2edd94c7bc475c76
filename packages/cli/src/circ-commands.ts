import type { Analysis } from '@egps/runtime';

export const CIRC_COMMANDS: [string, () => Promise<Analysis>][] = [
  ['circ', async () => (await import('@egps/omics')).circAnalysis],
];
