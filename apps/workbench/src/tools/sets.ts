import type { Description } from '@egps/formats';
import { isView } from './tool.ts';
import type { Example, Tool } from './tool.ts';

const LABEL = 'Compare sets';

/** Lists and tables of sets have no mark of their own, and so are described as one of these. */
const mayHoldSets = ({ type }: Description): boolean =>
  ['samples', 'regions', 'populations', 'matrix'].includes(type);

export const SETS_TOOLS: Tool[] = [
  {
    label: LABEL,
    help: 'Venn diagrams and UpSet plots of lists or of genomic regions. Select a file for each set, use one that holds them all, or paste lists.',
    suits: (file) => mayHoldSets(file) || isView(file, 'venn'),
    suitsAmongOthers: mayHoldSets,
    opensEmpty: true,
    takesUnknown: true,
    open: (chosen) =>
      Object.assign(document.createElement('egps-venn'), {
        controls: true,
        data: chosen.length > 0 ? chosen.map(({ source }) => source) : undefined,
      }),
  },
];

export const SETS_EXAMPLES: Example[] = [
  {
    title: 'Genes that four stresses share',
    about: 'Four simulated lists of genes, as a Venn diagram or an UpSet plot.',
    files: ['heat', 'cold', 'drought', 'salt'].map((stress) => `simulated-${stress}.txt`),
    together: true,
    tool: LABEL,
  },
];
