import { exampleSets } from '@egps/omics/internal';

export const SETS_FILES: Record<string, string> = Object.fromEntries(
  exampleSets().map(({ name, members }) => [
    `simulated-${name.toLowerCase()}.txt`,
    `${members.join('\n')}\n`,
  ]),
);
